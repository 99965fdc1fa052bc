import type { Design } from '../design/design.ts';
import type { Hertz } from '../design/units.ts';
import { add, scale, type Complex } from '../numerics/complex.ts';
import { MAX_WALL_ORDER } from '../walls/wall.ts';
import { unitFrequency } from './ideal-modes.ts';

/** Yn at one frequency, by order. */
export type WallByOrder = (order: number) => Complex;

/** What the orders left out may add to Zin, in units of ωμh/4 (a few ohms). */
const SERIES_TOLERANCE = 2e-4;
const MOST_ORDERS = 4000;
const LADDER_RATIO = 1.3;

/** No order above this resonates at `frequency`, however the wall loads it. */
export const highestResonantOrder = (design: Design, frequency: Hertz): number =>
  Math.ceil((1.2 * frequency) / unitFrequency(design));

/** The highest order that Eq. 8 needs up to `frequency`. Past the resonant ones, terms fall like (2/πn)·(ρ0/a)²ⁿ. */
export function highestOrder(design: Design, frequency: Hertz): number {
  const fall = (design.feedOffset / design.radius) ** 2;
  if (fall === 0) return 0;
  let order = highestResonantOrder(design, frequency);
  while (
    order < MOST_ORDERS &&
    (2 * fall ** (order + 1)) / (Math.PI * (order + 1) * (1 - fall)) > SERIES_TOLERANCE
  )
    order++;
  return order;
}

/**
 * A pin near the edge needs hundreds of orders, but high up Yn/n is smooth in ln n. So the wall is solved only on a
 * ladder of orders, interpolated between its rungs and continued beyond the last.
 */
export function overOrderLadder(design: Design, frequency: Hertz, solved: WallByOrder): WallByOrder {
  const firstRung = highestResonantOrder(design, frequency) + 5;
  const known: Complex[] = [];
  const rungValue = (order: number): Complex => (known[order] ??= solved(order));
  return (order) => {
    if (order <= firstRung) return solved(order);
    if (order >= MAX_WALL_ORDER) return scale(rungValue(MAX_WALL_ORDER), order / MAX_WALL_ORDER);
    let [below, above] = [firstRung, firstRung];
    while (above < order) [below, above] = [above, Math.min(MAX_WALL_ORDER, Math.ceil(above * LADDER_RATIO))];
    const share = Math.log(order / below) / Math.log(above / below);
    return add(
      scale(rungValue(below), ((1 - share) * order) / below),
      scale(rungValue(above), (share * order) / above),
    );
  };
}
