import { Antenna } from '../antenna/antenna.ts';
import { idealFrequency } from '../antenna/ideal-modes.ts';
import { findResonance, type Resonance } from '../antenna/resonance.ts';
import { withoutDielectricLoss, type Design } from '../design/design.ts';
import { attempt, type Warning } from '../design/errors.ts';
import { formatNumber, type Hertz } from '../design/units.ts';
import { BandedWall } from '../walls/banded-wall.ts';
import { cavityModel, cavityWall } from '../walls/cavity.ts';
import { refinedFemModel } from '../walls/fem/model.ts';
import { resolveModel, type Accuracy, type Model, type WallModel } from '../walls/wall.ts';

/** The same problem, solved again. */
export interface Check {
  readonly model: Model;
  /** `finer` is the model in use with finer settings; `independent` is the other exact method. */
  readonly method: 'finer' | 'independent';
  readonly resonance: Hertz;
  /** This resonance less the one that is checked. */
  readonly difference: Hertz;
  readonly qRadiation: number;
}

export interface Verification {
  readonly model: Model;
  readonly resonance: Hertz;
  readonly qRadiation: number;
  readonly checks: readonly Check[];
  /** The numerical error of the resonance: the largest difference. Null if no check could be made. */
  readonly error: Hertz | null;
  readonly warnings: readonly Warning[];
}

type Plan = Pick<Check, 'model' | 'method'> & { readonly solve: () => Resonance };

const PROMISED_ERROR: Record<Accuracy, number> = { normal: 1e-4, fine: 1e-5 };

const refinedCavityModel: WallModel = { ...cavityModel, build: (design) => cavityWall(design, 1e-10) };

function plansFor({ design, model, accuracy }: Antenna): Plan[] {
  const refined = (wallModel: WallModel): Plan => ({
    model,
    method: 'finer',
    solve: () =>
      findResonance(
        new BandedWall(withoutDielectricLoss(design), wallModel, accuracy, idealFrequency(design)),
        1,
      ),
  });
  const finely = (other: Model, problem: Design): Plan => ({
    model: other,
    method: other === model ? 'finer' : 'independent',
    solve: () => new Antenna(problem, { model: other, accuracy: 'fine' }).resonance(),
  });
  switch (model) {
    // The paper's wall is an approximation of its own, so no other method solves the same problem.
    case 'cavity':
      return [refined(refinedCavityModel)];
    case 'spectral':
      return [
        ...(accuracy === 'normal' ? [finely('spectral', design)] : []),
        finely('fem', { ...design, boardRadius: Infinity, copper: 0, standoff: 0 }),
      ];
    case 'fem':
      return [
        refined(refinedFemModel),
        ...(resolveModel(design, 'auto') === 'spectral' ? [finely('spectral', design)] : []),
      ];
  }
}

function errorWarnings({ model, accuracy }: Antenna, resonance: Hertz, error: Hertz | null): string[] {
  const warnings: string[] = [];
  if (error === null)
    warnings.push('The resonance could not be solved again, so its numerical error is unknown.');
  else if (error > PROMISED_ERROR[accuracy] * resonance) {
    warnings.push(
      `The solutions differ by ${formatNumber(error / 1e6, 2)} MHz, more than the ${1e6 * PROMISED_ERROR[accuracy]} ppm that the solver aims for. Trust the resonance no further than that.`,
    );
  }
  if (model === 'cavity') {
    warnings.push(
      'This checks only the arithmetic of the cavity model. The model itself is approximate, and can be 2 % from a real board: compare it with the auto model.',
    );
  }
  return warnings;
}

/** Solves the resonance again, more finely and where possible by the other method. `report` hears the fraction done. */
export function verify(antenna: Antenna, report?: (fraction: number) => void): Verification {
  const { frequency: resonance, qRadiation } = antenna.resonance();
  const checks: Check[] = [];
  const messages: string[] = [];
  const plans = plansFor(antenna);
  for (const [index, { model, method, solve }] of plans.entries()) {
    report?.((index + 1) / (plans.length + 1));
    const { result, reason } = attempt(solve);
    if (!result) messages.push(`The ${method} check by the ${model} model was not made: ${reason}.`);
    else {
      const { frequency, qRadiation } = result;
      checks.push({ model, method, resonance: frequency, difference: frequency - resonance, qRadiation });
    }
  }
  const error = checks.length > 0 ? Math.max(...checks.map(({ difference }) => Math.abs(difference))) : null;
  messages.push(...errorWarnings(antenna, resonance, error));
  const warnings = messages.map((message) => ({ code: 'verify', message }));
  return { model: antenna.model, resonance, qRadiation, checks, error, warnings };
}

/** "fem, finer mesh". */
export const checkName = ({ model, method }: Check): string =>
  `${model}, ${method === 'independent' ? 'independent method' : model === 'fem' ? 'finer mesh' : 'more terms'}`;

/** "0.012 MHz (4.9 ppm)". Below a tenth of a ppm the root's own rounding would show, so that is the least given. */
export function errorText(error: Hertz, resonance: Hertz): string {
  const shown = Math.max(error, 1e-7 * resonance);
  const text = `${formatNumber(shown / 1e6, 2)} MHz (${formatNumber((1e6 * shown) / resonance, 2)} ppm)`;
  return shown > error ? `under ${text}` : text;
}
