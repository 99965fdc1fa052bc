import type { Design, Layer } from '../../design/design.ts';
import { add, complex, div, mul, ONE, scale, sqrt, sub, ZERO, type Complex } from '../../numerics/complex.ts';
import { permittivity } from '../admittance.ts';

/** The medium around a thin patch on a wide board. */
export interface Stack {
  readonly substrate: Layer;
  /** From the patch upwards, to the cover or to open air. Neighbours differ in their material. */
  readonly above: readonly Layer[];
  readonly covered: boolean;
}

const AIR = { epsR: 1, tanDelta: 0 };
const isSameMaterial = (a: Omit<Layer, 'thickness'>, b: Layer): boolean =>
  a.epsR === b.epsR && a.tanDelta === b.tanDelta;

export function stackOf(design: Design): Stack {
  const covered = design.gap < Infinity;
  const air = design.layers.reduce((left, layer) => left - layer.thickness, design.gap - design.thickness);
  const hasAir = covered && air > 1e-9 * design.gap;
  const above: Layer[] = [];
  for (const layer of hasAir ? [...design.layers, { ...AIR, thickness: air }] : design.layers) {
    const below = above.at(-1);
    if (below && isSameMaterial(below, layer))
      above[above.length - 1] = { ...layer, thickness: below.thickness + layer.thickness };
    else above.push(layer);
  }
  if (!covered && above.length > 0 && isSameMaterial(AIR, above[above.length - 1])) above.pop();
  return {
    substrate: { thickness: design.thickness, epsR: design.epsR, tanDelta: design.tanDelta },
    above,
    covered,
  };
}

/** For Re z ≥ 0. */
function tanh(z: Complex): Complex {
  if (z.re > 19) return ONE;
  const decay = Math.exp(-2 * z.re);
  if (z.im === 0) return complex((1 - decay) / (1 + decay));
  const inverse = 1 / (1 + decay * (decay + 2 * Math.cos(2 * z.im)));
  return complex((1 - decay * decay) * inverse, 2 * decay * Math.sin(2 * z.im) * inverse);
}

/** The impedance at the near end of a line of impedance `own` that ends in `load`. */
const throughLine = (load: Complex, own: Complex, tanhLength: Complex): Complex =>
  load === ZERO
    ? mul(own, tanhLength)
    : mul(own, div(add(load, mul(own, tanhLength)), add(own, mul(load, tanhLength))));

const inParallel = (a: Complex, b: Complex): Complex => div(mul(a, b), add(a, b));

export interface SheetImpedances {
  readonly tm: Complex;
  readonly te: Complex;
}

/**
 * Z_TM and Z_TE = 1/(Y_down + Y_up) that a current sheet in the patch's plane sees, at x = κa and `size` = k0·a,
 * both in units of 1/(jωε0·a). With γ in units of 1/a, a layer is a line of impedance γ/εr or −size²/γ.
 */
export function sheetImpedances(stack: Stack, radius: number): (x: Complex, size: number) => SheetImpedances {
  const toLine = (layer: Layer): { eps: Complex; inverseEps: Complex; length: number } => ({
    eps: permittivity(layer),
    inverseEps: div(ONE, permittivity(layer)),
    length: layer.thickness / radius,
  });
  const substrate = toLine(stack.substrate);
  const downwards = stack.above.map(toLine).reverse();
  return (x, size) => {
    const xSquared = mul(x, x);
    const sizeSquared = size * size;
    let tm = ZERO;
    let te = ZERO;
    if (!stack.covered) {
      tm = sqrt(sub(xSquared, complex(sizeSquared)));
      te = div(ONE, tm);
    }
    for (const { eps, inverseEps, length } of downwards) {
      const gamma = sqrt(sub(xSquared, scale(eps, sizeSquared)));
      const tanhLength = tanh(scale(gamma, length));
      tm = throughLine(tm, mul(gamma, inverseEps), tanhLength);
      te = throughLine(te, div(ONE, gamma), tanhLength);
    }
    const gamma = sqrt(sub(xSquared, scale(substrate.eps, sizeSquared)));
    const tanhLength = tanh(scale(gamma, substrate.length));
    return {
      tm: inParallel(tm, mul(mul(gamma, substrate.inverseEps), tanhLength)),
      te: scale(inParallel(te, div(tanhLength, gamma)), -sizeSquared),
    };
  };
}
