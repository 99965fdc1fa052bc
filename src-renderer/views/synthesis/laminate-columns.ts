import { fromSi, toSi, type Decibels, type Unit } from '../../../src-shared/design/units.ts';
import type { Candidate, LaminateRow } from '../../../src-shared/studies/synthesis/compare-laminates.ts';
import { fixed, matchLevel, PERFECT_MATCH } from '../../ui/format.ts';
import type { Column } from '../../ui/types.ts';

export const candidateOf = ({ candidate }: LaminateRow): Candidate | undefined =>
  typeof candidate === 'string' ? undefined : candidate;

/** What is wrong with a row, or worth knowing before it is chosen. */
export const remarksOf = ({ candidate }: LaminateRow): string[] =>
  typeof candidate === 'string' ? [candidate] : candidate.cautions;

function figure(
  header: string,
  decimals: number,
  read: (candidate: Candidate) => number | null,
): Column<LaminateRow> {
  const sortBy = (row: LaminateRow): number | null => {
    const candidate = candidateOf(row);
    return candidate ? read(candidate) : null;
  };
  return { header, numeric: true, sortBy, text: (row) => fixed(sortBy(row), decimals) };
}

export function laminateColumns(unit: Unit, limit: Decibels): Column<LaminateRow>[] {
  const decimals = unit === 'mm' ? 3 : 1;
  const s11 = figure('Worst S11 (dB)', 1, ({ worstS11 }) => Math.max(PERFECT_MATCH, worstS11));
  const slope = figure(
    `Gap sensitivity (MHz/${unit})`,
    unit === 'mm' ? 2 : 3,
    ({ gapSlope }) => gapSlope && fromSi(gapSlope * toSi(1, unit), 'MHz'),
  );
  return [
    { header: 'Laminate', text: ({ material }) => material.name, sortBy: ({ material }) => material.name },
    {
      header: `Thickness (${unit})`,
      numeric: true,
      text: ({ thickness, isStandard }) =>
        `${isStandard ? '' : '* '}${fixed(fromSi(thickness, unit), decimals)}`,
      sortBy: ({ thickness }) => thickness,
    },
    figure(`Radius (${unit})`, decimals, ({ radius }) => fromSi(radius, unit)),
    figure('Bandwidth (MHz)', 1, ({ bandwidth }) => bandwidth && fromSi(bandwidth, 'MHz')),
    figure('Efficiency (%)', 1, ({ efficiency }) => 100 * efficiency),
    // What counts is its size, whichever way the resonance moves.
    {
      ...slope,
      sortBy: (row) => (typeof slope.sortBy?.(row) === 'number' ? Math.abs(Number(slope.sortBy(row))) : null),
    },
    {
      ...s11,
      text: (row) => matchLevel(candidateOf(row)?.worstS11),
      tone: (row) => ((candidateOf(row)?.worstS11 ?? 0) <= limit ? undefined : 'bad'),
    },
  ];
}
