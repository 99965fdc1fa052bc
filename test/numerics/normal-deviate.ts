import { threefry, type WordPair } from '../../src-shared/numerics/random.ts';

/** Seeded noise with mean 0 and σ = 1, by the Box–Muller transform. */
export function normalDeviate(key: WordPair, counter: WordPair): number {
  const [first, second] = threefry(key, counter).map((word) => (word + 0.5) / 2 ** 32);
  return Math.sqrt(-2 * Math.log(first)) * Math.cos(2 * Math.PI * second);
}
