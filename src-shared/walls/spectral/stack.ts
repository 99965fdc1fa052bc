import type { Design, Layer } from '../../design/design.ts';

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
