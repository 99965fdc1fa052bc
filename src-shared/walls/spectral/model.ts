import type { Design } from '../../design/design.ts';
import type { Hertz } from '../../design/units.ts';
import { cylinderFunctions } from '../../numerics/bessel.ts';
import { div, mul, scale, timesJ, type Complex } from '../../numerics/complex.ts';
import { clamp } from '../../numerics/grid.ts';
import { admittanceFromReflection, freeWavenumber, mediumOf } from '../admittance.ts';
import { layeredCutOns } from '../cut-ons.ts';
import { unseenParts } from '../unseen-parts.ts';
import { MAX_WALL_ORDER, WALL_BAND_RATIO, type Accuracy, type Wall, type WallModel } from '../wall.ts';
import { BasisTable } from './basis.ts';
import { chooseDrive, scaledDriveTransform } from './drive.ts';
import { Galerkin } from './galerkin.ts';
import { kernelsOn, type Kernels } from './kernels.ts';
import { integrationPath, type PathPlan } from './path.ts';
import { stackOf, type Stack } from './stack.ts';

/** Higher orders need a longer path, so each group of orders has its own. */
const ORDER_GROUPS = [5, 16, 48, MAX_WALL_ORDER];
const KERNELS_KEPT = 16;
const SOLVERS_KEPT = 8;

const SETTINGS = {
  normal: { termsPerRoot: 0.75, leastTerms: 4, mostTerms: 48, extraPoints: 0 },
  fine: { termsPerRoot: 1.5, leastTerms: 8, mostTerms: 96, extraPoints: 3 },
};

type Plan = Omit<PathPlan, 'topOrder'> & { readonly terms: number };

const roundLog = (value: number, round: (exponent: number) => number): number =>
  2 ** (round(2 * Math.log2(value)) / 2);

/** The solver's settings for one design and band, rounded to the safe side so that similar designs share them. */
function planFor(stack: Stack, radius: number, centre: Hertz, accuracy: Accuracy): Plan {
  const { termsPerRoot, leastTerms, mostTerms, extraPoints } = SETTINGS[accuracy];
  const slabs = [stack.substrate, ...stack.above];
  const topWavenumber = freeWavenumber(centre * WALL_BAND_RATIO);
  const poleBound = topWavenumber * radius * Math.sqrt(Math.max(...slabs.map(({ epsR }) => epsR)));
  // Near the edge the current varies over the thinnest slab that touches the patch; M terms resolve about a/M².
  const slenderness = radius / Math.min(stack.substrate.thickness, stack.above.at(0)?.thickness ?? Infinity);
  const edgeTerms = clamp(termsPerRoot * Math.sqrt(slenderness), leastTerms, mostTerms);
  // A mode that cuts on brings its pole to the origin.
  const phase =
    topWavenumber * slabs.reduce((sum, { thickness, epsR }) => sum + thickness * Math.sqrt(epsR), 0);
  const lowestSize = freeWavenumber(centre / WALL_BAND_RATIO) * radius;
  return {
    terms: Math.ceil(edgeTerms + Math.max(0, poleBound - 2.5) / 2),
    poleBound: Math.ceil(10 * poleBound) / 10,
    nearestPole: roundLog(lowestSize * (phase > 2 ? 1e-4 : 0.3), Math.floor),
    asymptoticFrom: roundLog(3 * slenderness, Math.ceil),
    extraPoints,
  };
}

/** A path and its basis hold nothing of a design, so a sweep or a yield study builds them once. */
const solvers = new Map<string, Galerkin>();

/** For timing a solve with its set-up. */
export const forgetSpectralSetUp = (): void => solvers.clear();

function solverFor(plan: Plan, highestOrder: number): Galerkin {
  const key = [highestOrder, ...Object.values(plan)].join();
  const known = solvers.get(key);
  if (known) return known;
  const topOrder = highestOrder + 2 * plan.terms;
  const solver = new Galerkin(new BasisTable(integrationPath({ ...plan, topOrder }), topOrder), plan.terms);
  if (solvers.size >= SOLVERS_KEPT) solvers.clear();
  solvers.set(key, solver);
  return solver;
}

interface OrderGroup {
  readonly galerkin: Galerkin;
  readonly kernels: Map<Hertz, Kernels>;
}

/** The exact wall of a thin patch on a wide board, in the Hankel domain. `smoothness` forces the drive's q. */
export function spectralWall(design: Design, centre: Hertz, accuracy: Accuracy, smoothness?: number): Wall {
  const { radius, thickness } = design;
  const stack = stackOf(design);
  const plan = planFor(stack, radius, centre, accuracy);
  const groups: OrderGroup[] = [];

  function admittance(order: number, frequency: Hertz): Complex {
    const groupIndex = ORDER_GROUPS.findIndex((highest) => order <= highest);
    const group = (groups[groupIndex] ??= {
      galerkin: solverFor(plan, ORDER_GROUPS[groupIndex]),
      kernels: new Map(),
    });
    const size = freeWavenumber(frequency) * radius;
    if (group.kernels.size > KERNELS_KEPT) group.kernels.clear();
    const kernels = group.kernels.get(frequency) ?? kernelsOn(group.galerkin.basis.path, stack, radius, size);
    group.kernels.set(frequency, kernels);

    const { wavenumber, waveAdmittance } = mediumOf(design, frequency);
    const edge = scale(wavenumber, radius);
    const drive = smoothness ? { order, edge, smoothness } : chooseDrive(order, edge);
    const transform = scaledDriveTransform(drive);
    // An = (S − Vᵀ·Z⁻¹·V)/((π/2)·ωμ0·h·G(x1)²), with the reaction in units of 1/(jωε0·a).
    const unit = (-2 * radius) / (Math.PI * size * size * thickness);
    const reflection = timesJ(
      scale(div(group.galerkin.reaction(kernels, drive), mul(transform, transform)), unit),
    );
    return admittanceFromReflection(reflection, waveAdmittance, cylinderFunctions(edge, order), order);
  }
  return { admittance };
}

export const spectralModel: WallModel = {
  build: spectralWall,
  features(design, _order, band) {
    const { substrate, above, covered } = stackOf(design);
    return covered ? layeredCutOns([substrate, ...above], band) : [];
  },
  rootTolerance: (accuracy) => (accuracy === 'fine' ? 1e-8 : 1e-7),
  ignoredParts: (design) => [
    ...(design.boardRadius < Infinity ? ['the board’s edge'] : []),
    ...unseenParts(design),
  ],
};
