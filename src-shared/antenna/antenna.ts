import { withoutDielectricLoss, type Design } from '../design/design.ts';
import { InputError } from '../design/errors.ts';
import { formatFrequency, type Band, type Hertz, type Metres } from '../design/units.ts';
import { complexArray, setComplex, type Complex, type ComplexArray } from '../numerics/complex.ts';
import { BandedWall } from '../walls/banded-wall.ts';
import { WALL_MODELS } from '../walls/models.ts';
import { resolveModel, type Accuracy, type Model, type ModelChoice } from '../walls/wall.ts';
import { idealFrequency } from './ideal-modes.ts';
import { inputImpedance } from './impedance.ts';
import { highestOrder, overOrderLadder, type WallByOrder } from './orders.ts';
import { findResonance, type Resonance } from './resonance.ts';
import { interpolateWall } from './wall-interpolant.ts';

export interface SolverOptions {
  readonly model: ModelChoice;
  readonly accuracy?: Accuracy;
}

export type ImpedanceCurve = (frequency: Hertz) => Complex;

/** Above this Q the conductance is so small a part of Yn that the normal path's error shows in it. */
const FAINT_RADIATION_Q = 3000;

/** What does not depend on the feed, and so is shared by antennas that differ only in it. */
interface WallSolutions {
  lossy?: BandedWall;
  readonly resonances: Resonance[];
}

/** A checked design and a model. Each result is solved when first asked for. */
export class Antenna {
  readonly design: Design;
  readonly model: Model;
  readonly accuracy: Accuracy;
  private solutions: WallSolutions = { resonances: [] };

  constructor(design: Design, { model, accuracy = 'normal' }: SolverOptions) {
    this.design = design;
    this.model = resolveModel(design, model);
    this.accuracy = accuracy;
  }

  /** The frequencies at which the impedance can be asked for. */
  get frequencyRange(): Band {
    const ideal = idealFrequency(this.design);
    return { low: ideal / 1e5, high: 20 * ideal };
  }

  checkRange(band: Band): void {
    const { low, high } = this.frequencyRange;
    if (band.low >= low && band.high <= high) return;
    const outside = band.low >= low ? band.high : band.low;
    throw new InputError(
      `the frequency must be from ${formatFrequency(low, 3)} to ${formatFrequency(high, 3)} for this patch, not ${formatFrequency(outside)}`,
    );
  }

  /** The lossless resonance of TMn1, for orders 0 to 3. */
  resonance(order = 1): Resonance {
    return (this.solutions.resonances[order] ??= this.solveResonance(order));
  }

  /** Yn(f) with the design's lossy dielectrics. */
  wallAdmittance(order: number, frequency: Hertz): Complex {
    return this.lossyWall.admittance(order, frequency);
  }

  /** The lossy wall at one frequency, for any order however high. */
  wallAt(frequency: Hertz): WallByOrder {
    this.checkRange({ low: frequency, high: frequency });
    return overOrderLadder(this.design, frequency, (order) => this.wallAdmittance(order, frequency));
  }

  /** Zin with the wall solved at this very frequency. */
  impedanceAt(frequency: Hertz): Complex {
    return inputImpedance(this.design, frequency, this.wallAt(frequency));
  }

  /**
   * Zin(f) from a wall interpolated over `band`; outside it the wall is solved directly.
   * `spacing`, where known, is the distance between the frequencies that will be asked for.
   */
  impedanceCurve(band: Band, spacing: Hertz = 0): ImpedanceCurve {
    this.checkRange(band);
    const wall = this.lossyWall;
    const pieces = new Map<number, ImpedanceCurve>();
    return (frequency) => {
      if (!(frequency >= band.low && frequency <= band.high)) return this.impedanceAt(frequency);
      const index = wall.bandIndex(frequency);
      let piece = pieces.get(index);
      if (!piece) {
        const { low, high } = wall.band(index);
        piece = this.curveOnOneWall(
          { low: Math.max(low, band.low), high: Math.min(high, band.high) },
          spacing,
        );
        pieces.set(index, piece);
      }
      return piece(frequency);
    };
  }

  /** Zin at each frequency. `report` hears the fraction done. */
  sweep(frequencies: ArrayLike<Hertz>, report?: (fraction: number) => void): ComplexArray {
    const count = frequencies.length;
    const impedances = complexArray(count);
    if (count === 0) return impedances;
    let [low, high] = [Infinity, -Infinity];
    for (let i = 0; i < count; i++)
      [low, high] = [Math.min(low, frequencies[i]), Math.max(high, frequencies[i])];
    const curve = this.impedanceCurve({ low, high }, (high - low) / count);
    for (let i = 0; i < count; i++) {
      setComplex(impedances, i, curve(frequencies[i]));
      report?.((i + 1) / count);
    }
    return impedances;
  }

  /** The same antenna fed elsewhere. The wall is not solved again. */
  withFeed(feedOffset: Metres): Antenna {
    const moved = new Antenna({ ...this.design, feedOffset }, this);
    moved.solutions = this.solutions;
    return moved;
  }

  private get lossyWall(): BandedWall {
    return (this.solutions.lossy ??= this.newWall(this.design, 1));
  }

  private solveResonance(order: number): Resonance {
    const lossless = withoutDielectricLoss(this.design);
    const found = findResonance(this.newWall(lossless, order), order);
    const isFaint =
      this.model === 'spectral' && this.accuracy !== 'fine' && found.qRadiation > FAINT_RADIATION_Q;
    return isFaint ? findResonance(this.newWall(lossless, order, 'fine'), order) : found;
  }

  private newWall(design: Design, order: number, accuracy = this.accuracy): BandedWall {
    return new BandedWall(design, WALL_MODELS[this.model], accuracy, idealFrequency(design, order));
  }

  private curveOnOneWall(band: Band, spacing: Hertz): ImpedanceCurve {
    const { design, lossyWall } = this;
    const lastOrder = highestOrder(design, band.high);
    const interpolants: ((frequency: Hertz) => Complex)[] = [];
    return (frequency) => {
      const solved: WallByOrder = (order) =>
        (interpolants[order] ??= interpolateWall(lossyWall, design, order, band, spacing))(frequency);
      return inputImpedance(design, frequency, overOrderLadder(design, band.high, solved), lastOrder);
    };
  }
}
