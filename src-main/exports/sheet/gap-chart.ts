import { fromSi, type Hertz, type Metres } from '../../../src-shared/design/units.ts';
import type { Point } from '../../../src-shared/drawing/shapes.ts';
import type { LengthUnit } from '../formats.ts';
import type { GapPoint } from '../gap-curve.ts';
import type { ComparedPoint } from '../measured.ts';
import type { Solver } from '../solver.ts';
import { axis } from './axis.ts';
import { spaced, type Block, type Column } from './blocks.ts';
import { legend, Plot, type Look } from './plot.ts';
import { INK, TRACE_COLOURS } from './theme.ts';

const HEIGHT = 150;
const FEW_POINTS = 10;
/** The formula's curve may leave the chart where it is further than this from the model's. */
const FURTHEST_FORMULA = 0.1;

export function gapChart(
  column: Column,
  { antenna: { design, model }, analysis }: Solver,
  curve: readonly GapPoint[],
  readings: readonly ComparedPoint[],
  unit: LengthUnit,
): Block[] {
  const at = (gap: Metres, frequency: Hertz | null): Point => [
    fromSi(gap, unit),
    fromSi(frequency ?? NaN, 'MHz'),
  ];
  const near = (frequency: Hertz | null, resonance: Hertz | null): Hertz | null =>
    frequency && Math.abs(frequency / (resonance ?? analysis.resonance) - 1) < FURTHEST_FORMULA
      ? frequency
      : null;
  const covered = readings.filter(({ gap }) => gap < Infinity);
  const ends = [curve.at(0), curve.at(-1)].flatMap((point) => (point ? [point.gap] : []));
  const own: Look = {
    name: `This design${design.gap < Infinity ? '' : ', open'}`,
    colour: INK.metal,
    mark: 'thin',
  };
  const all: [Look, Point[]][] = [
    [
      { name: `Resonance, ${model} model`, colour: INK.accent },
      curve.map(({ gap, resonance }) => at(gap, resonance)),
    ],
    [
      { name: 'The paper’s formula', colour: INK.muted, mark: 'dashed' },
      curve.map(({ gap, formula, resonance }) => at(gap, near(formula, resonance))),
    ],
    [own, (design.gap < Infinity ? [design.gap] : ends).map((gap) => at(gap, analysis.resonance))],
    [
      { name: 'Measured', colour: TRACE_COLOURS[0], mark: 'dots' },
      covered.map(({ gap, frequency }) => at(gap, frequency)),
    ],
    [
      { name: 'The same, computed', colour: TRACE_COLOURS[0], mark: 'rings' },
      covered.map(({ gap, prediction }) => at(gap, prediction.frequency)),
    ],
  ];
  const series = all.filter(([, points]) => points.some(([, y]) => !Number.isNaN(y)));
  const heading = column.heading('Resonance over gap');
  if (series.length === 0) return [heading, ...column.paragraph('No cover fits over this design.')];
  const points = series.flatMap(([, each]) => each);
  const x = axis(
    `Gap d / ${unit}`,
    points.map(([gap]) => gap),
    10,
  );
  const y = axis(
    'Frequency / MHz',
    points.map(([, frequency]) => frequency),
    7,
  );
  const plot = new Plot(column.width, HEIGHT, x, y);
  if (design.gap < Infinity) {
    const [gap, resonance] = at(design.gap, analysis.resonance);
    plot.add(
      [
        [x.min, resonance],
        [gap, resonance],
        [gap, y.min],
      ],
      own,
    );
  }
  for (const [look, each] of series) plot.add(each, look);
  // Between few points the line is only a guide, so the points are shown.
  if (curve.length <= FEW_POINTS) plot.add(all[0][1], { colour: INK.accent, mark: 'dots' });
  return [
    heading,
    { ...plot.toBlock(), keepWithNext: true },
    ...spaced(3, [
      legend(
        column,
        series.map(([look]) => look),
      ),
    ]),
  ];
}
