import { Antenna } from '../../antenna/antenna.ts';
import { inputImpedance } from '../../antenna/impedance.ts';
import { highestOrder } from '../../antenna/orders.ts';
import type { Design } from '../../design/design.ts';
import { InputError } from '../../design/errors.ts';
import { findParameter } from '../../design/parameters.ts';
import type { Band, Hertz } from '../../design/units.ts';
import { complex, type Complex } from '../../numerics/complex.ts';
import { clamp } from '../../numerics/grid.ts';
import { fitPolynomials, polynomialTerms } from '../../numerics/polynomial-fit.ts';
import { uniformDeviate } from '../../numerics/random.ts';
import { dot } from '../../numerics/statistics.ts';
import { MAX_WALL_ORDER } from '../../walls/wall.ts';
import { isPossible, largestFeedOffset } from '../synthesis/geometry.ts';
import type { Surface } from './plan-schema.ts';
import { asMade, STREAMS, type Production } from './production.ts';
import type { Respond } from './solve-part.ts';

/** These act only under the patch, which is solved exactly for every part. */
const UNSEEN_BY_WALL = ['feed_offset', 'pin_diameter', 'conductivity'];
/** The fit reaches 3.6σ; beyond a little more, the wall is held. */
const FITTED_LIMITS = 1.2;
const HELD_BEYOND = 1.3;
const SOLVES_PER_TERM = 1.7;

/** The resonance times this is nearly constant. */
const electricalRadius = ({ radius, epsR }: Design): number => radius * Math.sqrt(epsR);

function wallAxes(production: Production): Surface['axes'] {
  const { nominal, spreads, parameters, temperatureCoefficient } = production;
  const reaches = new Map<string, number>();
  spreads.forEach(({ limit }, i) => {
    const name = parameters[i]?.name ?? 'eps_r';
    const reach = parameters[i] ? limit : Math.abs(limit * temperatureCoefficient * nominal.epsR);
    if (!UNSEEN_BY_WALL.includes(name)) reaches.set(name, (reaches.get(name) ?? 0) + FITTED_LIMITS * reach);
  });
  return [...reaches].map(([name, reach]) => ({
    name,
    reach,
    centre: findParameter(nominal, name).get(nominal),
  }));
}

/** Chebyshev's nodes. */
function nodesOver({ low, high }: Band): Hertz[] {
  const count = low === high ? 1 : high / low < 1.05 ? 3 : 5;
  return Array.from(
    { length: count },
    (_, i) => (low + high) / 2 + ((high - low) / 2) * Math.cos((Math.PI * (i + 0.5)) / count),
  );
}

/** The nominal wall at the nodes, for every order that a pin somewhat further out needs. */
function nominalWall({ nominal, solver }: Production, nodes: readonly Hertz[]): Surface['wall'] {
  const antenna = new Antenna(nominal, solver);
  const further = { ...nominal, feedOffset: Math.min(1.15 * nominal.feedOffset, largestFeedOffset(nominal)) };
  const walls = nodes.map((frequency) => antenna.wallAt(frequency));
  return Array.from({ length: clamp(highestOrder(further, nodes[0]), 2, MAX_WALL_ORDER) + 1 }, (_, order) => {
    const values = walls.map((wall) => wall(order));
    return { re: values.map(({ re }) => re), im: values.map(({ im }) => im) };
  });
}

/**
 * A response surface of the wall: Y1(f) and the resonance as polynomials in what varies. The sharp resonance of
 * S11 is not fitted, but solved from them. Null where too few parts can be solved to fit it.
 */
export function fitSurface(
  production: Production,
  span: Band,
  report?: (fraction: number) => void,
): Surface | null {
  const { nominal, solver } = production;
  const axes = wallAxes(production);
  const nodes = nodesOver(span);
  const wanted = Math.ceil(SOLVES_PER_TERM * polynomialTerms(axes.map(() => 0)).length);
  const solved: { point: number[]; resonance: number; wall: Complex[] }[] = [];
  for (let draw = 0; solved.length < wanted; draw++) {
    if (draw > 10 * wanted) return null;
    report?.(solved.length / wanted);
    // Denser towards the ends, like Chebyshev's nodes.
    const point = axes.map((_, i) =>
      Math.sin((Math.PI / 2) * uniformDeviate([0, STREAMS.surface], [draw, i])),
    );
    const moved = axes.reduce(
      (design, { name, centre, reach }, i) =>
        findParameter(design, name).set(design, centre + reach * point[i]),
      nominal,
    );
    const part = { ...asMade(nominal, moved), feedOffset: 0 };
    if (!isPossible(part)) continue;
    try {
      const antenna = new Antenna(part, solver);
      const resonance = antenna.resonance().frequency * electricalRadius(part);
      solved.push({ point, resonance, wall: nodes.map((frequency) => antenna.wallAdmittance(1, frequency)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const fit = (lists: number[][]): number[][] =>
    fitPolynomials(
      solved.map(({ point }) => point),
      lists,
    );
  const fitWall = (part: 're' | 'im'): number[][] =>
    fit(nodes.map((_, node) => solved.map(({ wall }) => wall[node][part])));
  return {
    axes,
    nodes,
    resonance: fit([solved.map(({ resonance }) => resonance)])[0],
    dominant: { re: fitWall('re'), im: fitWall('im') },
    wall: nominalWall(production, nodes),
  };
}

const lagrangeWeights = (nodes: readonly number[], x: number): number[] =>
  nodes.map((node) =>
    nodes.reduce((weight, other) => (other === node ? weight : (weight * (x - other)) / (node - other)), 1),
  );

/** Responses from a surface fitted around `nominal`. */
export function respondFromSurface(surface: Surface, nominal: Design): Respond {
  const { axes, nodes, wall } = surface;
  const parameters = axes.map(({ name }) => findParameter(nominal, name));
  return (part) => {
    const terms = polynomialTerms(
      axes.map(({ centre, reach }, i) =>
        clamp((parameters[i].get(part) - centre) / reach, -HELD_BEYOND, HELD_BEYOND),
      ),
    );
    const dominant = {
      re: surface.dominant.re.map((each) => dot(each, terms)),
      im: surface.dominant.im.map((each) => dot(each, terms)),
    };
    return {
      resonance: dot(surface.resonance, terms) / electricalRadius(part),
      impedance(frequency) {
        const weights = lagrangeWeights(nodes, frequency);
        return inputImpedance(part, frequency, (order) => {
          const { re, im } = order === 1 ? dominant : wall[Math.min(order, wall.length - 1)];
          return complex(dot(re, weights), dot(im, weights));
        });
      },
    };
  };
}
