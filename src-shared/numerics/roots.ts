type RealFunction = (x: number) => number;

const MAX_STEPS = 200;

/** A root of `f` between `a` and `b`, where it changes sign, to within `tolerance` (Chandrupatla's method). */
export function findRoot(f: RealFunction, a: number, b: number, tolerance: number): number {
  let fa = f(a);
  let fb = f(b);
  if (fb === 0) return b;
  let fraction = fa / (fa - fb);
  for (let step = 0; step < MAX_STEPS && fa !== 0; step++) {
    const least = tolerance / (2 * Math.abs(b - a));
    if (least > 0.5) break;
    const x = a + Math.min(1 - least, Math.max(least, fraction)) * (b - a);
    const fx = f(x);
    // `a` becomes the newest point, `b` the other end of the bracket and `c` the point dropped.
    let [c, fc] = [a, fa];
    if (fx > 0 !== fa > 0) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];
    const place = (a - b) / (c - b);
    const height = (fa - fb) / (fc - fb);
    const inverseParabolaIsSafe = height ** 2 < place && (1 - height) ** 2 < 1 - place;
    fraction = inverseParabolaIsSafe
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
  }
  return fa === 0 ? a : a + (fa / (fa - fb)) * (b - a);
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

/** A local minimum of `f` between `low` and `high`, to within `tolerance` (Brent's method). */
export function findMinimum(
  f: RealFunction,
  low: number,
  high: number,
  tolerance: number,
  start = low + GOLDEN_SECTION * (high - low),
): number {
  let best = { x: start, y: f(start) };
  let [second, third] = [best, best];
  let [move, moveBefore] = [0, 0];
  for (let step = 0; step < MAX_STEPS && Math.max(best.x - low, high - best.x) > tolerance; step++) {
    const [toSecond, toThird] = [second.x - best.x, third.x - best.x];
    const [p, q] = [toSecond * (third.y - best.y), toThird * (second.y - best.y)];
    const toVertex = (toSecond * p - toThird * q) / (2 * (p - q));
    const widerSide = (best.x - low > high - best.x ? low : high) - best.x;
    const clearOfEnds = best.x + toVertex > low + tolerance && best.x + toVertex < high - tolerance;
    [moveBefore, move] =
      clearOfEnds && Math.abs(toVertex) < Math.abs(moveBefore) / 2
        ? [move, toVertex]
        : [widerSide, GOLDEN_SECTION * widerSide];
    const x = best.x + (Math.abs(move) > tolerance / 2 ? move : (Math.sign(widerSide) * tolerance) / 2);
    const trial = { x, y: f(x) };
    if (trial.y <= best.y) {
      [low, high] = x > best.x ? [best.x, high] : [low, best.x];
      [third, second, best] = [second, best, trial];
    } else {
      [low, high] = x > best.x ? [low, x] : [x, high];
      if (trial.y <= second.y || second === best) [third, second] = [second, trial];
      else if (trial.y <= third.y || third === best || third === second) third = trial;
    }
  }
  return best.x;
}
