import { analyze, type Analysis } from '../../src-shared/antenna/analysis.ts';
import type { Antenna } from '../../src-shared/antenna/antenna.ts';
import type { Band } from '../../src-shared/design/units.ts';
import { antennaOf } from '../../src-shared/jobs/job.ts';
import { clamp } from '../../src-shared/numerics/grid.ts';
import type { Target } from '../../src-shared/project/project.ts';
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

/** Between round numbers: a few bandwidths about the resonance and the match, and the target band where it is near. */
export function defaultSpan({
  analysis: { resonance, peak, match, q },
  target: { band, portImpedance },
}: Solver): Band {
  // A strong coupling loads the resonance, and widens its dip.
  const coupling = Math.max(1, (peak?.resistance ?? 0) / portImpedance);
  const margin = resonance * clamp((1 + coupling) / q.total, 0.001, 0.3);
  const edges = band ? [band.low, band.high] : [];
  const isNear = edges.every((edge) => Math.abs(edge / resonance - 1) < FURTHEST_TARGET);
  const dips = [resonance, match?.frequency ?? resonance];
  const reach = [
    ...dips.flatMap((dip) => [dip - margin, dip + margin]),
    ...(isNear ? edges : []).flatMap((edge) => [edge - margin / 5, edge + margin / 5]),
  ];
  const step = 10 ** Math.floor(Math.log10(margin / 2));
  return {
    low: step * Math.floor(Math.min(...reach) / step),
    high: step * Math.ceil(Math.max(...reach) / step),
  };
}
