import { Y_0 } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Band, Hertz } from '../design/units.ts';
import { chebyshevCoefficients, chebyshevPoints, chebyshevValue } from '../numerics/chebyshev.ts';
import { abs, complex, scale, type Complex } from '../numerics/complex.ts';
import type { BandedWall } from '../walls/banded-wall.ts';
import { highestResonantOrder } from './orders.ts';
import { allowedWallError } from './wall-tolerance.ts';

type WallByFrequency = (frequency: Hertz) => Complex;

/** A panel that would hold fewer of the caller's points than this is solved point by point. */
const LEAST_POINTS = 4;
const NARROWEST_PANEL = 1e-6;
/** Panel edges round an under-board resonance, which may be narrower than the spacing of a panel's samples. */
const UNDER_BOARD_EDGES = [0.96, 1, 1.04];

/** Builds a function when it is first called, so that no panel is solved that nobody asks about. */
function onDemand(build: () => WallByFrequency): WallByFrequency {
  let built: WallByFrequency | undefined;
  return (frequency) => (built ??= build())(frequency);
}

/**
 * Yn(f) over a band from a few solves: Chebyshev panels, checked on Yn itself and halved until they hold.
 * What is interpolated is f·Yn against f², in which a capacitance with an inductance is a straight line.
 * `spacing` is the distance between the frequencies that the caller will ask for.
 */
export function interpolateWall(
  wall: BandedWall,
  design: Design,
  order: number,
  band: Band,
  spacing: Hertz,
): WallByFrequency {
  const solve: WallByFrequency = (frequency) => wall.admittance(order, frequency);

  function series(low: Hertz, high: Hertz): WallByFrequency | undefined {
    const [middle, half] = [(high * high + low * low) / 2, (high * high - low * low) / 2];
    for (const degree of [2, 4, 8]) {
      const frequencies = chebyshevPoints(degree).map((t) =>
        t === 1 ? high : t === -1 ? low : Math.sqrt(middle + half * t),
      );
      const values = frequencies.map(solve);
      const coefficients = chebyshevCoefficients(values.map((value, i) => scale(value, frequencies[i])));
      // The last coefficient, and the one before it in case the last vanishes by symmetry.
      const lead = Math.min(0.5, (degree * half) / (2 * middle));
      const error = (abs(coefficients[degree]) + lead * abs(coefficients[degree - 1])) / low;
      const allowed = allowedWallError(design, order, frequencies, values);
      if (error < allowed) {
        return (frequency) => {
          const { re, im } = chebyshevValue(coefficients, (frequency * frequency - middle) / half);
          return complex(Math.max(re, 0) / frequency, im / frequency);
        };
      }
      if (degree === 4 && error > 100 * allowed) break;
    }
    return undefined;
  }

  function panel(low: Hertz, high: Hertz): WallByFrequency {
    if (high - low < Math.max(LEAST_POINTS * spacing, NARROWEST_PANEL * high)) return solve;
    return series(low, high) ?? panels([low, (low + high) / 2, high]);
  }

  function panels(edges: readonly Hertz[]): WallByFrequency {
    const pieces = edges.slice(1).map((high, i) => onDemand(() => panel(edges[i], high)));
    return (frequency) => {
      let i = 0;
      while (i < pieces.length - 1 && frequency > edges[i + 1]) i++;
      return pieces[i](frequency);
    };
  }

  /** One solve serves an order that hardly shows in Zin. */
  function constant(): WallByFrequency | undefined {
    const centre = Math.sqrt((band.low * band.low + band.high * band.high) / 2);
    const value = solve(centre);
    const fringe = (Y_0 * design.epsR * design.thickness) / design.radius;
    const drift = ((abs(value) + fringe) * (band.high - band.low)) / centre;
    return drift < allowedWallError(design, order, [centre], [value]) ? () => value : undefined;
  }

  if (band.high === band.low) return solve;
  const features = wall.features(order, { low: band.low / 1.05, high: band.high * 1.05 });
  const splits = features
    .flatMap(({ kind, frequency }) =>
      kind === 'cut-on' ? [frequency] : UNDER_BOARD_EDGES.map((edge) => edge * frequency),
    )
    .filter((frequency) => frequency > band.low && frequency < band.high)
    .sort((a, b) => a - b);
  const isQuiet = order >= highestResonantOrder(design, band.high) && features.length === 0;
  return (isQuiet ? constant() : undefined) ?? panels([band.low, ...splits, band.high]);
}
