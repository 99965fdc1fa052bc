import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { reflectionLevel } from '../../../src-shared/antenna/reflection.ts';
import { checkDesign } from '../../../src-shared/design/check.ts';
import { attempt } from '../../../src-shared/design/errors.ts';
import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import { fromSi, type Band } from '../../../src-shared/design/units.ts';
import type { Point } from '../../../src-shared/drawing/shapes.ts';
import { complexAt } from '../../../src-shared/numerics/complex.ts';
import { clamp } from '../../../src-shared/numerics/grid.ts';
import { drawnResponse } from '../../../src-shared/studies/sweep/response.ts';
import type { LengthUnit } from '../formats.ts';
import type { ComparedPoint, Measured, MeasuredTrace } from '../measured.ts';
import type { Solver } from '../solver.ts';
import { axis } from './axis.ts';
import { spaced, type Block, type Column } from './blocks.ts';
import { legend, Plot, type Look } from './plot.ts';
import { levelAxis, measuredLevels, type Overlay } from './response-charts.ts';
import { INK, TRACE_COLOURS } from './theme.ts';

const HEIGHT = 140;
const CURVE_POINTS = 81;

export type DrawnTrace = MeasuredTrace & Overlay;

/** As many traces as there are colours, those at the design's own gap first. */
export function drawnTraces(
  { traces }: Measured,
  { antenna, target }: Solver,
  unit: LengthUnit,
): DrawnTrace[] {
  const isOwn = ({ gap }: MeasuredTrace): number => Number(gap === antenna.design.gap);
  return [...traces]
    .sort((a, b) => isOwn(b) - isOwn(a))
    .slice(0, TRACE_COLOURS.length)
    .map((each, i) => {
      const { reference } = each.trace;
      const ohms = reference === target.portImpedance ? '' : ` in ${reference} Ω`;
      const name = `${formatParameter(PARAMETERS.gap, each.gap, unit)}${ohms}: ${each.measurement.fileName}`;
      return { ...each, name, colour: TRACE_COLOURS[i], mark: 'thin' };
    });
}

/** A few bandwidths beyond the measured and the predicted dips. */
function spanOf(points: readonly ComparedPoint[], { analysis }: Solver): Band {
  const dips = points.flatMap(({ frequency, prediction }) => [frequency, prediction.frequency ?? frequency]);
  const margin = clamp(3 / analysis.q.total, 0.002, 0.2);
  return { low: Math.min(...dips) * (1 - margin), high: Math.max(...dips) * (1 + margin) };
}

function computedLevels({ antenna }: Solver, { board, gap, trace }: MeasuredTrace, span: Band): Point[] {
  const { result } = attempt(() => {
    const isSolved = board.revision === null && gap === antenna.design.gap;
    const moved = isSolved ? antenna : new Antenna(checkDesign({ ...board.design, gap }), board);
    return drawnResponse(moved, CURVE_POINTS, trace.reference, span);
  });
  if (!result) return [];
  return Array.from(result.frequencies, (frequency, i) => [
    fromSi(frequency, 'MHz'),
    reflectionLevel(complexAt(result.impedance, i), trace.reference),
  ]);
}

/** Each trace with the model at the gap of that trace: its curve, or only its dip where the model is slow. */
export function measuredChart(
  column: Column,
  solver: Solver,
  measured: Measured,
  traces: readonly DrawnTrace[],
): Block[] {
  const dipsOf = ({ measurement }: MeasuredTrace): ComparedPoint[] =>
    measured.points.filter((point) => point.measurement === measurement);
  const dips = traces.flatMap(dipsOf);
  if (dips.length === 0) return [];
  const span = spanOf(dips, solver);
  const isSlow = traces.some(({ board }) => board.model === 'fem');
  const computed: Look = {
    name: isSlow ? 'Computed dip' : 'Computed',
    colour: INK.muted,
    mark: isSlow ? 'rings' : 'dashed',
  };
  const series = traces.flatMap((each): [Look, Point[]][] => {
    const predicted = isSlow
      ? dipsOf(each).flatMap(({ prediction: { frequency, shape } }): Point[] =>
          shape ? [[fromSi(frequency, 'MHz'), shape.level]] : [],
        )
      : computedLevels(solver, each, span);
    return [
      [each, measuredLevels(each.trace, span)],
      [{ ...computed, colour: each.colour }, predicted],
    ];
  });
  const x = axis('Frequency / MHz', [fromSi(span.low, 'MHz'), fromSi(span.high, 'MHz')], 12, false);
  const plot = new Plot(
    column.width,
    HEIGHT,
    x,
    levelAxis(
      series.flatMap(([, points]) => points),
      -5,
    ),
  );
  for (const [look, points] of series) plot.add(points, look);
  const hidden = measured.traces.length - traces.length;
  return [
    { ...plot.toBlock(), keepWithNext: true },
    ...spaced(3, [legend(column, [...traces, computed])]),
    ...(hidden > 0
      ? column.footnote(`${traces.length} of the ${measured.traces.length} traces are drawn.`)
      : []),
  ];
}
