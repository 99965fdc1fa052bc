import type { Shape } from './shapes.ts';

/** Shapes whose origin is put at (x, y), enlarged by `scale`. */
export interface Placed {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly shapes: readonly Shape[];
}

/** A laid-out page, in points. The PDF and its preview are both painted from it. */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly parts: readonly Placed[];
}
