import { stackHeight, type Design, type Layer } from '../../design/design.ts';
import type { Metres } from '../../design/units.ts';

/** A layer or the substrate, by its place above the ground plane. */
export interface Slab extends Layer {
  readonly top: Metres;
}

/** Faces closer than this, in patch radii, are one face: so thin a cell would add only rounding noise. */
const COINCIDENT = 1e-6;

/** The design with vanishing margins, copper and standoffs set to exactly nothing. */
export function withoutSlivers(design: Design): Design {
  const sliver = COINCIDENT * design.radius;
  return {
    ...design,
    boardRadius: design.boardRadius - design.radius < sliver ? design.radius : design.boardRadius,
    copper: design.copper < sliver ? 0 : design.copper,
    standoff: design.standoff < sliver ? 0 : design.standoff,
  };
}

/** The dielectrics beside the patch, upwards. The first layer also fills in beside the copper. */
export function slabsOf(design: Design): Slab[] {
  const { thickness, epsR, tanDelta, copper, layers } = design;
  const slabs: Slab[] = [{ thickness, epsR, tanDelta, top: thickness }];
  for (const [index, layer] of layers.entries()) {
    const filled = layer.thickness + (index === 0 ? copper : 0);
    slabs.push({ ...layer, thickness: filled, top: slabs[index].top + filled });
  }
  return slabs;
}

/** The heights of all horizontal faces, ascending. */
export function faceHeights(design: Design): Metres[] {
  const { thickness, copper, gap, standoff } = design;
  const heights = [0, thickness];
  if (copper > 0) heights.push(thickness + copper);
  if (gap < Infinity) heights.push(gap);
  if (standoff > 0 && standoff < Infinity) heights.push(-standoff);
  for (const { top } of slabsOf(design)) {
    if (heights.every((height) => Math.abs(height - top) >= COINCIDENT * design.radius)) heights.push(top);
  }
  return heights.sort((below, above) => below - above);
}

/** What fills the space between the plates far from the patch, upwards; nothing if a side is open. */
export function outerFilling(design: Design): Pick<Layer, 'thickness' | 'epsR'>[] {
  const { gap, standoff, boardRadius, layers, thickness } = design;
  if (gap + standoff === Infinity) return [];
  if (boardRadius < Infinity) return [{ thickness: gap + standoff, epsR: 1 }];
  const air = gap - (layers.length > 0 ? stackHeight(design) : thickness);
  return [...slabsOf(design), { thickness: Math.max(0, air), epsR: 1 }];
}

/** An upper bound on √(β² − k0²) of any wave that the board guides: how fast such a wave fades in air. */
export function guidedWaveDecay(design: Design, k0: number): number {
  const slabs = slabsOf(design);
  const binding = k0 ** 2 * slabs.reduce((sum, slab) => sum + (slab.epsR - 1) * slab.thickness, 0);
  const densest = Math.max(...slabs.map((slab) => slab.epsR));
  return Math.sqrt(Math.min(k0 ** 2 * (densest - 1), binding ** 2 + binding / design.gap));
}
