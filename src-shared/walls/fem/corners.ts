import { stackHeight, type Design } from '../../design/design.ts';
import type { Metres } from '../../design/units.ts';
import { slabsOf } from './geometry.ts';

/** An edge of metal or dielectric, where the field is singular, and a rough model of the energy around it. */
export interface Corner {
  readonly rho: Metres;
  readonly z: Metres;
  /** How far from the edge its singular law holds. */
  readonly reach: Metres;
  /** The share of the resonance's energy that lies within `reach`. */
  readonly share: number;
  /** The energy within r of the edge grows like r to this power. */
  readonly exponent: number;
}

const KNIFE_EDGE = 1;
const RIGHT_ANGLE = 4 / 3;
/** The fringe of a very thin substrate hardly moves the resonance, but Yn itself must stay accurate. */
const LEAST_FRINGE_SHARE = 0.01;

/** Energy per unit area of the half plane at `distance` from a corner, as a share of the whole. */
export function energyDensity({ reach, share, exponent }: Corner, distance: Metres): number {
  return (share / distance ** 2) * (distance < reach ? (distance / reach) ** exponent : 1);
}

/** The distance from a corner within which only `share` of the energy lies. */
export const radiusHolding = (corner: Corner, share: number): Metres =>
  corner.reach * (share / corner.share) ** (1 / corner.exponent);

/** The corners of the substrate and the layers at the board's rim. */
function dielectricCorners(design: Design, patchEdge: Corner): Corner[] {
  const { radius, boardRadius, gap } = design;
  const slabs = slabsOf(design);
  return slabs.flatMap((slab, index) => {
    const distance = Math.hypot(boardRadius - radius, slab.top - design.thickness);
    if (distance === 0 || slab.top >= gap) return [];
    const densest = Math.max(slab.epsR, slabs[index + 1]?.epsR ?? 1);
    const reach = Math.min(distance, slab.thickness);
    // The fringe fades with distance; the wave between the plates only spreads.
    const density =
      energyDensity(patchEdge, distance) +
      (patchEdge.share * radius) / (boardRadius * Math.min(gap, 2 * radius) ** 2);
    const share = density * reach ** 2 * ((densest - 1) / (densest + 1)) ** 2;
    return [{ rho: boardRadius, z: slab.top, reach, share, exponent: RIGHT_ANGLE }];
  });
}

export function cornersOf(design: Design): Corner[] {
  const { radius, thickness, copper, boardRadius, standoff, gap, epsR, layers } = design;
  const share = Math.max(thickness / radius, LEAST_FRINGE_SHARE);
  const loading = Math.max(1, ...layers.map((layer) => (layer.epsR + epsR) / (2 * epsR)));
  const patchEdge = {
    rho: radius,
    z: thickness,
    reach: thickness,
    share: share * loading,
    exponent: KNIFE_EDGE,
  };
  const corners: Corner[] = [patchEdge];
  if (copper > 0) {
    const reach = Math.min(copper, thickness, gap - stackHeight({ ...design, layers: [] }));
    corners.push({
      rho: radius,
      z: thickness + copper,
      reach,
      share: (patchEdge.share * reach) / thickness,
      exponent: RIGHT_ANGLE,
    });
  }
  if (boardRadius < Infinity) corners.push(...dielectricCorners(design, patchEdge));
  if (standoff > 0) {
    const reach = Math.min(Math.max(thickness, standoff), boardRadius / 4);
    const weakening = Math.max(0.2, thickness / (thickness + boardRadius - radius));
    corners.push({
      rho: boardRadius,
      z: 0,
      reach,
      share: (weakening * reach) / boardRadius,
      exponent: KNIFE_EDGE,
    });
  }
  return corners;
}
