import type { Design } from '../design/design.ts';
import { InputError } from '../design/errors.ts';
import type { Band, Hertz } from '../design/units.ts';
import type { Complex } from '../numerics/complex.ts';

export const MODELS = ['cavity', 'spectral', 'fem'] as const;
export const MODEL_CHOICES = ['auto', ...MODELS] as const;
export const ACCURACIES = ['normal', 'fine'] as const;

export type Model = (typeof MODELS)[number];
export type ModelChoice = (typeof MODEL_CHOICES)[number];
export type Accuracy = (typeof ACCURACIES)[number];

/** A wall is asked only about frequencies within this factor of the centre it was built for. */
export const WALL_BAND_RATIO = 1.3;
/** A wall is asked about no higher order. */
export const MAX_WALL_ORDER = 128;

/** All that lies outside the patch's edge, as the radial wave Jn(kρ)·cos nφ under the patch sees it. */
export interface Wall {
  /** Yn(f) = gn + j·bn at ρ = a in siemens, with the design's lossy dielectrics and perfect metal. */
  admittance(order: number, frequency: Hertz): Complex;
}

/** A frequency near which Yn(f) changes fast. */
export interface WallFeature {
  readonly kind: 'cut-on' | 'under-board';
  readonly frequency: Hertz;
}

/** A model is only a way to get Yn(f). */
export interface WallModel {
  build(design: Design, centre: Hertz, accuracy: Accuracy): Wall;
  /** The features of one order within a band, in ascending order, found without solving the wall. */
  features(design: Design, order: number, band: Band): WallFeature[];
  /** The relative error in frequency below which a root is not worth refining. */
  rootTolerance(accuracy: Accuracy): number;
  /** The parts of a design that this model cannot see, in words: "the board's edge". */
  ignoredParts(design: Design): string[];
}

/** `auto` is the fastest model that sees the whole design. */
export function resolveModel(design: Design, choice: ModelChoice): Model {
  if (choice !== 'auto') return choice;
  return design.boardRadius < Infinity || design.copper > 0 || design.standoff > 0 ? 'fem' : 'spectral';
}

export function checkModelFits(design: Design, model: ModelChoice): void {
  if (model !== 'cavity' || design.gap < Infinity) return;
  throw new InputError(
    'the cavity model needs a cover, but housing.gap_mm is "open": give a gap, or use the spectral model',
  );
}
