import { edgeImpedance } from '../../antenna/impedance.ts';
import { toDecibels } from '../../antenna/reflection.ts';
import type { Design } from '../../design/design.ts';
import { attempt } from '../../design/errors.ts';
import { formatParameter, PARAMETERS, type Parameter } from '../../design/parameters.ts';
import { formatNumber, formatQuantity } from '../../design/units.ts';
import { absSquared } from '../../numerics/complex.ts';
import { resolveModel } from '../../walls/wall.ts';
import { formatLevel } from '../wording.ts';
import { fitAfresh, type Optimum } from './optimize.ts';
import { goalOf, MATCHED_DB, type Requirement } from './requirement.ts';

interface Remedy {
  readonly words: string;
  readonly parameter: Parameter;
  /** Tried in turn, until one is enough. */
  readonly factors: readonly number[];
}

const REMEDIES: readonly Remedy[] = [
  { words: 'a thinner substrate', parameter: PARAMETERS.thickness, factors: [0.5, 0.25] },
  { words: 'a thicker substrate', parameter: PARAMETERS.thickness, factors: [2, 4] },
  { words: 'a thicker pin', parameter: PARAMETERS.pin_diameter, factors: [2, 4] },
  { words: 'a wider gap', parameter: PARAMETERS.gap, factors: [2, 4] },
  { words: 'a laminate with less loss', parameter: PARAMETERS.tan_delta, factors: [0.2] },
];
/** Share by which a change must lower |S11| to be worth naming. */
const WORTHWHILE = 0.08;

/** Why the pin cannot reach the port impedance, in the terms of the series circuit Zin = jX + R/(1 + j·2Qδ). */
export function whyNoMatch({ trial, scan }: Optimum, { portImpedance }: Requirement): string {
  const { gap, frequency } = scan.worst;
  const antenna = trial.antennaAt(gap);
  const pin = antenna.withFeed(0).impedanceAt(frequency);
  const best = antenna.impedanceAt(frequency);
  const ohms = (value: number): string => formatQuantity(value, 'Ω', 3);
  const edge = edgeImpedance(antenna.design, frequency, antenna.wallAdmittance(1, frequency));
  // The resistance at resonance, 1/G, is highest with the pin at the edge.
  const available = absSquared(edge) / edge.re;
  const cause =
    available > portImpedance
      ? `the pin's own reactance, about ${ohms(pin.im)}, is more than the patch's resonance can cancel at that resistance`
      : 'the patch is so heavily loaded, by radiation or by loss, that even its edge offers too little resistance';
  const impedance = `${formatNumber(best.re, 3)} ${best.im < 0 ? '−' : '+'} j${ohms(Math.abs(best.im))}`;
  return `No radius and feed offset match ${ohms(portImpedance)}: ${cause}. The best that can be had is ${impedance}, ${formatLevel(toDecibels(scan.worst.magnitude))}.`;
}

/** The changes that would help, most helpful first. Each has been tried by synthesising again with it. */
export function whatWouldHelp({ trial, conditions }: Optimum, requirement: Requirement): string[] {
  const { design } = trial;
  const estimated = resolveModel(design, trial.solver.model) === 'fem';
  const solver = estimated ? ({ model: 'spectral' } as const) : trial.solver;
  const goal = goalOf(requirement);
  const bestOf = (changed: Design): number => {
    const at = requirement.gaps
      ? conditions
      : conditions.map(({ frequency }) => ({ frequency, gap: changed.gap }));
    return attempt(() => fitAfresh(changed, solver, at, requirement)).result?.worst ?? 1;
  };
  const before = bestOf(design);
  const helpful = REMEDIES.flatMap(({ words, parameter, factors }) => {
    const now = parameter.get(design);
    if (now === 0 || now === Infinity || (parameter.name === 'gap' && requirement.gaps)) return [];
    let best = { value: now, worst: before };
    for (const factor of factors) {
      const value = Number((now * factor).toPrecision(2));
      const worst = bestOf(parameter.set(design, value));
      if (worst >= best.worst) break;
      best = { value, worst };
      if (worst <= goal) break;
    }
    return best.worst < before * (1 - WORTHWHILE) ? [{ words, parameter, ...best }] : [];
  });
  return helpful
    .sort((a, b) => Math.max(a.worst, goal) - Math.max(b.worst, goal))
    .map(({ words, parameter, value, worst }) => {
      const level = toDecibels(worst);
      const outcome = level <= MATCHED_DB ? 'matches' : `reaches ${formatLevel(level)}`;
      const setting = `${parameter.name === 'tan_delta' ? 'tan δ ' : ''}${formatParameter(parameter, value)}`;
      return `${words} (${setting} ${outcome}${estimated ? ' on a wide board' : ''})`;
    });
}
