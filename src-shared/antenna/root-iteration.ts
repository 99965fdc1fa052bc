import type { Hertz } from '../design/units.ts';
import { abs, add, scale, sub, ZERO, type Complex } from '../numerics/complex.ts';
import { clamp } from '../numerics/grid.ts';
import type { PatchSusceptance, Root } from './resonance-condition.ts';

interface Sample {
  readonly frequency: Hertz;
  readonly admittance: Complex;
}

export interface RootProblem {
  readonly patch: PatchSusceptance;
  readonly admittanceAt: (frequency: Hertz) => Complex;
  /** How far from a frequency the wall stays smooth. */
  readonly smoothReach: (frequency: Hertz) => Hertz;
  /** Relative, in frequency. */
  readonly tolerance: number;
}

const MAX_SOLVES = 10;
const Q_TOLERANCE = 3e-4;

/** The polynomial through up to three samples, and its derivative, in Newton's form. */
function polynomialThrough(
  samples: readonly Sample[],
): (frequency: Hertz) => [value: Complex, slope: Complex] {
  const difference = (a: Sample, b: Sample): Complex =>
    scale(sub(b.admittance, a.admittance), 1 / (b.frequency - a.frequency));
  const [first, second = first, third = first] = samples;
  const linear = samples.length > 1 ? difference(first, second) : ZERO;
  const quadratic =
    samples.length > 2
      ? scale(sub(difference(second, third), linear), 1 / (third.frequency - first.frequency))
      : ZERO;
  return (frequency) => {
    const chord = add(linear, scale(quadratic, frequency - second.frequency));
    return [
      add(first.admittance, scale(chord, frequency - first.frequency)),
      add(chord, scale(quadratic, frequency - first.frequency)),
    ];
  };
}

/** Newton's method on the exact patch and the interpolated wall. */
function solveModel(
  patch: PatchSusceptance,
  samples: readonly Sample[],
  start: Hertz,
): (Root & { change: Complex }) | null {
  const wall = polynomialThrough(samples);
  let frequency = start;
  for (let step = 0; step < 30; step++) {
    const [wallAdmittance, change] = wall(frequency);
    const own = patch.at(frequency);
    const slope = patch.slope(frequency, own) + change.im;
    if (!(slope > 0)) return null;
    const move = -(own + wallAdmittance.im) / slope;
    if (Math.abs(move) < 1e-8 * frequency)
      return { frequency: frequency + move, wallAdmittance, wallSlope: change.im, change };
    frequency = clamp(
      frequency + clamp(move, -0.1 * frequency, 0.1 * frequency),
      patch.branch.low,
      patch.branch.high,
    );
  }
  return null;
}

/**
 * The root that continues from `start`, in as few wall solves as will do (three or four): the wall is smooth, so it
 * is interpolated, and each new root says where to solve it next. Null where that does not settle.
 */
export function iterateRoot(
  { patch, admittanceAt, smoothReach, tolerance }: RootProblem,
  start: Hertz,
): Root | null {
  let samples: Sample[] = [];
  let estimate = start;
  let next = start;
  for (let solves = 0; solves < MAX_SOLVES; solves++) {
    samples = [{ frequency: next, admittance: admittanceAt(next) }, ...samples];
    if (samples.length > 3) {
      const distances = samples.map(({ frequency }) => Math.abs(frequency - estimate));
      samples.splice(distances.indexOf(Math.max(...distances)), 1);
    }
    const root = solveModel(patch, samples, estimate);
    if (!root) return null;
    estimate = root.frequency;
    const reach = smoothReach(estimate);
    const spacing = reach / 150;

    if (samples.length === 3) {
      // The cubic term that the parabola lacks, if the wall's derivatives grow by no more than 1/reach each.
      const [a, b, c] = samples.map(({ frequency }) => Math.abs(frequency - estimate));
      const cubic = (abs(root.change) + abs(root.wallAdmittance) / estimate) / reach ** 2;
      const slope = patch.slope(estimate) + root.wallSlope;
      const isAccurate =
        cubic * a * b * c < Math.min(tolerance * estimate * slope, Q_TOLERANCE * root.wallAdmittance.re) &&
        cubic * (a * b + b * c + c * a) < Q_TOLERANCE * slope;
      if (isAccurate || Math.max(a, b, c) < 3 * spacing) return root;
    }
    // Samples too close together would turn rounding errors into slope.
    const isClear = (frequency: Hertz): boolean =>
      samples.every((sample) => Math.abs(sample.frequency - frequency) > 0.45 * spacing);
    next = [0, 1, -1, 2].map((steps) => estimate + steps * spacing).find(isClear) ?? estimate - 2 * spacing;
  }
  return null;
}
