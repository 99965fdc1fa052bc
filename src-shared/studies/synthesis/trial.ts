import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { inputImpedance } from '../../antenna/impedance.ts';
import type { Design } from '../../design/design.ts';
import type { Metres } from '../../design/units.ts';
import { add, scale, sub, ZERO, type Complex } from '../../numerics/complex.ts';
import type { Condition } from './requirement.ts';

/** Between radii closer than this share, a slope would be the solver's own noise. */
const SHORTEST_SECANT = 1e-3;

/**
 * One radius and feed, solved at whichever gaps are asked for. At a fixed frequency the wall changes slowly and
 * smoothly with the radius, even near a cut-on, so a trial also predicts its neighbours without solving again.
 */
export class Trial {
  readonly design: Design;
  readonly solver: SolverOptions;
  /** An earlier trial, which gives the slope of Y1 over the radius. */
  readonly #earlier: Trial | undefined;
  readonly #antennas = new Map<Metres, Antenna>();

  constructor(design: Design, solver: SolverOptions, earlier?: Trial) {
    this.design = design;
    this.solver = solver;
    this.#earlier = earlier;
  }

  /** The trial of another radius or feed. */
  next(design: Design): Trial {
    const change = Math.abs(design.radius / this.design.radius - 1);
    const trial = new Trial(design, this.solver, change > SHORTEST_SECANT ? this : this.#earlier);
    if (change > 0) return trial;
    for (const [gap, antenna] of this.#antennas)
      trial.#antennas.set(gap, antenna.withFeed(design.feedOffset));
    return trial;
  }

  antennaAt(gap: Metres): Antenna {
    const antenna = this.#antennas.get(gap) ?? new Antenna({ ...this.design, gap }, this.solver);
    this.#antennas.set(gap, antenna);
    return antenna;
  }

  /** Y1 under `condition`, as a function of the radius. */
  dominantWall({ gap, frequency }: Condition): (radius: Metres) => Complex {
    const wallOf = (trial: Trial): Complex => trial.antennaAt(gap).wallAdmittance(1, frequency);
    const [here, earlier] = [wallOf(this), this.#earlier];
    const slope = earlier
      ? scale(sub(here, wallOf(earlier)), 1 / (this.design.radius - earlier.design.radius))
      : ZERO;
    return (radius) => add(here, scale(slope, radius - this.design.radius));
  }

  /** Zin under `condition` of a design that differs in radius and feed. It is exact at this trial's radius. */
  predictor(condition: Condition): (design: Design) => Complex {
    const wall = this.antennaAt(condition.gap).wallAt(condition.frequency);
    const dominant = this.dominantWall(condition);
    const others: Complex[] = [];
    return (design) =>
      inputImpedance(design, condition.frequency, (order) =>
        order === 1 ? dominant(design.radius) : (others[order] ??= wall(order)),
      );
  }
}
