import { complex, div, type Complex } from '../numerics/complex.ts';

/** One line of a Smith chart's grid, in the plane of the reflection coefficient Γ. */
export interface SmithLine {
  readonly kind: 'resistance' | 'reactance';
  /** Normalised to the port impedance. */
  readonly value: number;
  /** Close enough together to be joined by straight lines. */
  readonly points: readonly Complex[];
  /** On the real axis for a resistance, on the rim for a reactance. */
  readonly labelAt: Complex;
}

export const SMITH_VALUES = [0.2, 0.5, 1, 2, 5] as const;

/** Γ = (z − 1)/(z + 1) for z = r + jx. */
const gamma = (r: number, x: number): Complex => div(complex(r - 1, x), complex(r + 1, x));

/** The rim (r = 0), the real axis (x = 0), and the circle and both arcs of each of `values`. */
export function smithGrid(values: readonly number[] = SMITH_VALUES, segments = 120): SmithLine[] {
  const along = (point: (fraction: number) => Complex): Complex[] =>
    Array.from({ length: segments + 1 }, (_, i) => point(i / segments));
  // A tangent spaces the points evenly along each circle, out to the open circuit.
  const resistances = [0, ...values].map((r): SmithLine => {
    const points = along((t) => gamma(r, (1 + r) * Math.tan(Math.PI * (t - 0.5))));
    return { kind: 'resistance', value: r, points, labelAt: gamma(r, 0) };
  });
  const reactances = [0, ...values, ...values.map((x) => -x)].map((x): SmithLine => {
    const points = along((t) => gamma(Math.hypot(1, x) * Math.tan((Math.PI / 2) * t), x));
    return { kind: 'reactance', value: x, points, labelAt: gamma(0, x) };
  });
  return [...resistances, ...reactances];
}
