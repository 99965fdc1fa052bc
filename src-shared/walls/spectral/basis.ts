import { complexArray, type Complex, type ComplexArray } from '../../numerics/complex.ts';
import { sphericalBesselJ, sphericalHankel } from '../../numerics/spherical-bessel.ts';
import type { PathNode } from './path.ts';

/** The spherical Bessel functions of every order along a path. They do not depend on frequency. */
export class BasisTable {
  readonly path: readonly PathNode[];
  /** The nodes off the real axis, which come first; only they have imaginary parts. */
  private readonly complexNodes: number;
  private readonly re: Float64Array;
  private readonly im: Float64Array;

  constructor(path: readonly PathNode[], topOrder: number) {
    this.path = path;
    this.complexNodes = path.findIndex(({ x }) => x.im === 0);
    this.re = new Float64Array((topOrder + 1) * path.length);
    this.im = new Float64Array((topOrder + 1) * this.complexNodes);
    const values = complexArray(topOrder + 1);
    path.forEach(({ x, kind }, node) => {
      // An "h2" node is the conjugate of the "h1" node before it, and a "meanY" node shares x with its "meanJ".
      if (kind === 'j') sphericalBesselJ(x, values);
      else if (kind === 'h1' || kind === 'meanJ') sphericalHankel(x, values);
      const realParts = kind === 'meanY' ? values.im : values.re;
      const sign = kind === 'h2' ? -1 : 1;
      for (let p = 0; p <= topOrder; p++) {
        this.re[p * path.length + node] = realParts[p];
        if (node < this.complexNodes) this.im[p * this.complexNodes + node] = sign * values.im[p];
      }
    });
  }

  /** out = weights·f of `order`, node by node. */
  multiply(
    { re: weightRe, im: weightIm }: ComplexArray,
    order: number,
    { re: outRe, im: outIm }: ComplexArray,
  ): void {
    const { re, im, complexNodes } = this;
    const count = this.path.length;
    const reStart = order * count;
    const imStart = order * complexNodes;
    for (let i = 0; i < count; i++) {
      const a = weightRe[i];
      const b = weightIm[i];
      const valueRe = re[reStart + i];
      const valueIm = i < complexNodes ? im[imStart + i] : 0;
      outRe[i] = a * valueRe - b * valueIm;
      outIm[i] = a * valueIm + b * valueRe;
    }
  }

  /** Σ weights·f of `order` over the path. */
  sum({ re: weightRe, im: weightIm }: ComplexArray, order: number): Complex {
    const { re, im, complexNodes } = this;
    const count = this.path.length;
    const reStart = order * count;
    const imStart = order * complexNodes;
    let sumRe = 0;
    let sumIm = 0;
    for (let i = 0; i < complexNodes; i++) {
      sumRe += weightRe[i] * re[reStart + i] - weightIm[i] * im[imStart + i];
      sumIm += weightRe[i] * im[imStart + i] + weightIm[i] * re[reStart + i];
    }
    for (let i = complexNodes; i < count; i++) {
      sumRe += weightRe[i] * re[reStart + i];
      sumIm += weightIm[i] * re[reStart + i];
    }
    return { re: sumRe, im: sumIm };
  }
}
