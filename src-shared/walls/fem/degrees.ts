import type { Metres } from '../../design/units.ts';
import { energyDensity, type Corner } from './corners.ts';
import type { Interval } from './grid-lines.ts';

const MAX_DEGREE = 9;

const distanceTo = ({ from, to }: Interval, x: Metres): Metres => Math.max(0, from - x, x - to);

/** The lowest degree that carries a wave through a cell `phase` radians long with an error of `tolerance`. */
export function waveDegree(phase: number, tolerance: number): number {
  // The phase error of degree p is (p!/(2p)!)²·phase^(2p+1)/(2(2p+1)).
  let leading = phase;
  for (let degree = 1; degree < MAX_DEGREE; degree++) {
    leading *= (phase / (2 * (2 * degree - 1))) ** 2;
    if (leading / (2 * (2 * degree + 1)) <= tolerance) return degree;
  }
  return MAX_DEGREE;
}

/**
 * The lowest degree, in the direction `along`, that follows a corner's field through a cell and misses at most
 * `tolerance` of the energy. That error falls like R^(−2p), R being the size of the ellipse round the interval
 * that passes through the singularity.
 */
export function cornerDegree(
  corner: Corner & { readonly smallest: Metres },
  direction: 'rho' | 'z',
  along: Interval,
  across: Interval,
  tolerance: number,
): number {
  const at = corner[direction];
  const aside = Math.max(distanceTo(across, direction === 'z' ? corner.rho : corner.z), corner.smallest / 4);
  const size = along.to - along.from;
  const [toStart, toEnd] = [along.from, along.to].map((end) => Math.sqrt((end - at) ** 2 + aside ** 2));
  const semiAxis = (toStart + toEnd) / size;
  const ellipse = semiAxis + Math.sqrt(semiAxis ** 2 - 1);
  // However thin the cell, its degree also binds its neighbours, about as deep as it is long.
  const distance = Math.min(toStart, toEnd) + size / 4;
  const depth = Math.max(size, Math.min(across.to - across.from, distance));
  const energy = energyDensity(corner, distance) * size * depth;
  return Math.min(MAX_DEGREE, Math.ceil(Math.log(energy / tolerance) / (2 * Math.log(ellipse))));
}
