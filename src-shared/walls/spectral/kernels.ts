import type { Layer } from '../../design/design.ts';
import type { Metres } from '../../design/units.ts';
import {
  complex,
  complexAt,
  div,
  mul,
  ONE,
  scale,
  setComplex,
  sqrt,
  type Complex,
  type ComplexArray,
} from '../../numerics/complex.ts';
import { permittivity } from '../admittance.ts';
import type { PathNode } from './path.ts';
import type { Stack } from './stack.ts';

/** The path's weights times Z_TM/x and Z_TE·x at one frequency. All orders share them. */
export interface Kernels {
  readonly tm: ComplexArray;
  readonly te: ComplexArray;
}

/** Four arrays in one allocation, which costs more than the arithmetic on a few nodes. */
function emptyKernels(count: number): Kernels {
  const all = new Float64Array(4 * count);
  const part = (index: number): Float64Array => all.subarray(index * count, (index + 1) * count);
  return { tm: { re: part(0), im: part(1) }, te: { re: part(2), im: part(3) } };
}

/** For Re z ≥ 0. */
function tanh(re: number, im: number): Complex {
  const decay = re > 19 ? 0 : Math.exp(-2 * re);
  const isReal = im === 0 || decay === 0;
  const inverse = 1 / (1 + decay * (decay + 2 * (isReal ? 1 : Math.cos(2 * im))));
  return complex((1 - decay * decay) * inverse, isReal ? 0 : 2 * decay * Math.sin(2 * im) * inverse);
}

/** Carries the load at node `i` through a line of impedance Z: Z·(load + Z·t)/(Z + load·t), t = tanh(γ·length). */
function throughLine({ re, im }: ComplexArray, i: number, own: Complex, t: Complex): void {
  const top = complex(re[i] + own.re * t.re - own.im * t.im, im[i] + own.re * t.im + own.im * t.re);
  const bottom = complex(own.re + re[i] * t.re - im[i] * t.im, own.im + re[i] * t.im + im[i] * t.re);
  const inverse = 1 / (bottom.re * bottom.re + bottom.im * bottom.im);
  const ratioRe = (top.re * bottom.re + top.im * bottom.im) * inverse;
  const ratioIm = (top.im * bottom.re - top.re * bottom.im) * inverse;
  re[i] = own.re * ratioRe - own.im * ratioIm;
  im[i] = own.re * ratioIm + own.im * ratioRe;
}

/** Turns the impedances at the far side of a slab into those at its near side. In units of 1/a, γ = √(x² − ε·size²). */
function throughSlab(
  { tm, te }: Kernels,
  path: readonly PathNode[],
  slab: Layer,
  radius: Metres,
  size: number,
): void {
  const eps = permittivity(slab);
  const inverseEps = div(ONE, eps);
  const length = slab.thickness / radius;
  for (let i = 0; i < path.length; i++) {
    const { x, kind } = path[i];
    if (kind === 'meanY') continue;
    const realSquare = x.re * x.re - eps.re * size * size;
    if (x.im === 0 && eps.im === 0 && realSquare > 0 && tm.im[i] === 0 && te.im[i] === 0) {
      // Most nodes of a lossless solve: the same lines, in real numbers.
      const gamma = Math.sqrt(realSquare);
      const decay = Math.exp(-2 * gamma * length);
      const t = (1 - decay) / (1 + decay);
      const own = gamma * inverseEps.re;
      tm.re[i] = (own * (tm.re[i] + own * t)) / (own + tm.re[i] * t);
      te.re[i] = (te.re[i] + t / gamma) / (1 + te.re[i] * gamma * t);
      continue;
    }
    const gamma = sqrt(
      complex(x.re * x.re - x.im * x.im - eps.re * size * size, 2 * x.re * x.im - eps.im * size * size),
    );
    const t = tanh(gamma.re * length, gamma.im * length);
    throughLine(tm, i, mul(gamma, inverseEps), t);
    throughLine(te, i, div(ONE, gamma), t);
  }
}

/** up ← factor·up·down/(up + down) at node `i`. */
function inParallel({ re, im }: ComplexArray, down: ComplexArray, i: number, factor: Complex): void {
  const top = complex(re[i] * down.re[i] - im[i] * down.im[i], re[i] * down.im[i] + im[i] * down.re[i]);
  const result = mul(factor, div(top, complex(re[i] + down.re[i], im[i] + down.im[i])));
  re[i] = result.re;
  im[i] = result.im;
}

/**
 * Z_TM and Z_TE = 1/(Y_down + Y_up) are what a current sheet in the patch's plane sees, at x = κa and `size` = k0·a.
 * In units of 1/(jωε0·a), a slab is a line of impedance γ/εr or −size²/γ; the −size² is applied last.
 */
export function kernelsOn(path: readonly PathNode[], stack: Stack, radius: Metres, size: number): Kernels {
  // A metal plate is a load of zero.
  const up = emptyKernels(path.length);
  const down = emptyKernels(path.length);
  for (let i = 0; !stack.covered && i < path.length; i++) {
    const { x } = path[i];
    const gamma = sqrt(complex(x.re * x.re - x.im * x.im - size * size, 2 * x.re * x.im));
    setComplex(up.tm, i, gamma);
    setComplex(up.te, i, div(ONE, gamma));
  }
  for (const slab of [...stack.above].reverse()) throughSlab(up, path, slab, radius, size);
  throughSlab(down, path, stack.substrate, radius, size);

  for (let i = 0; i < path.length; i++) {
    const { x, weight, kind } = path[i];
    if (kind === 'meanY') {
      // It shares x and its weight with the node before it.
      setComplex(up.tm, i, complexAt(up.tm, i - 1));
      setComplex(up.te, i, complexAt(up.te, i - 1));
    } else {
      inParallel(up.tm, down.tm, i, div(weight, x));
      inParallel(up.te, down.te, i, scale(mul(weight, x), -size * size));
    }
  }
  return up;
}
