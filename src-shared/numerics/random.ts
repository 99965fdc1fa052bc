const ROTATIONS = [13, 15, 26, 6, 17, 29, 16, 24];
const KEY_PARITY = 0x1bd11bda;
const WORDS = 2 ** 32;

export type WordPair = readonly [number, number];

/**
 * Threefry-2x32 with 20 rounds, a counter-based generator: each number is a function of its key and counter
 * alone, so it does not matter which process draws it, or when.
 */
export function threefry(key: WordPair, counter: WordPair): WordPair {
  const schedule = [key[0], key[1], key[0] ^ key[1] ^ KEY_PARITY];
  let x = (counter[0] + key[0]) | 0;
  let y = (counter[1] + key[1]) | 0;
  for (let round = 1; round <= 20; round++) {
    const rotation = ROTATIONS[(round - 1) % 8];
    x = (x + y) | 0;
    y = ((y << rotation) | (y >>> (32 - rotation))) ^ x;
    if (round % 4 > 0) continue;
    const injection = round / 4;
    x = (x + schedule[injection % 3]) | 0;
    y = (y + schedule[(injection + 1) % 3] + injection) | 0;
  }
  return [x >>> 0, y >>> 0];
}

const toUnit = (word: number): number => (word + 0.5) / WORDS;

/** Uniform between −1 and 1. */
export const uniformDeviate = (key: WordPair, counter: WordPair): number =>
  2 * toUnit(threefry(key, counter)[0]) - 1;

/** A 32-bit word for a name (FNV-1a), to use in a key or a counter. */
export function wordOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}
