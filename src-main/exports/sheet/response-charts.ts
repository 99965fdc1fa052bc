import { fromDecibels, reflection, toDecibels } from '../../../src-shared/antenna/reflection.ts';
import {
  fromSi,
  withMinusSign,
  type Band,
  type Decibels,
  type Hertz,
} from '../../../src-shared/design/units.ts';
import type { Point } from '../../../src-shared/drawing/shapes.ts';
import type { Trace } from '../../../src-shared/measurement/types.ts';
import { abs, complexAt } from '../../../src-shared/numerics/complex.ts';
import type { Response } from '../../../src-shared/studies/sweep/response.ts';
import type { Solver } from '../solver.ts';
import { axis, type Axis } from './axis.ts';
import { spaced, type Block, type Column } from './blocks.ts';
import { legend, Plot, type Look } from './plot.ts';
import { smithChart, type Locus } from './smith.ts';
import { INK } from './theme.ts';

export interface Overlay extends Look {
  readonly trace: Trace;
}

const HEIGHT = 178;
/** A deeper dip tells nothing more, and would flatten the rest. */
const LOWEST_LEVEL = -40;
const MOST_DRAWN = 600;

const mhz = (frequency: Hertz): number => fromSi(frequency, 'MHz');

/** The samples in a band. Of a dense trace, the lowest and highest of each run, so that no dip is lost. */
function drawnSamples({ frequencies, magnitude }: Trace, { low, high }: Band): number[] {
  const inside = [...frequencies.keys()].filter((i) => frequencies[i] >= low && frequencies[i] <= high);
  if (inside.length <= MOST_DRAWN) return inside;
  const length = Math.ceil((2 * inside.length) / MOST_DRAWN);
  return Array.from({ length: Math.ceil(inside.length / length) }, (_, run) => {
    const samples = inside
      .slice(run * length, (run + 1) * length)
      .sort((a, b) => magnitude[a] - magnitude[b]);
    return [samples[0], samples[samples.length - 1]].sort((a, b) => a - b);
  }).flat();
}

export const measuredLevels = (trace: Trace, span: Band): Point[] =>
  drawnSamples(trace, span).map((i) => [mhz(trace.frequencies[i]), toDecibels(trace.magnitude[i])]);

/** From 0 dB down to the deepest point, and at least to `reach`. */
export function levelAxis(points: readonly Point[], reach: Decibels): Axis {
  const deepest = points.reduce((least, [, level]) => Math.min(least, level), 0);
  return axis('S11 / dB', [0, Math.min(reach, Math.max(deepest, LOWEST_LEVEL))], 8);
}

/** S11 over frequency beside the Smith chart, with one legend. */
export function responseCharts(
  column: Column,
  solver: Solver,
  response: Response,
  overlays: readonly Overlay[],
): Block[] {
  const { band, limit, portImpedance } = solver.target;
  const { match } = solver.analysis;
  const { frequencies, impedance, model } = response;
  const [low, high] = [frequencies[0], frequencies[frequencies.length - 1]];
  const s11 = Array.from(frequencies, (_, i) => reflection(complexAt(impedance, i), portImpedance));
  const computed: Look = { name: `Computed, ${model} model`, colour: INK.accent };
  const matched: Look = { name: 'Match', colour: INK.accent, mark: 'dots' };
  const limitLook: Look = {
    name: `Limit, ${withMinusSign(String(limit))} dB`,
    colour: INK.fail,
    mark: 'dashed',
  };
  const target: Look = {
    name: 'Target band',
    colour: INK.target,
    mark: band?.low === band?.high ? 'line' : 'area',
  };
  const showsTarget = band !== null && band.high >= low && band.low <= high;
  const showsMatch = match !== null && match.frequency >= low && match.frequency <= high;
  const span = { low, high };

  const levels = (left: Column): Block => {
    const own = s11.map((value, i): Point => [mhz(frequencies[i]), toDecibels(abs(value))]);
    const others = overlays.map(({ trace }) => measuredLevels(trace, span));
    const y = levelAxis([own, ...others].flat(), limit - 2);
    const plot = new Plot(left.width, HEIGHT, axis('Frequency / MHz', [mhz(low), mhz(high)], 7, false), y);
    if (showsTarget)
      plot.add(
        [
          [mhz(band.low), y.min],
          [mhz(band.high), y.max],
        ],
        target,
      );
    plot.add(
      [
        [mhz(low), limit],
        [mhz(high), limit],
      ],
      limitLook,
    );
    others.forEach((points, i) => plot.add(points, overlays[i]));
    plot.add(own, computed);
    if (showsMatch) plot.add([[mhz(match.frequency), match.s11]], matched);
    return plot.toBlock();
  };

  const atMatch = showsMatch ? [reflection(match.impedance, portImpedance)] : [];
  const loci: Locus[] = [
    ...overlays.flatMap(({ trace, colour, mark }) => {
      const { s11: values } = trace;
      return values
        ? [
            {
              colour,
              mark,
              points: drawnSamples(trace, span).map((i): Point => [values.re[i], values.im[i]]),
            },
          ]
        : [];
    }),
    { ...computed, points: s11.map(({ re, im }) => [re, im]) },
    { ...matched, points: atMatch.map(({ re, im }) => [re, im]) },
  ];
  const charts = column.beside(
    (left) => [left.heading('Reflection'), levels(left)],
    (right) => [
      right.heading('Smith chart'),
      smithChart(right.width, HEIGHT, portImpedance, fromDecibels(limit), loci),
    ],
    0.6,
  );
  const looks = [
    computed,
    ...(showsMatch ? [matched] : []),
    limitLook,
    ...(showsTarget ? [target] : []),
    ...overlays,
  ];
  return [{ ...charts, keepWithNext: true }, ...spaced(3, [legend(column, looks)])];
}
