import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { featureWarnings } from '../../antenna/warnings.ts';
import { designProblems } from '../../design/check.ts';
import type { Design } from '../../design/design.ts';
import { InputError } from '../../design/errors.ts';
import type { Band, Hertz } from '../../design/units.ts';
import type { Complex } from '../../numerics/complex.ts';
import { impedanceOver } from '../synthesis/gap-scan.ts';
import type { Specification } from '../synthesis/requirement.ts';
import { worstInBand } from '../worst-in-band.ts';

export interface Response {
  readonly resonance: Hertz;
  readonly impedance: (frequency: Hertz) => Complex;
  /** S11 is known to be worst at an edge of the band. */
  readonly isWorstAtEdge?: boolean;
}

/** Gives a part's response over `band`, and over a wider `span` where one is given. */
export type Respond = (part: Design, band: Band, span?: Band) => Response;

export type SolvedPart =
  | (Response & { readonly kind: 'solved'; /** The largest |S11| in the band. */ readonly worst: number })
  | { readonly kind: 'impossible' | 'unsolved'; readonly problem: string };

const POINTS_IN_BAND = 7;
/** A narrower band cannot hold two modes of the patch. */
const ONE_MODE_RATIO = 1.1;

/** One resonance traces a circle, of which one arc passes. The board that `fem` sees has resonances of its own. */
const hasOneResonance = (antenna: Antenna, band: Band): boolean =>
  antenna.model !== 'fem' &&
  band.high < ONE_MODE_RATIO * band.low &&
  featureWarnings(antenna, band).length === 0;

export const respondDirectly =
  (solver: SolverOptions): Respond =>
  (part, band, span) => {
    const antenna = new Antenna(part, solver);
    const resonance = antenna.resonance().frequency;
    return !span && hasOneResonance(antenna, band)
      ? { resonance, impedance: (frequency) => antenna.impedanceAt(frequency), isWorstAtEdge: true }
      : { resonance, impedance: impedanceOver(antenna, span ?? band) };
  };

/** Solves one part, or says why it cannot be. */
export function solvePart(
  part: Design,
  respond: Respond,
  { band, portImpedance }: Specification,
  span?: Band,
): SolvedPart {
  const [fault] = designProblems(part);
  if (fault) return { kind: 'impossible', problem: `${fault.parameter.label} ${fault.reason}` };
  try {
    const response = respond(part, band, span);
    const points = response.isWorstAtEdge ? 2 : POINTS_IN_BAND;
    const worst = worstInBand(response.impedance, band, portImpedance, points).magnitude;
    if (Number.isFinite(worst + response.resonance)) return { kind: 'solved', ...response, worst };
    return { kind: 'unsolved', problem: 'the solver gave no finite result' };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'unsolved', problem: error.message };
    throw error;
  }
}
