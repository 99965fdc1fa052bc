import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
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
}

/** Gives a part's response over `span`. */
export type Respond = (part: Design, span: Band) => Response;

export type SolvedPart =
  | (Response & { readonly kind: 'solved'; /** The largest |S11| in the band. */ readonly worst: number })
  | { readonly kind: 'impossible' | 'unsolved'; readonly problem: string };

export const respondDirectly =
  (solver: SolverOptions): Respond =>
  (part, span) => {
    const antenna = new Antenna(part, solver);
    return { resonance: antenna.resonance().frequency, impedance: impedanceOver(antenna, span) };
  };

/** Solves one part, or says why it cannot be. */
export function solvePart(
  part: Design,
  respond: Respond,
  { band, portImpedance }: Specification,
  span = band,
): SolvedPart {
  const [fault] = designProblems(part);
  if (fault) return { kind: 'impossible', problem: `${fault.parameter.label} ${fault.reason}` };
  try {
    const response = respond(part, span);
    const worst = worstInBand(response.impedance, band, portImpedance, 7).magnitude;
    if (Number.isFinite(worst + response.resonance)) return { kind: 'solved', ...response, worst };
    return { kind: 'unsolved', problem: 'the solver gave no finite result' };
  } catch (error) {
    if (error instanceof InputError) return { kind: 'unsolved', problem: error.message };
    throw error;
  }
}
