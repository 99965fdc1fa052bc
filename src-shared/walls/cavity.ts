import { Y_0 } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Hertz } from '../design/units.ts';
import { cylinderFunctions } from '../numerics/bessel.ts';
import { clausen } from '../numerics/clausen.ts';
import { complex, mul, type Complex } from '../numerics/complex.ts';
import { besselIKProducts } from '../numerics/modified-bessel.ts';
import { freeWavenumber } from './admittance.ts';
import { airCutOns } from './cut-ons.ts';
import { unseenParts } from './unseen-parts.ts';
import { checkModelFits, type Wall, type WallModel } from './wall.ts';

/** The error allowed in Yn, over Y0. The resonance moves by less than this fraction. */
const SUM_TOLERANCE = { normal: 1e-7, fine: 1e-9 };
/** Exactly at a cut-on the peak of bn is infinite; (βa)² stays this far from zero. */
const LEAST_BETA_SQUARED = 1e-14;

/**
 * Tl = (Pn−1 + Pn+1)/2 − (n/(k0·a))²·Pn with Pn = Jn(βa)·Hn(βa), or (2j/π)·In·Kn for an evanescent mode.
 * It equals the bracket of Eq. 3, whose own two terms cancel near β = 0.
 */
function modeTerm(n: number, betaSquared: number, orderRatio: number): Complex {
  const x = Math.sqrt(Math.max(Math.abs(betaSquared), LEAST_BETA_SQUARED));
  if (betaSquared <= 0) {
    const products = besselIKProducts(n, x);
    return complex(0, (2 / Math.PI) * ((products[0] + products[2]) / 2 - orderRatio * products[1]));
  }
  const { j, h } = cylinderFunctions(complex(x), n);
  const below = mul(j[Math.abs(n - 1)], h[Math.abs(n - 1)]);
  const middle = mul(j[n], h[n]);
  const above = mul(j[n + 1], h[n + 1]);
  return complex(
    (below.re + above.re) / 2 - orderRatio * middle.re,
    (below.im + above.im) / 2 - orderRatio * middle.im,
  );
}

/** The paper's wall (Nakamoto et al., Eq. 3): a ring of magnetic current that drives the modes of the empty plates. */
export function cavityWall({ radius, thickness, gap }: Design, tolerance: number): Wall {
  const angle = (Math.PI * thickness) / gap;
  const clausenSum = clausen(angle);
  const [sinAngle, cosAngle] = [Math.sin(angle), Math.cos(angle)];
  const modeStep = (Math.PI * radius) / gap;
  /** A sum of sin(lθ) over any run of l stays below this. */
  const sineSumBound = 1 / Math.sin(angle / 2);

  function admittance(n: number, frequency: Hertz): Complex {
    const size = freeWavenumber(frequency) * radius;
    const orderRatio = (n / size) ** 2;
    // In units of k0·a·Y0, term l is sin(lθ)·Tl/l and tends to j·limit·sin(lθ)/l², which sums to j·limit·Cl2(θ).
    const limit = (1 - orderRatio) / (Math.PI * modeStep);
    const first = modeTerm(n, size * size, orderRatio);
    let conductance = (angle / 2) * first.re;
    let susceptance = (angle / 2) * first.im + limit * clausenSum;
    const asymptoticFrom = (2 * Math.max(size, n, 1)) / modeStep;
    const allowed = (tolerance * Math.max(1, n * orderRatio)) / size;
    for (let l = 1, sine = sinAngle, cosine = cosAngle, smallTerms = 0; smallTerms < 2; l++) {
      const term = modeTerm(n, size * size - (l * modeStep) ** 2, orderRatio);
      const rest = (term.im - limit / l) / l;
      conductance += (sine * term.re) / l;
      susceptance += sine * rest;
      // What is left falls like 1/l⁴, which bounds the tail.
      const tail = Math.abs(rest) * Math.min(sineSumBound, l / 3, (l * l * angle) / 2);
      smallTerms = l < asymptoticFrom || tail > allowed ? 0 : smallTerms + 1;
      const nextSine = sine * cosAngle + cosine * sinAngle;
      cosine = cosine * cosAngle - sine * sinAngle;
      sine = nextSine;
    }
    return complex(size * Y_0 * conductance, size * Y_0 * susceptance);
  }
  return { admittance };
}

export const cavityModel: WallModel = {
  build(design, _centre, accuracy) {
    checkModelFits(design, 'cavity');
    return cavityWall(design, SUM_TOLERANCE[accuracy]);
  },
  features: (design, _order, band) => airCutOns(design.gap, band),
  rootTolerance: () => 1e-8,
  ignoredParts: (design) => [
    ...(design.boardRadius > design.radius ? ['the substrate beyond the patch’s edge'] : []),
    ...(design.layers.length > 0 ? ['the layers above the patch'] : []),
    ...unseenParts(design),
  ],
};
