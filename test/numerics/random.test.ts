import { expect, test } from 'vitest';
import { threefry, uniformDeviate, wordOf } from '../../src-shared/numerics/random.ts';
import { normalDeviate } from './normal-deviate.ts';

test('Threefry gives its published known answers', () => {
  const ones = [0xffffffff, 0xffffffff];
  expect(threefry([0, 0], [0, 0])).toEqual([0x6b200159, 0x99ba4efe]);
  expect(threefry(ones, ones)).toEqual([0x1cb996fc, 0xbb002be7]);
  expect(threefry([0x13198a2e, 0x03707344], [0x243f6a88, 0x85a308d3])).toEqual([0xc4923a9c, 0x483df7a0]);
});

const COUNT = 50_000;
const mean = (term) => Array.from({ length: COUNT }, (_, i) => term(i)).reduce((a, b) => a + b) / COUNT;
const FOUR_SIGMA = 4 / Math.sqrt(COUNT);

test('normal deviates have the mean, variance and tails of the normal law', () => {
  const draw = (i) => normalDeviate([1, 0], [i, 0]);
  expect(Math.abs(mean(draw))).toBeLessThan(FOUR_SIGMA);
  expect(Math.abs(mean((i) => draw(i) ** 2) - 1)).toBeLessThan(Math.SQRT2 * FOUR_SIGMA);
  expect(Math.abs(mean((i) => Number(Math.abs(draw(i)) > 2)) - 0.0455)).toBeLessThan(0.21 * FOUR_SIGMA);
});

test('uniform deviates fill −1 to 1', () => {
  const draw = (i) => uniformDeviate([1, 0], [i, 0]);
  expect(mean((i) => Number(Math.abs(draw(i)) < 1))).toBe(1);
  expect(Math.abs(mean((i) => draw(i) ** 2) - 1 / 3)).toBeLessThan(0.3 * FOUR_SIGMA);
});

test('neighbouring seeds, samples and names are uncorrelated', () => {
  const draw = (seed, i, name) => normalDeviate([seed, 0], [i, wordOf(name)]);
  for (const other of [(i) => draw(2, i, 'gap'), (i) => draw(1, i + 1, 'gap'), (i) => draw(1, i, 'radius')]) {
    expect(Math.abs(mean((i) => draw(1, i, 'gap') * other(i)))).toBeLessThan(FOUR_SIGMA);
  }
});
