import { gaussLegendre } from './quadrature.ts';

/** Clausen's function Cl2(θ) = Σ sin(lθ)/l² = −∫ ln(2·sin(t/2)) dt from 0 to θ, for 0 < θ ≤ π. */
export function clausen(angle: number): number {
  // Without its ln t, which integrates exactly, the integrand is smooth out to 2π.
  const { nodes, weights } = gaussLegendre(9);
  let smooth = 0;
  for (let i = 0; i < nodes.length; i++) {
    const half = (angle * (nodes[i] + 1)) / 4;
    smooth += weights[i] * Math.log(Math.sin(half) / half);
  }
  return angle * (1 - Math.log(angle) - smooth / 2);
}
