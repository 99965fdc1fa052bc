import { Antenna } from '../../antenna/antenna.ts';
import { toDecibels } from '../../antenna/reflection.ts';
import { InputError } from '../../design/errors.ts';
import { isPossible } from '../synthesis/geometry.ts';
import { Production } from './production.ts';
import { checkToleranceRequest, type ToleranceRequest } from './request.ts';
import { respondDirectly, solvePart } from './solve-part.ts';
import { TEMPERATURE } from './spreads.ts';
import type { Corner, Outcome, Sensitivity, ToleranceStudy } from './yield-report.ts';

type Solve = (errors: readonly number[]) => Pick<Corner, 'outcome' | 'problem'>;

/** How many quantities take both ends in every combination. The strongest others move the resonance together. */
const FREE_IN_CORNERS = { fast: 7, fem: 2 };

const only = (production: Production, index: number, error: number): number[] =>
  production.spreads.map((_, i) => (i === index ? error : 0));

/** The resonance's slope, over a step well above the solver's noise; to one side where the other is impossible. */
function slopeOf(production: Production, index: number, nominal: Outcome): number | null {
  const { limit } = production.spreads[index];
  const size =
    production.parameters[index]?.get(production.nominal) ??
    0.1 / Math.abs(production.temperatureCoefficient);
  const step = size > 0 ? Math.min(0.01 * size, Math.max(limit, 0.002 * size)) : limit;
  const [below, above] = [-step, step].map((change) => {
    const part = production.part(only(production, index, change / limit));
    try {
      if (isPossible(part))
        return { change, resonance: new Antenna(part, production.solver).resonance().frequency };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return { change: 0, resonance: nominal.resonance };
  });
  return above.change === below.change
    ? null
    : (above.resonance - below.resonance) / (above.change - below.change);
}

/** How far the resonance rises from −limit to +limit. */
const swingOf = ({ minus, plus }: Sensitivity, nominal: Outcome): number =>
  (plus ?? nominal).resonance - (minus ?? nominal).resonance;

/** More than the swing where both ends lie to one side, as round a gap at which the resonance turns. */
function spanOf({ minus, plus }: Sensitivity, nominal: Outcome): number {
  const resonances = [minus, nominal, plus].map((outcome) => (outcome ?? nominal).resonance);
  return Math.max(...resonances) - Math.min(...resonances);
}

/** `rising` holds, strongest first, the sign of each quantity that raises the resonance. */
function worstCorners(rising: readonly number[], free: number, solve: Solve): Corner[] {
  const tied = Math.max(1, rising.length - free);
  const corners = Array.from({ length: 2 ** (rising.length - tied + 1) }, (_, bits) => {
    const signs = rising.map((sign, i) => ((bits >> Math.max(0, i - tied + 1)) & 1 ? -sign : sign));
    return { signs, ...solve(signs) };
  });
  const solved = corners.flatMap(({ outcome, signs }) => (outcome ? [{ signs, outcome }] : []));
  // Among corners that differ only in what does not move the resonance, show the worse.
  solved.sort((a, b) => b.outcome.worstS11 - a.outcome.worstS11);
  const extreme = (label: string, measure: (outcome: Outcome) => number): Corner[] =>
    solved.length > 0
      ? [{ label, ...solved.reduce((a, b) => (measure(b.outcome) > measure(a.outcome) ? b : a)) }]
      : [];
  const failed = corners.find(({ outcome }) => !outcome);
  return [
    ...extreme('Lowest resonance', ({ resonance }) => -resonance),
    ...extreme('Highest resonance', ({ resonance }) => resonance),
    ...extreme('Worst S11', ({ worstS11 }) => worstS11),
    ...(failed ? [{ label: 'Cannot be solved', ...failed }] : []),
  ];
}

/** What each tolerance does alone, and the worst that they do together. Every value is solved directly. */
export function studyTolerances(
  request: ToleranceRequest,
  report?: (fraction: number) => void,
): ToleranceStudy {
  checkToleranceRequest(request);
  const production = new Production(request);
  const { spreads, parameters, solver } = production;
  const solve: Solve = (errors) => {
    const part = solvePart(production.part(errors), respondDirectly(solver), request);
    if (part.kind !== 'solved') return { outcome: null, problem: part.problem };
    return { outcome: { resonance: part.resonance, worstS11: toDecibels(part.worst) } };
  };
  const { outcome: nominal, problem } = solve(spreads.map(() => 0));
  if (!nominal) throw new InputError(problem);

  const sensitivities = spreads
    .map(({ name, limit }, i): Sensitivity => {
      report?.((0.7 * i) / spreads.length);
      const [minus, plus] = [-1, 1].map((error) => solve(only(production, i, error)).outcome);
      const { label } = parameters[i] ?? TEMPERATURE;
      return { name, label, limit, slope: slopeOf(production, i, nominal), minus, plus };
    })
    .sort((a, b) => spanOf(b, nominal) - spanOf(a, nominal));
  const places = spreads.map(({ name }) => sensitivities.findIndex((each) => each.name === name));
  const corners = worstCorners(
    sensitivities.map((each) => (swingOf(each, nominal) < 0 ? -1 : 1)),
    FREE_IN_CORNERS[solver.model === 'fem' ? 'fem' : 'fast'],
    (signs) => solve(places.map((place) => signs[place])),
  );
  return { nominal, sensitivities, corners };
}
