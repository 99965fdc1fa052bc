import type { Band, Hertz } from '../../src-shared/design/units.ts';

/** A narrow band between round numbers, for the user to edit. */
export function bandAround(centre: Hertz = 2.45e9): Band {
  const step = 10 ** (Math.floor(Math.log10(centre)) - 3);
  const middle = step * Math.round(centre / step);
  return { low: middle - 5 * step, high: middle + 5 * step };
}

/** An edge that passes the other takes it along, so that a band can be typed in either order. */
export function withEdge(band: Band, edge: keyof Band, value: Hertz): Band {
  const width = band.high - band.low;
  if (edge === 'low') return { low: value, high: value > band.high ? value + width : band.high };
  return { low: value < band.low ? Math.max(value - width, value / 2) : band.low, high: value };
}
