import { analyze, type Analysis } from '../../src-shared/antenna/analysis.ts';
import type { Antenna } from '../../src-shared/antenna/antenna.ts';
import type { Band } from '../../src-shared/design/units.ts';
import { antennaOf } from '../../src-shared/jobs/job.ts';
import type { Target } from '../../src-shared/project/project.ts';
import { responseBand } from '../../src-shared/studies/sweep/response.ts';
import type { Settings } from './formats.ts';
import type { Subject } from './source.ts';

/** The design by its own model. A curve over a given span needs no resonance, so that is found on use. */
export class Solver {
  readonly antenna: Antenna;
  readonly target: Target;
  private solved?: Analysis;

  constructor({ project, design }: Subject, { accuracy }: Settings) {
    this.antenna = antennaOf({ design: design.file, model: design.model, accuracy });
    this.target = project.target;
  }

  get analysis(): Analysis {
    return (this.solved ??= analyze(this.antenna, this.target.portImpedance));
  }
}

/** A target further than this share of the resonance from it would squeeze the dip out of sight. */
const FURTHEST_TARGET = 0.15;

/** Round the resonance, and over the target band where that is near. */
export function defaultSpan({ analysis, target: { band } }: Solver): Band {
  const own = responseBand(analysis);
  const isNear = (edge: number): boolean => Math.abs(edge / analysis.resonance - 1) < FURTHEST_TARGET;
  if (!band || !isNear(band.low) || !isNear(band.high)) return own;
  const step = 10 ** Math.floor(Math.log10((own.high - own.low) / 5));
  return {
    low: Math.min(own.low, step * Math.floor(band.low / step - 0.5)),
    high: Math.max(own.high, step * Math.ceil(band.high / step + 0.5)),
  };
}
