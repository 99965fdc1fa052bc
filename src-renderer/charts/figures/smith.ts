import { impedanceOf } from '../../../src-shared/antenna/reflection.ts';
import {
  formatNumber,
  fromSi,
  withMinusSign,
  type Band,
  type Decibels,
  type Ohms,
} from '../../../src-shared/design/units.ts';
import { complex, complexAt, type Complex } from '../../../src-shared/numerics/complex.ts';
import { clamp } from '../../../src-shared/numerics/grid.ts';
import { formatOnAxis } from '../axis.ts';
import type { Column, Figure, Frame, Scales } from '../figure.ts';
import { dot, label, POINT_RADIUS, STALE_OPACITY, stroke, STROKES, tracePath } from '../paint.ts';
import { indexOfLeast, indicesWithin, interpolate, thinCurve } from '../samples.ts';
import { NO_EXTENT, resolveScale } from '../scale.ts';
import type { Axis, Coloured, Point, SmithTrace } from '../types.ts';
import { asPoint, paintSmithGrid, rimRadius } from './smith-grid.ts';

/** Room for the labels outside the rim. */
const REACH = 1.22;
const RE: Axis = { label: 'Re Γ', min: -REACH, max: REACH };
const IM: Axis = { label: 'Im Γ', min: -REACH, max: REACH };
const FREQUENCY: Axis = { label: 'Frequency', unit: 'MHz' };
/** A trace is drawn in steps of this share of the plot's height, or longer ones if it would need too many. */
const FINEST_STEP = 1 / 400;
const MOST_POINTS = 5000;
const EVERYTHING: Band = { low: 0, high: Infinity };

export interface Smith {
  readonly traces: readonly Coloured<SmithTrace>[];
  readonly reference: Ohms;
  /** Lit along the first trace. */
  readonly band?: Band | null;
  /** Drawn as a circle about the centre. */
  readonly limit?: Decibels;
  /** The frequencies shown. */
  readonly span?: Band;
}

/** "48.2 − j3.1 Ω". */
export function formatImpedance({ re, im }: Complex): string {
  if (!Number.isFinite(re + im)) return 'open';
  const decimals = Math.hypot(re, im) < 10 ? 2 : Math.hypot(re, im) < 1000 ? 1 : 0;
  return `${withMinusSign(re.toFixed(decimals))} ${im < 0 ? '−' : '+'} j${Math.abs(im).toFixed(decimals)} Ω`;
}

const within = (trace: SmithTrace, { low, high }: Band): [number, number] =>
  indicesWithin(trace.frequencies, { min: low, max: high });

const reflectionAt = ({ frequencies, s11 }: SmithTrace, frequency: number): Complex =>
  complex(interpolate(frequencies, s11.re, frequency), interpolate(frequencies, s11.im, frequency));

/** The trace from one end of `band` to the other. */
function locus(trace: SmithTrace, band: Band, scales: Scales, most = MOST_POINTS): Point[] {
  const curve = { x: trace.s11.re, y: trace.s11.im };
  const indices = thinCurve(
    curve,
    within(trace, band),
    scales,
    FINEST_STEP * (scales.y.max - scales.y.min),
    most,
  );
  const [first, last] = [band.low, band.high].map((end) =>
    trace.style === 'points' ? [] : [reflectionAt(trace, end)],
  );
  return [...first, ...indices.map((index) => complexAt(trace.s11, index)), ...last].map(asPoint);
}

function paintTrace(trace: Coloured<SmithTrace>, span: Band, frame: Frame): void {
  const { context, theme } = frame;
  const colour = theme.colour(trace.colour, trace.stale ? STALE_OPACITY : 1);
  const points = locus(trace, span, frame);
  if (trace.style === 'points' || trace.frequencies.length === 1) {
    for (const point of points) dot(context, frame.toPixel(point), POINT_RADIUS / 2, colour);
    return;
  }
  const { width, dash } = STROKES[trace.style ?? 'line'];
  tracePath(frame, points);
  stroke(context, colour, width, dash);
}

function paintTarget({ traces: [first], band, limit }: Smith, frame: Frame): void {
  const { context, theme } = frame;
  if (limit !== undefined) {
    const centre = frame.toPixel({ x: 0, y: 0 });
    const radius = 10 ** (limit / 20) * rimRadius(frame);
    dot(context, centre, radius, theme.colour('pass', 0.07));
    stroke(context, theme.colour('pass'), 1, [4, 3]);
    const above = { x: centre.x, y: centre.y - radius - 0.55 * theme.lineHeight };
    label(frame, `${withMinusSign(formatNumber(limit, 3))} dB`, above, theme.colour('pass'), 'center');
  }
  if (band && first) {
    context.lineCap = 'round';
    tracePath(frame, locus(first, band, frame));
    stroke(context, theme.colour('pass', 0.3), 8);
    context.lineCap = 'butt';
  }
}

function columnsOf(trace: SmithTrace, reference: Ohms): Column[] {
  const impedances = Array.from(trace.frequencies, (_, i) => impedanceOf(complexAt(trace.s11, i), reference));
  return [
    {
      header: `${trace.label}: Frequency (MHz)`,
      values: Array.from(trace.frequencies, (f) => fromSi(f, 'MHz')),
    },
    { header: `${trace.label}: Re S11 in ${reference} Ω`, values: trace.s11.re },
    { header: `${trace.label}: Im S11 in ${reference} Ω`, values: trace.s11.im },
    { header: `${trace.label}: R (Ω)`, values: impedances.map(({ re }) => re) },
    { header: `${trace.label}: X (Ω)`, values: impedances.map(({ im }) => im) },
  ];
}

/** The plane of the reflection coefficient Γ. A marker is a frequency. */
export function smithFigure(smith: Smith): Figure {
  const { traces, reference, span = EVERYTHING } = smith;
  const [first] = traces;
  const [from, to] = first ? within(first, span) : [0, 0];
  const [low, high] = from < to ? [first.frequencies[from], first.frequencies[to - 1]] : [0, 1e9];
  /** The frequency of the sample in sight with the least cost. */
  const best = (among: readonly SmithTrace[], cost: (s11: Point) => number): { x: number } | undefined => {
    const found = among.flatMap((trace) => {
      const costAt = (i: number): number => cost({ x: trace.s11.re[i], y: trace.s11.im[i] });
      const index = indexOfLeast(costAt, ...within(trace, span));
      return index < 0 ? [] : [{ x: trace.frequencies[index], cost: costAt(index) }];
    });
    return found.sort((a, b) => a.cost - b.cost).map(({ x }) => ({ x }))[0];
  };

  return {
    kind: 'smith',
    axes: { x: RE, y: IM },
    markerAxes: { x: FREQUENCY },
    equalAspect: true,
    empty: traces.length === 0,
    scales: ({ x = {}, y = {} }) => ({
      x: resolveScale(RE, NO_EXTENT, x, false),
      y: resolveScale(IM, NO_EXTENT, y, false),
    }),
    paint(frame) {
      paintSmithGrid(frame, reference);
      paintTarget(smith, frame);
      for (const trace of [...traces].reverse()) paintTrace(trace, span, frame);
    },
    landmarks: (scales) => traces.flatMap((trace) => locus(trace, span, scales, 150)),
    markerAt(pixel, frame) {
      const target = frame.toValue(pixel);
      return best(traces, ({ x, y }) => (x - target.x) ** 2 + (y - target.y) ** 2);
    },
    moved: ({ x }, steps) => ({ x: clamp(x + (steps.x * (high - low)) / 200, low, high) }),
    extreme: (which) =>
      best(traces.slice(0, 1), ({ x, y }) => (which === 'lowest' ? 1 : -1) * (x * x + y * y)),
    read: ({ x: frequency }) => ({
      place: formatOnAxis(FREQUENCY, frequency, (high - low || high) / 1000),
      values: traces.flatMap((trace) => {
        const s11 = reflectionAt(trace, frequency);
        if (!Number.isFinite(s11.re + s11.im)) return [];
        const { label, colour, stale, style } = trace;
        return [
          {
            label,
            colour,
            stale,
            style,
            at: asPoint(s11),
            text: formatImpedance(impedanceOf(s11, reference)),
          },
        ];
      }),
    }),
    columns: () => traces.flatMap((trace) => columnsOf(trace, reference)),
  };
}
