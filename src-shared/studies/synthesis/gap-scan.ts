import type { Antenna } from '../../antenna/antenna.ts';
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import { stackHeight } from '../../design/design.ts';
import type { Band, Hertz, Metres } from '../../design/units.ts';
import type { Complex } from '../../numerics/complex.ts';
import { linspace } from '../../numerics/grid.ts';
import { resolveModel } from '../../walls/wall.ts';
import { worstInBand, type WorstPoint } from '../worst-in-band.ts';
import type { Requirement } from './requirement.ts';
import type { Trial } from './trial.ts';

export interface GapPoint extends WorstPoint {
  readonly gap: Metres;
}

/** How many gaps to solve at first, and how many more at most for each purpose. */
const EFFORT = { fast: { first: 17, more: 60 }, fem: { first: 5, more: 6 } };
const MAX_CUT_ONS = 8;

export const impedanceOver = (antenna: Antenna, band: Band): ((frequency: Hertz) => Complex) =>
  band.low === band.high ? (frequency) => antenna.impedanceAt(frequency) : antenna.impedanceCurve(band);

/** The worst S11 in the band, gap by gap, solved more densely where that matters. */
export class GapScan {
  /** In ascending order of gap. */
  readonly points: GapPoint[];
  readonly #trial: Trial;
  readonly #requirement: Requirement;
  readonly #more: number;

  constructor(trial: Trial, requirement: Requirement, alsoAt: readonly Metres[] = []) {
    const effort = EFFORT[resolveModel(trial.design, trial.solver.model) === 'fem' ? 'fem' : 'fast'];
    this.#trial = trial;
    this.#requirement = requirement;
    this.#more = effort.more;
    const gaps = new Set([...this.#firstGaps(effort.first), ...alsoAt]);
    this.points = [...gaps].sort((a, b) => a - b).map((gap) => this.#solve(gap));
    // A hump between two gaps may rise as far above them as they differ from their neighbours.
    this.#split(
      (left, right) =>
        (Math.max(left.magnitude, right.magnitude) +
          2 * Math.abs(left.magnitude - right.magnitude) -
          this.worst.magnitude) *
        Number(this.#isHump(left) || this.#isHump(right)),
      1e-3,
    );
  }

  get worst(): GapPoint {
    return this.points.reduce((worst, point) => (point.magnitude > worst.magnitude ? point : worst));
  }

  /** The ranges of gap over which |S11| stays at or below `limit`. */
  rangesWithin(limit: number): { low: Metres; high: Metres }[] {
    const passes = (point: GapPoint): boolean => point.magnitude <= limit;
    // A narrow pass can hide beside the lowest of several failing points.
    this.#split((left, right) => {
      const step = Math.abs(left.magnitude - right.magnitude);
      const mayCross = passes(left) !== passes(right) || this.#isDip(left) || this.#isDip(right);
      return mayCross ? step : step / 10;
    }, 4e-3);
    const crossing = (a: GapPoint, b: GapPoint | undefined): Metres =>
      b ? a.gap + ((b.gap - a.gap) * (limit - a.magnitude)) / (b.magnitude - a.magnitude) : a.gap;
    const ranges: { low: Metres; high: Metres }[] = [];
    this.points.forEach((point, i) => {
      if (!passes(point)) return;
      const [before, after] = [this.points[i - 1], this.points[i + 1]];
      if (!before || !passes(before)) ranges.push({ low: crossing(point, before), high: point.gap });
      if (!after || !passes(after)) ranges[ranges.length - 1].high = crossing(point, after);
    });
    return ranges;
  }

  #neighbours(point: GapPoint): GapPoint[] {
    const i = this.points.indexOf(point);
    return i > 0 && i < this.points.length - 1 ? [this.points[i - 1], this.points[i + 1]] : [];
  }

  #isHump(point: GapPoint): boolean {
    return this.#neighbours(point).filter(({ magnitude }) => magnitude < point.magnitude).length === 2;
  }

  #isDip(point: GapPoint): boolean {
    return this.#neighbours(point).filter(({ magnitude }) => magnitude > point.magnitude).length === 2;
  }

  /** Halves the most urgent interval, for as long as one is more urgent than `threshold`. */
  #split(urgency: (left: GapPoint, right: GapPoint) => number, threshold: number): void {
    const { points } = this;
    for (let added = 0; added < this.#more; added++) {
      const urgencies = points
        .slice(1)
        .map((right, i) => (right.gap > points[i].gap * 1.0001 ? urgency(points[i], right) : 0));
      const i = urgencies.indexOf(Math.max(threshold, ...urgencies));
      if (i < 0) return;
      points.splice(i + 1, 0, this.#solve((points[i].gap + points[i + 1].gap) / 2));
    }
  }

  /** Evenly spread over the logarithm of the room above the patch, and at the cut-ons. */
  #firstGaps(count: number): Metres[] {
    const { design } = this.#trial;
    const { gaps, band } = this.#requirement;
    if (!gaps || gaps.low === gaps.high) return [design.gap];
    const floor = Math.min(stackHeight(design), 0.95 * gaps.low);
    const inner = [...linspace(Math.log(gaps.low - floor), Math.log(gaps.high - floor), count)].slice(1, -1);
    const halfWave = SPEED_OF_LIGHT / (band.low + band.high);
    const cutOns = Array.from(
      { length: MAX_CUT_ONS },
      (_, l) => (Math.ceil(gaps.low / halfWave) + l - 1e-3) * halfWave,
    );
    return [
      gaps.low,
      gaps.high,
      ...inner.map((room) => floor + Math.exp(room)),
      ...cutOns.filter((gap) => gap > gaps.low && gap < gaps.high),
    ];
  }

  #solve(gap: Metres): GapPoint {
    const { band, portImpedance } = this.#requirement;
    return { gap, ...worstInBand(impedanceOver(this.#trial.antennaAt(gap), band), band, portImpedance, 21) };
  }
}
