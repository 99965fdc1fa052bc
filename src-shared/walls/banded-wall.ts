import type { Design } from '../design/design.ts';
import type { Band, Hertz } from '../design/units.ts';
import type { Complex } from '../numerics/complex.ts';
import type { Accuracy, Wall, WallFeature, WallModel } from './wall.ts';

/** Top over bottom of each band; less than WALL_BAND_RATIO². */
const BAND_SPAN = 1.6;
const WALLS_KEPT = 2;
const VALUES_KEPT = 4096;

/** A model's wall at any frequency: one wall for each band, the bands counted from `anchor`. It remembers its answers. */
export class BandedWall implements Wall {
  readonly design: Design;
  private readonly model: WallModel;
  private readonly accuracy: Accuracy;
  private readonly anchor: Hertz;
  private readonly walls = new Map<number, Wall>();
  private readonly values = new Map<Hertz, Complex[]>();

  constructor(design: Design, model: WallModel, accuracy: Accuracy, anchor: Hertz) {
    this.design = design;
    this.model = model;
    this.accuracy = accuracy;
    this.anchor = anchor;
  }

  get rootTolerance(): number {
    return this.model.rootTolerance(this.accuracy);
  }

  bandIndex(frequency: Hertz): number {
    return Math.round(Math.log(frequency / this.anchor) / Math.log(BAND_SPAN));
  }

  /** Just inside the band's edges, so that both ends belong to its wall. */
  band(index: number): Band {
    const centre = this.anchor * BAND_SPAN ** index;
    const reach = Math.sqrt(BAND_SPAN) * (1 - 1e-12);
    return { low: centre / reach, high: centre * reach };
  }

  features(order: number, band: Band): WallFeature[] {
    return this.model.features(this.design, order, band);
  }

  admittance(order: number, frequency: Hertz): Complex {
    if (this.values.size > VALUES_KEPT) this.values.clear();
    const known = this.values.get(frequency) ?? [];
    this.values.set(frequency, known);
    return (known[order] ??= this.wallAt(frequency).admittance(order, frequency));
  }

  private wallAt(frequency: Hertz): Wall {
    const index = this.bandIndex(frequency);
    let wall = this.walls.get(index);
    if (!wall) {
      if (this.walls.size >= WALLS_KEPT) this.walls.delete([...this.walls.keys()][0]);
      wall = this.model.build(this.design, this.anchor * BAND_SPAN ** index, this.accuracy);
      this.walls.set(index, wall);
    }
    return wall;
  }
}
