import type { Metres } from '../../design/units.ts';
import { complex, polar, add, type Complex } from '../../numerics/complex.ts';
import { clamp } from '../../numerics/grid.ts';

/** A place that the cells of one axis shrink towards. */
export interface Focus {
  readonly at: Metres;
  readonly smallest: Metres;
}

/** One column or row of the grid. */
export interface Interval {
  /** Its ends; an absorbing interval is laid out along the real axis here. */
  readonly from: Metres;
  readonly to: Metres;
  /** Its start and length as the equations see them: complex where it absorbs. */
  readonly start: Complex;
  readonly length: Complex;
}

export const absorbs = (interval: Interval): boolean => interval.length.im !== 0;

/** The lines after `from` up to `to`, whose spacing grows by at most `ratio` from cell to cell away from each focus. */
function gradedLines(from: Metres, to: Metres, foci: readonly Focus[], ratio: number): Metres[] {
  const scaleAt = (x: Metres): Metres =>
    Math.min(...foci.map(({ at, smallest }) => smallest / (ratio - 1) + Math.abs(x - at)));
  const [first, last, length] = [scaleAt(from), scaleAt(to), to - from];
  // Lines are evenly spaced in ∫dx/scale, so they move smoothly with the design and leave no slivers.
  const turn = clamp((last + length - first) / 2, 0, length);
  const rising = Math.log1p(turn / first);
  const total = rising + Math.log1p((length - turn) / last);
  const count = Math.max(1, Math.ceil(total / Math.log(ratio)));
  const lines: Metres[] = [];
  for (let i = 1; i < count; i++) {
    const along = (total * i) / count;
    lines.push(along < rising ? from + first * Math.expm1(along) : to - last * Math.expm1(total - along));
  }
  return [...lines, to];
}

/** Intervals between ascending `faces`, graded towards the foci and no longer than `longestAt` their middle allows. */
export function gradedIntervals(
  faces: readonly Metres[],
  foci: readonly Focus[],
  ratio: number,
  longestAt: (x: Metres) => Metres,
): Interval[] {
  const intervals: Interval[] = [];
  let from = faces[0];
  for (const face of faces.slice(1)) {
    for (const line of gradedLines(from, face, foci, ratio)) {
      for (let left = Math.ceil((line - from) / longestAt((from + line) / 2)); left > 0; left--) {
        const to = left === 1 ? line : from + (line - from) / left;
        intervals.push({ from, to, start: complex(from), length: complex(to - from) });
        from = to;
      }
    }
  }
  return intervals;
}

/** Intervals of complex length first·exp(−jπ/4)·2ⁱ above or below `edge`, ascending. Outgoing waves die in them. */
export function absorbingIntervals(edge: Metres, side: 1 | -1, first: Metres, count: number): Interval[] {
  const intervals = Array.from({ length: count }, (_, i) => {
    const size = first * 2 ** i;
    const offset = side > 0 ? size - first : first - 2 * size;
    return {
      from: edge + offset,
      to: edge + offset + size,
      start: add(complex(edge), polar(offset, -Math.PI / 4)),
      length: polar(size, -Math.PI / 4),
    };
  });
  return side > 0 ? intervals : intervals.reverse();
}
