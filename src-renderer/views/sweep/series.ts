import type { Design } from '../../../src-shared/design/design.ts';
import type { Parameter } from '../../../src-shared/design/parameters.ts';
import type { SweepRow } from '../../../src-shared/studies/sweep/parameter-sweep.ts';
import type { Range, Series, Trace } from '../../charts/types.ts';
import type { SweepResult } from './results.ts';

export interface Sample {
  readonly x: number;
  readonly y: number | undefined;
}

export const modelSamples = (
  rows: readonly SweepRow[],
  result: SweepResult,
  design: Design,
  parameter: Parameter,
): Sample[] =>
  rows.map(({ value, analysis }) => ({
    x: value,
    y: analysis ? result.of(analysis, parameter.set(design, value)) : undefined,
  }));

/** From the rows of the cavity model. */
export const formulaSamples = (rows: readonly SweepRow[], result: SweepResult): Sample[] =>
  rows.map(({ value, formula, analysis }) => ({
    x: value,
    y: formula ? result.ofFormula?.(formula, analysis) : undefined,
  }));

/**
 * A trace through the samples, unless none has a value. An open gap has no place on the axis, so each of its values
 * becomes a level line across `range`.
 */
export function seriesThrough(
  samples: readonly Sample[],
  trace: Trace & Pick<Series, 'style'>,
  range: Range,
): Series[] {
  const placed = samples.filter(({ x }) => x < Infinity);
  const open = samples.flatMap(({ x, y }) => (x === Infinity && Number.isFinite(y) ? [y as number] : []));
  return [
    ...(placed.some(({ y }) => Number.isFinite(y))
      ? [{ ...trace, x: placed.map(({ x }) => x), y: placed.map(({ y }) => y ?? null) }]
      : []),
    ...open.map((y): Series => ({
      ...trace,
      label: `${trace.label}, open`,
      style: trace.style === 'points' ? 'thin' : 'dotted',
      x: [range.min, range.max],
      y: [y, y],
    })),
  ];
}
