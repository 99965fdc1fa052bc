import type { Band, Decibels, Hertz, Ohms } from '../design/units.ts';
import { absSquared, type Complex } from '../numerics/complex.ts';
import { clamp, linspace } from '../numerics/grid.ts';
import { findMinimum, findRoot } from '../numerics/roots.ts';
import type { Antenna } from './antenna.ts';
import { fromDecibels, reflection, reflectionLevel } from './reflection.ts';

export const BAND_LIMIT: Decibels = -10;

export interface Landmarks {
  /** The local maximum of Re Zin nearest the resonance. */
  readonly peak: { readonly frequency: Hertz; readonly resistance: Ohms } | null;
  /** The local minimum of |S11| nearest the resonance. */
  readonly match: { readonly frequency: Hertz; readonly s11: Decibels; readonly impedance: Complex } | null;
  /** Where |S11| is below −10 dB round the match. */
  readonly band: Band | null;
}

const SCAN_POINTS = 49;
const PRECISION = 1e-9;
/** As ln(f/resonance). TM21 lies at 0.5. */
const WIDEST_REACH = 0.35;
/** A minimum of |S11|² that stands out less than this from the samples beside it is rounding. */
const LEAST_PROMINENCE = 1e-12;

/** The local minimum nearest `centre` among samples of `f`, refined. */
function nearestMinimum(
  f: (frequency: Hertz) => number,
  grid: readonly Hertz[],
  values: readonly number[],
  centre: Hertz,
): Hertz | null {
  let nearest = 0;
  for (let i = 1; i < grid.length - 1; i++) {
    const isMinimum =
      values[i] < values[i - 1] &&
      values[i] <= values[i + 1] &&
      values[i - 1] + values[i + 1] - 2 * values[i] > LEAST_PROMINENCE;
    if (isMinimum && (nearest === 0 || Math.abs(grid[i] - centre) < Math.abs(grid[nearest] - centre)))
      nearest = i;
  }
  return nearest === 0
    ? null
    : findMinimum(f, grid[nearest - 1], grid[nearest + 1], PRECISION * centre, grid[nearest]);
}

function scan(antenna: Antenna, portImpedance: Ohms, halfWidth: number, reach: number): Landmarks {
  const centre = antenna.resonance().frequency;
  // Dense within the resonance's own width, and ever sparser outside it.
  const span = Math.asinh(reach / halfWidth);
  const grid = Array.from(
    linspace(-span, span, SCAN_POINTS),
    (t) => centre * Math.exp(halfWidth * Math.sinh(t)),
  );
  const curve = antenna.impedanceCurve(
    { low: grid[0], high: grid[SCAN_POINTS - 1] },
    (centre * halfWidth) / 500,
  );
  const impedances = grid.map(curve);
  const mismatch = (frequency: Hertz): number => absSquared(reflection(curve(frequency), portImpedance));
  const mismatches = impedances.map((impedance) => absSquared(reflection(impedance, portImpedance)));

  const peakAt = nearestMinimum(
    (frequency) => -curve(frequency).re,
    grid,
    impedances.map(({ re }) => -re),
    centre,
  );
  const peak = peakAt === null ? null : { frequency: peakAt, resistance: curve(peakAt).re };
  const matchAt = nearestMinimum(mismatch, grid, mismatches, centre);
  if (matchAt === null) return { peak, match: null, band: null };
  const impedance = curve(matchAt);
  const match = { frequency: matchAt, s11: reflectionLevel(impedance, portImpedance), impedance };
  if (match.s11 >= BAND_LIMIT) return { peak, match, band: null };

  const limit = fromDecibels(BAND_LIMIT) ** 2;
  const below = grid.findLast((frequency, i) => frequency < matchAt && mismatches[i] > limit);
  const above = grid.find((frequency, i) => frequency > matchAt && mismatches[i] > limit);
  if (below === undefined || above === undefined) return { peak, match, band: null };
  const edge = (outside: Hertz): Hertz =>
    findRoot((frequency) => mismatch(frequency) - limit, matchAt, outside, PRECISION * centre);
  return { peak, match, band: { low: edge(below), high: edge(above) } };
}

/** Peak, match and band, looked for within a few bandwidths first, and further out where one is missing. */
export function findLandmarks(antenna: Antenna, portImpedance: Ohms, qTotal: number): Landmarks {
  // A feed at the centre does not drive TM11, so whatever the curve shows belongs to something else.
  if (antenna.design.feedOffset === 0) return { peak: null, match: null, band: null };
  const halfWidth = 1 / (2 * qTotal);
  for (let reach = clamp(3 * halfWidth, 1e-3, WIDEST_REACH); ; reach = Math.min(4 * reach, WIDEST_REACH)) {
    const found = scan(antenna, portImpedance, halfWidth, reach);
    const isWhole = found.peak && found.match && (found.band || found.match.s11 >= BAND_LIMIT);
    if (isWhole || reach === WIDEST_REACH) return found;
  }
}
