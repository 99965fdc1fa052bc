import { threefry, uniformDeviate, type WordPair } from './random.ts';

/** A prime, so that i → a·i + b shuffles the strata as evenly, pair by pair, as a random permutation does. */
export const STRATA = 101;
/** Keeps the shuffles' counters apart from the samples'. */
const SHUFFLES = 2 ** 31;

/**
 * Uniform between 0 and 1, as a Latin hypercube: each run of STRATA samples of one `variable` falls once into each
 * stratum. A mean over such samples scatters less than over independent ones, and never noticeably more.
 */
export function stratifiedShare(key: WordPair, sample: number, variable: number): number {
  const [a, b] = threefry(key, [SHUFFLES + Math.floor(sample / STRATA), variable]);
  const stratum = ((1 + (a % (STRATA - 1))) * (sample % STRATA) + b) % STRATA;
  return (stratum + (1 + uniformDeviate(key, [sample, variable])) / 2) / STRATA;
}

/** The x below which `share` of a standard normal spread lies, by Newton's method on Φ = ½ + φ·Σ x²ᵏ⁺¹/(2k+1)!!. */
export function normalQuantile(share: number): number {
  let x = 0;
  for (let step = 0; step < 40; step++) {
    let sum = 0;
    for (let term = x, k = 3; sum + term !== sum; k += 2) {
      sum += term;
      term *= (x * x) / k;
    }
    const move = (share - 0.5) * Math.sqrt(2 * Math.PI) * Math.exp((x * x) / 2) - sum;
    x += move;
    if (Math.abs(move) < 1e-5) break;
  }
  return x;
}
