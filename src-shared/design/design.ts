import type { Metres } from './units.ts';

export interface Layer {
  readonly thickness: Metres;
  readonly epsR: number;
  readonly tanDelta: number;
}

/** An antenna and its housing, in SI. `Infinity` stands for a wide board and for an open side. */
export interface Design {
  /** Patch radius, a. */
  readonly radius: Metres;
  /** Thickness of the patch's metal; 0 is an ideally thin patch. */
  readonly copper: Metres;
  /** In S/m. */
  readonly conductivity: number;
  readonly epsR: number;
  readonly tanDelta: number;
  /** Substrate thickness, h. */
  readonly thickness: Metres;
  /** Where the substrate and the layers end, b. */
  readonly boardRadius: Metres;
  /** From the patch's centre to the pin's, ρ0. */
  readonly feedOffset: Metres;
  readonly pinDiameter: Metres;
  /** From the top of the copper upwards; air fills the rest. */
  readonly layers: readonly Layer[];
  /** From the antenna's ground plane up to the cover, d. */
  readonly gap: Metres;
  /** From the antenna's ground plane down to the lower plate. */
  readonly standoff: Metres;
}

/** The same design with lossless dielectrics, on which resonance and radiation Q are defined. */
export const withoutDielectricLoss = (design: Design): Design => ({
  ...design,
  tanDelta: 0,
  layers: design.layers.map((layer) => ({ ...layer, tanDelta: 0 })),
});

/** Height above the ground plane of the top of the last layer. */
export const stackHeight = (design: Design): Metres =>
  design.layers.reduce((height, layer) => height + layer.thickness, design.thickness + design.copper);
