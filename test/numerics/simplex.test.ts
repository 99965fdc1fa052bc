import { expect, test } from 'vitest';
import { minimizeInPlane } from '../../src-shared/numerics/simplex.ts';

test.each([
  ["Rosenbrock's valley", ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2],
  ['a curved crease', ([x, y]) => 5 * Math.abs(y - x * x) + (1 - x) ** 2],
  ['a cone beside a region without values', ([x, y]) => (x > 1.1 ? NaN : Math.hypot(x - 1, y - 1))],
])('finds the bottom of %s', (_, objective) => {
  const { point } = minimizeInPlane(objective, [-1.2, 1], [0.5, 0.5], 1e-8);
  expect(point).toEqual([expect.closeTo(1, 3), expect.closeTo(1, 3)]);
});
