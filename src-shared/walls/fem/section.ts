import type { Design } from '../../design/design.ts';
import type { Hertz, Metres } from '../../design/units.ts';
import { abs, type ComplexArray } from '../../numerics/complex.ts';
import { freeWavenumber } from '../admittance.ts';
import { basisValues } from './basis.ts';
import type { CellBlock, Dissection } from './dissection.ts';
import { withoutSlivers } from './geometry.ts';
import { absorbs, type Interval } from './grid-lines.ts';
import { componentOf, E_RHO, E_Z, rhoFunctionOf, U, zFunctionOf } from './unknowns.ts';
import { buildSystem, slowestWave, staticBelow } from './wall.ts';

/** |E| of one order on the half plane through the feed, where Eφ vanishes, in V/m for 1 V across the patch's edge. */
export interface HalfSection {
  readonly rho: readonly Metres[];
  readonly z: readonly Metres[];
  /** That at (rho[i], z[j]) is at j·rho.length + i; NaN inside metal. */
  readonly magnitudes: Float64Array;
}

const PICTURE_TOLERANCE = 1e-5;
/** In patch radii: the air that is shown round the board, the step between samples, and how far a picture reaches. */
const MARGIN = 0.6;
const LONGEST_STEP = 0.02;
const REACH = 6;
const LEAST_STEPS = 4;
/** Samples stay just inside their cell, since E jumps at a dielectric's face. */
const INSET = 0.999;

/** The samples of one interval: where they start in the axis's list, and their places from −1 to 1. */
interface Samples {
  readonly first: number;
  readonly places: readonly number[];
}

function sampleAxis(intervals: readonly Interval[], radius: Metres): [Metres[], Samples[]] {
  const positions: Metres[] = [];
  const samples = intervals.map((interval): Samples => {
    const { from, to } = interval;
    const first = positions.length;
    if (absorbs(interval) || from > REACH * radius || to < -REACH * radius) return { first, places: [] };
    const steps = Math.max(LEAST_STEPS, Math.ceil((to - from) / (LONGEST_STEP * radius)));
    const places = Array.from({ length: steps + 1 }, (_, i) => INSET * ((2 * i) / steps - 1));
    positions.push(...places.map((t) => from + ((to - from) * (1 + t)) / 2));
    return { first, places };
  });
  return [positions, samples];
}

const cellsOf = (block: Dissection): CellBlock[] =>
  'halves' in block ? block.halves.flatMap((half) => cellsOf(half.block)) : [block];

/** |E| in a cell, from its 1-D functions at one point. Each component has one broken function, which carries 1/L. */
function magnitudeAt(
  { shapes, unknowns }: CellBlock,
  solution: ComplexArray,
  [alongRho, width]: readonly [Float64Array, Metres],
  [alongZ, height]: readonly [Float64Array, Metres],
): number {
  const re = [0, 0, 0];
  const im = [0, 0, 0];
  shapes.forEach((shape, i) => {
    const component = componentOf(shape);
    if (component === U) return;
    const weight = alongRho[rhoFunctionOf(shape)] * alongZ[zFunctionOf(shape)];
    re[component] += weight * solution.re[unknowns[i]];
    im[component] += weight * solution.im[unknowns[i]];
  });
  return Math.hypot(re[E_RHO] / width, im[E_RHO] / width, re[E_Z] / height, im[E_Z] / height);
}

export function solveSection(given: Design, order: number, frequency: Hertz): HalfSection {
  const design = withoutSlivers(given);
  const k0 = freeWavenumber(Math.max(frequency, staticBelow(design)));
  const system = buildSystem(design, {
    order,
    k0,
    tolerance: PICTURE_TOLERANCE,
    slowestWave: slowestWave(design, frequency),
    margin: MARGIN * design.radius,
  });
  const { solution, response } = system.solve(k0);
  const { columns, rows, cells } = system.mesh;
  const [rho, columnSamples] = sampleAxis(columns, design.radius);
  const [z, rowSamples] = sampleAxis(rows, design.radius);
  const magnitudes = new Float64Array(rho.length * z.length).fill(NaN);
  for (const block of cellsOf(system.root)) {
    const cell = cells[block.column][block.row];
    if (!cell) continue;
    const [across, up] = [columnSamples[block.column], rowSamples[block.row]];
    const [width, height] = [columns[block.column].length.re, rows[block.row].length.re];
    const radial = across.places.map((t) => [basisValues(cell.degreeRho, t), width] as const);
    up.places.forEach((t, j) => {
      const upright = [basisValues(cell.degreeZ, t), height] as const;
      const start = (up.first + j) * rho.length + across.first;
      radial.forEach((at, i) => {
        magnitudes[start + i] = magnitudeAt(block, solution, at, upright) / abs(response);
      });
    });
  }
  return { rho, z, magnitudes };
}
