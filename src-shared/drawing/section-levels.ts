import { stackHeight, type Design } from '../design/design.ts';

/** Where each surface of the cross-section is drawn, with y downwards. */
export interface Levels {
  /** The cover's underside, or the top of the open air. */
  readonly cover: number;
  /** The top of each layer, from the patch upwards. */
  readonly layers: readonly number[];
  readonly copper: number;
  readonly substrate: number;
  readonly ground: number;
  /** The lower plate's top. */
  readonly plate: number;
}

const COVER = 18;
const GROUND = 118;
const STANDOFF = 32;

/**
 * Heights differ by factors of thousands, so each part gets a visible share of the picture: a floor, and
 * more with the square root of its true height. The order of sizes is kept; their ratio is not.
 */
export function sectionLevels(design: Design): Levels {
  const stack = stackHeight(design);
  const air = Math.min(design.gap - stack, 30 * stack);
  const isFilled = air < 1e-9 * stack;
  const copper = design.copper > 0 ? 5 : 2.5;
  const heights = [design.thickness, ...design.layers.map((layer) => layer.thickness), isFilled ? 0 : air];
  const floors = [15, ...design.layers.map(() => Math.min(5, 48 / design.layers.length)), isFilled ? 0 : 8];
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const spare = (GROUND - COVER - copper - sum(floors)) / sum(heights.map(Math.sqrt));
  const [thickness, ...above] = heights.map((height, i) => floors[i] + spare * Math.sqrt(height));
  const substrate = GROUND - thickness;
  return {
    cover: COVER,
    layers: design.layers.map((_, i) => substrate - copper - sum(above.slice(0, i + 1))),
    copper: substrate - copper,
    substrate,
    ground: GROUND,
    plate: design.standoff > 0 ? GROUND + STANDOFF : GROUND,
  };
}
