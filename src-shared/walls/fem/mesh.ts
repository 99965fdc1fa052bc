import type { Design } from '../../design/design.ts';
import type { Metres } from '../../design/units.ts';
import { ONE, type Complex } from '../../numerics/complex.ts';
import { permittivity } from '../admittance.ts';
import { cornersOf, radiusHolding } from './corners.ts';
import { cornerDegree, waveDegree } from './degrees.ts';
import { faceHeights, guidedWaveDecay, slabsOf, type Slab } from './geometry.ts';
import { absorbingIntervals, absorbs, gradedIntervals, type Interval } from './grid-lines.ts';
import { checkCellCount } from './limits.ts';

export interface MeshSettings {
  readonly order: number;
  /** The free-space wavenumber at the centre of the band. */
  readonly k0: number;
  /** The share of the energy that one cell may miss. */
  readonly tolerance: number;
  /** The slowest radial wave that must be absorbed, as β/k0: small near a cut-on. */
  readonly slowestWave: number;
  /** For a picture of the field: air this far round the antenna, and all the substrate under the patch. */
  readonly margin?: Metres;
}

export interface Cell {
  readonly permittivity: Complex;
  readonly degreeRho: number;
  readonly degreeZ: number;
}

/** A tensor grid on the (ρ, z) half plane, bounded by the axis and by metal. */
export interface Mesh {
  readonly columns: readonly Interval[];
  readonly rows: readonly Interval[];
  /** By column, then row; undefined is metal. */
  readonly cells: readonly (readonly (Cell | undefined)[])[];
  /** The first column beyond the patch, and beyond the board. */
  readonly patchColumns: number;
  readonly boardColumns: number;
  /** The rows that start on the ground plane and on the patch's plane. */
  readonly groundRow: number;
  readonly patchRow: number;
}

const GRADING_RATIO = 5;
/** The innermost cell at a corner holds this many tolerances of energy; its polynomials catch most of that. */
const CORNER_SHARE = 30;
/** A wave's phase error matters this much less than missed energy, since little of the energy travels. */
const WAVE_LENIENCE = 30;
/** Over the board a wave can stand, between patch and rim or underneath, and then its phase counts in full. */
const BOARD_WAVE_LENIENCE = 0.3;
const ABSORBER_LENIENCE = 30;
const LONGEST_PHASE = 3;

/** How far under the patch the fringing field reaches: the first mode that varies with z fades within this. */
function fringeDepth({ thickness, epsR }: Design, { k0, tolerance }: MeshSettings): Metres {
  const decaySquared = (Math.PI / thickness) ** 2 - epsR * (1.3 * k0) ** 2;
  return decaySquared > 0 ? -Math.log(tolerance) / (2 * Math.sqrt(decaySquared)) : Infinity;
}

/** How many doubling intervals damp a wave of wavenumber β, there and back, to the tolerance. */
const absorberCount = (first: Metres, beta: number, tolerance: number): number =>
  Math.ceil(Math.log2(1 - Math.log(WAVE_LENIENCE * tolerance) / (Math.SQRT2 * beta * first)));

export function buildMesh(design: Design, settings: MeshSettings): Mesh {
  const { radius, thickness, copper, boardRadius, gap, standoff, epsR } = design;
  const { order, k0, tolerance, slowestWave, margin } = settings;
  const slabs = slabsOf(design);
  const slabAt = (z: Metres): Slab | undefined => (z > 0 ? slabs.find((slab) => z < slab.top) : undefined);
  const decay = guidedWaveDecay(design, k0);
  const guided = Math.hypot(k0, decay);
  const radialWavenumber = (rho: Metres): number =>
    margin !== undefined && rho < radius
      ? Math.max(guided, k0 * Math.sqrt(epsR))
      : rho < boardRadius
        ? guided
        : k0;
  const uprightWavenumber = (z: Metres): number => Math.max(k0 * Math.sqrt(slabAt(z)?.epsR ?? 1), decay);
  const corners = cornersOf(design)
    .map((corner) => ({ ...corner, smallest: radiusHolding(corner, CORNER_SHARE * tolerance) }))
    .filter((corner) => corner.smallest < Infinity);

  const rim = boardRadius < Infinity ? boardRadius : radius;
  const eighthWave = Math.PI / (4 * radialWavenumber(rim));
  const outerEdge = rim + (margin ?? eighthWave);
  const columns = [
    ...gradedIntervals(
      [...new Set([0, radius, rim, outerEdge])],
      corners.map(({ rho, smallest }) => ({ at: rho, smallest })),
      GRADING_RATIO,
      (rho) => LONGEST_PHASE / radialWavenumber(rho),
    ),
    ...absorbingIntervals(outerEdge, 1, eighthWave, absorberCount(eighthWave, slowestWave * k0, tolerance)),
  ];

  const faces = faceHeights(design);
  const airEighth = Math.PI / (4 * k0);
  if (gap === Infinity) faces.push(faces[faces.length - 1] + (margin ?? airEighth));
  if (standoff === Infinity) faces.unshift(-(margin ?? airEighth));
  // Waves that graze along a large board meet the absorber above it at a shallow angle.
  const openCount = absorberCount(airEighth, k0 / Math.sqrt(1 + (k0 * rim) / 8), tolerance);
  const rows = [
    ...(standoff === Infinity ? absorbingIntervals(faces[0], -1, airEighth, openCount) : []),
    ...gradedIntervals(
      faces,
      corners.map(({ z, smallest }) => ({ at: z, smallest })),
      GRADING_RATIO,
      (z) => LONGEST_PHASE / uprightWavenumber(z),
    ),
    ...(gap === Infinity ? absorbingIntervals(faces[faces.length - 1], 1, airEighth, openCount) : []),
  ];
  checkCellCount(columns.length * rows.length, design, k0);

  const absorberDegree = waveDegree(Math.PI / 2, ABSORBER_LENIENCE * tolerance);
  const middle = ({ from, to }: Interval): Metres => (from + to) / 2;
  const rowDegrees = rows.map((row) =>
    absorbs(row)
      ? absorberDegree
      : waveDegree(uprightWavenumber(middle(row)) * row.length.re, WAVE_LENIENCE * tolerance),
  );
  const innerEdge = margin === undefined ? radius - fringeDepth(design, settings) : 0;
  const cells = columns.map((column) => {
    const rho = middle(column);
    const nearest = rho < radius ? column.to : column.from;
    // An order too high to travel fades away from the patch's edge like a power of ρ.
    const stalled = Math.max(0, order - guided * 1.3 * Math.max(nearest, radius));
    const allowed = tolerance * Math.exp(2 * stalled * Math.abs(Math.log(nearest / radius)));
    const variation = Math.hypot(radialWavenumber(rho), (order + 1) / nearest);
    const columnDegree = absorbs(column)
      ? waveDegree(Math.PI / 2, ABSORBER_LENIENCE * allowed)
      : waveDegree(variation * column.length.re, (rho < rim ? BOARD_WAVE_LENIENCE : WAVE_LENIENCE) * allowed);
    return rows.map((row, j): Cell | undefined => {
      const z = middle(row);
      if (rho < radius && z > 0 && z < thickness + copper && (z > thickness || column.to <= innerEdge))
        return;
      const slab = rho < boardRadius ? slabAt(z) : undefined;
      let [degreeRho, degreeZ] = [columnDegree, rowDegrees[j]];
      for (const corner of corners) {
        degreeRho = Math.max(degreeRho, cornerDegree(corner, 'rho', column, row, allowed));
        degreeZ = Math.max(degreeZ, cornerDegree(corner, 'z', row, column, allowed));
      }
      return { permittivity: slab ? permittivity(slab) : ONE, degreeRho, degreeZ };
    });
  });
  const countBelow = (intervals: Interval[], x: Metres): number =>
    intervals.filter((interval) => middle(interval) < x).length;
  return {
    columns,
    rows,
    cells,
    patchColumns: countBelow(columns, radius),
    boardColumns: countBelow(columns, boardRadius),
    groundRow: countBelow(rows, 0),
    patchRow: countBelow(rows, thickness),
  };
}
