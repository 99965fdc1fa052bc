import { MU_0, SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { Design } from '../../design/design.ts';
import type { Hertz } from '../../design/units.ts';
import { div, ONE, scale, sub, timesJ, type Complex } from '../../numerics/complex.ts';
import { freeWavenumber } from '../admittance.ts';
import type { Wall } from '../wall.ts';
import { System } from './assembly.ts';
import { plateCutOns } from './features.ts';
import { withoutSlivers } from './geometry.ts';
import { checkHeight, checkWork } from './limits.ts';
import { buildMesh, type MeshSettings } from './mesh.ts';
import { radialWaveStiffness } from './radial-wave.ts';

/** Building one costs a sixth of a solve, and keeping one a few megabytes. */
const SYSTEMS_KEPT = 4;
/** Below this k0·a rounding would swamp the electric energy, and the wall is a plain capacitor or inductor. */
const STATIC_SIZE = 3e-3;
/** An order that cannot resonate in the band has no Q to magnify its error. */
const OFF_RESONANCE_LENIENCE = 15;

export const staticBelow = ({ radius }: Design): Hertz =>
  (STATIC_SIZE * SPEED_OF_LIGHT) / (2 * Math.PI * radius);

/** β/k0 of the plate mode nearest its cut-on, rounded down to a power of two so that few meshes serve a band. */
export function slowestWave(design: Design, frequency: Hertz): number {
  const ratios = plateCutOns(design, { low: 0.85 * frequency, high: 1.15 * frequency }).map((cutOn) =>
    Math.sqrt(Math.abs(1 - (cutOn.frequency / frequency) ** 2)),
  );
  return 2 ** Math.max(-14, Math.floor(Math.log2(Math.min(0.5, ...ratios))));
}

export function buildSystem(design: Design, settings: MeshSettings): System {
  checkHeight(design, settings.k0);
  const system = new System(buildMesh(design, settings), settings.order);
  checkWork(system.cost.work, design, settings.k0);
  return system;
}

/** The exact wall of a real board, by finite elements. `tolerance` is about the relative error of the resonance. */
export class FemWall implements Wall {
  private readonly design: Design;
  private readonly staticBelow: Hertz;
  private readonly k0: number;
  private readonly tolerance: number;
  private readonly systems = new Map<string, System>();

  constructor(design: Design, centre: Hertz, tolerance: number) {
    this.design = withoutSlivers(design);
    this.staticBelow = staticBelow(design);
    this.k0 = freeWavenumber(Math.max(centre, this.staticBelow));
    this.tolerance = tolerance;
  }

  /**
   * A sheet of current under the patch's edge sees the wall and the radial wave in parallel:
   * Yn + Y_wave = h/(jωμ0·a·W), W being the voltage that the equations give for it.
   */
  admittance(order: number, frequency: Hertz): Complex {
    if (frequency < this.staticBelow) {
      const ratio = frequency / this.staticBelow;
      return scale(this.admittance(order, this.staticBelow), order === 0 ? ratio : 1 / ratio);
    }
    const { radius, thickness } = this.design;
    const k0 = freeWavenumber(frequency);
    const system = this.systemFor(order, slowestWave(this.design, frequency));
    const outside = sub(div(ONE, system.response(k0)), radialWaveStiffness(system, order, k0));
    return scale(timesJ(outside), -thickness / (2 * Math.PI * frequency * MU_0 * radius));
  }

  private systemFor(order: number, slowestWave: number): System {
    const key = `${order} ${slowestWave}`;
    const known = this.systems.get(key);
    if (known) return known;
    if (this.systems.size >= SYSTEMS_KEPT) this.systems.delete([...this.systems.keys()][0]);
    const tolerance = this.tolerance * (this.canResonate(order) ? 1 : OFF_RESONANCE_LENIENCE);
    const system = buildSystem(this.design, { order, k0: this.k0, tolerance, slowestWave });
    this.systems.set(key, system);
    return system;
  }

  /** Whether the band, with room for the fringe, reaches the first zero of Jn′. */
  private canResonate(order: number): boolean {
    const { radius, thickness, epsR } = this.design;
    const firstZero = order === 0 ? 3.83 : order + 0.81 * Math.cbrt(order);
    return order === 1 || 1.35 * this.k0 * Math.sqrt(epsR) * (radius + thickness) > firstZero;
  }
}
