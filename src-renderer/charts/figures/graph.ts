import { clamp } from '../../../src-shared/numerics/grid.ts';
import { axisTitle, formatOnAxis, niceStep, unitOf } from '../axis.ts';
import type { Column, Figure, Frame, MarkedValue, Marker, Scales, ScaleSettings } from '../figure.ts';
import { extentOf, indexOfLeast, indicesWithin, interpolate, sampleAt, unionOf } from '../samples.ts';
import { fractionOf, resolutionAt, resolveScale, valueAt, type Scale } from '../scale.ts';
import type { Axis, Coloured, Guide, Point, Range, Series, Values } from '../types.ts';
import { labelGuides, paintGuides } from './guides.ts';
import { datasetOf, isDiscrete, paintFill, pitchOf, pointAt, visiblePoints } from './series.ts';

/** A marker this many pixels from a separate point settles on it. */
const SNAP = 6;
/** Key presses that take a marker across the plot. */
const STEPS = 200;
const EDGE_MARGIN = 0.02;
/** To the readout, covering the bottom of a dip is as bad as covering this many other points. */
const DIP_WEIGHT = 30;

export interface Graph {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Coloured<Series>[];
  readonly guides: readonly Guide[];
}

const floorOf = (setting: { log?: boolean } = {}): number => (setting.log ? 0 : -Infinity);

function horizontalExtent({ x, base, style }: Series, floor: number): Range {
  const { min, max } = extentOf(x, floor);
  if (style === 'rows') return unionOf([{ min, max }, extentOf(base ?? [0], floor)]);
  const margin = style === 'bars' ? pitchOf(x) / 2 : 0;
  return { min: min - margin, max: max + margin };
}

/** Of the samples in sight, so that the vertical scale follows a zoom. */
function verticalExtent(series: Series, across: Scale, floor: number): Range {
  const { x, y, base, style } = series;
  if (isDiscrete(series)) {
    const inSight = Array.from(y, (value, i) => (isWithin(across, sampleAt(x, i)) ? value : null));
    return unionOf([extentOf(inSight, floor), extentOf(style === 'bars' ? (base ?? [0]) : [], floor)]);
  }
  const [from, to] = indicesWithin(x, across);
  const edges = (values: Values): Values => [across.min, across.max].map((at) => interpolate(x, values, at));
  return unionOf(
    (base ? [y, base] : [y]).flatMap((values) => [
      extentOf(values, floor, from, to),
      extentOf(edges(values), floor),
    ]),
  );
}

const isWithin = ({ min, max }: Range, value: number): boolean => value >= min && value <= max;

function scalesOf({ x, y, series }: Graph, settings: ScaleSettings): Scales {
  const width = unionOf(series.map((one) => horizontalExtent(one, floorOf(settings.x))));
  const across = resolveScale(x, width, settings.x ?? {}, series.every(isDiscrete));
  const extents = series.map((one) => verticalExtent(one, across, floorOf(settings.y)));
  const all = unionOf(extents);
  // A point or a level line would be lost on the plot's edge.
  const margin = settings.y?.log ? 0 : EDGE_MARGIN * Math.max(0, all.max - all.min);
  const height = unionOf(
    extents.map(({ min, max }, i) =>
      series[i].style === 'points' || min === max ? { min: min - margin, max: max + margin } : { min, max },
    ),
  );
  return { x: across, y: resolveScale(y, height, settings.y ?? {}, true) };
}

/** One column for each axis of each series; neighbours on the same samples share the first. */
function columnsOf({ x, y, series }: Graph): Column[] {
  const column = (axis: Axis, values: Values, header: string): Column => {
    const { categories } = axis;
    const { size } = unitOf(axis);
    return categories
      ? { header, values: Array.from(values, (value) => categories[value ?? -1] ?? '') }
      : { header, values: Array.from(values, (value) => (value ?? NaN) / size) };
  };
  return series.flatMap((one, index) => {
    const before = series[index - 1]?.x;
    const shared = before?.length === one.x.length && Array.from(one.x).every((at, i) => at === before[i]);
    const named = (axis: Axis, part = ''): string => axisTitle(axis, `${one.label}: ${axis.label}${part}`);
    const baseAxis = one.style === 'rows' ? x : y;
    return [
      ...(shared ? [] : [column(x, one.x, index ? named(x) : axisTitle(x))]),
      column(y, one.y, named(y)),
      ...(one.base ? [column(baseAxis, one.base, named(baseAxis, ', other edge'))] : []),
    ];
  });
}

function landmarksOf(series: Series, scales: Scales): Point[] {
  const points = visiblePoints(series, scales, 60);
  // A bar fills all from its foot to its top.
  if (series.style === 'bars') return points.flatMap((top) => [top, { x: top.x, y: scales.y.min }]);
  const lowest = indexOfLeast((i) => points[i].y, 0, points.length);
  return lowest < 0 ? points : [...points, ...Array<Point>(DIP_WEIGHT).fill(points[lowest])];
}

/** Series over a horizontal axis. A marker is a place on that axis, or on the other where the bars lie level. */
export function graphFigure(graph: Graph): Figure {
  const { series, guides } = graph;
  const [along, up] = series.some(({ style }) => style === 'rows')
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const continuous = series.some((one) => !isDiscrete(one));
  const stops = (scale: Scale): number[] =>
    [...new Set(series.filter(isDiscrete).flatMap((one) => Array.from(one[along], (at) => at ?? NaN)))]
      .filter((at) => isWithin(scale, at))
      .sort((a, b) => a - b);
  const format = (axis: 'x' | 'y', value: number, frame: Frame): string =>
    formatOnAxis(graph[axis], value, resolutionAt(frame[axis], value));

  /** A round value near `at`, so that the place shown is the place read. */
  function rounded(at: number, scale: Scale): Marker {
    const { size } = unitOf(graph[along]);
    const step = size * niceStep(resolutionAt(scale, at) / size);
    return { x: clamp(step * Math.round(at / step), scale.min, scale.max) };
  }

  function valuesAt(one: Coloured<Series>, at: number, frame: Frame): MarkedValue[] {
    const found = isDiscrete(one)
      ? Array.from(one[along], (place, i) => (Math.abs((place ?? NaN) - at) <= 1e-9 * Math.abs(at) ? i : -1))
          .filter((index) => index >= 0)
          .map((index) => pointAt(one, index))
      : [one.y, ...(one.base ? [one.base] : [])].map((y) => ({ x: at, y: interpolate(one.x, y, at) }));
    const { label, colour, stale, style } = one;
    return found
      .filter((point) => Number.isFinite(point[up]))
      .map((point) => ({ label, colour, stale, style, at: point, text: format(up, point[up], frame) }));
  }

  let thinned: { view: string; points: Point[] } | undefined;
  function landmarks(scales: Scales): Point[] {
    const view = JSON.stringify([scales.x, scales.y]);
    if (thinned?.view !== view) thinned = { view, points: series.flatMap((one) => landmarksOf(one, scales)) };
    return thinned.points;
  }

  return {
    kind: 'graph',
    axes: graph,
    markerAxes: { x: graph[along] },
    empty: series.every(({ x }) => x.length === 0),
    scales: (settings) => scalesOf(graph, settings),
    datasets(scales, width, theme) {
      const unit = { x: unitOf(graph.x).size, y: unitOf(graph.y).size };
      return series.flatMap((one) => datasetOf(one, scales, unit, width, theme));
    },
    paint(frame) {
      paintGuides(guides, frame);
      for (const one of series) paintFill(one, frame);
    },
    annotate: (frame) => labelGuides(guides, landmarks(frame), frame),
    landmarks,
    markerAt(pixel, frame) {
      const at = frame.toValue(pixel)[along];
      const places = stops(frame[along]);
      const distance = (i: number): number =>
        Math.abs(frame.toPixel({ x: places[i], y: places[i] })[along] - pixel[along]);
      const nearest = indexOfLeast(distance, 0, places.length);
      if (nearest >= 0 && (!continuous || distance(nearest) <= SNAP)) return { x: places[nearest] };
      return continuous ? rounded(at, frame[along]) : undefined;
    },
    moved(marker, steps, frame) {
      const scale = frame[along];
      const count = steps.x - (along === 'y' ? steps.y : 0);
      const passed = stops(scale).filter((at) => (at - marker.x) * count > 0);
      const stop = count > 0 ? passed[0] : passed.at(-1);
      if (!continuous) return { x: stop ?? marker.x };
      const next = rounded(valueAt(scale, fractionOf(scale, marker.x) + count / STEPS), scale);
      return stop !== undefined && (next.x - stop) * count > 0 ? { x: stop } : next;
    },
    extreme(which, frame) {
      const [first] = series;
      if (!first) return undefined;
      const sign = which === 'lowest' ? 1 : -1;
      const cost = (i: number): number =>
        isWithin(frame[along], sampleAt(first[along], i)) ? sign * sampleAt(first[up], i) : NaN;
      const index = indexOfLeast(cost, 0, first.x.length);
      return index < 0 ? undefined : { x: sampleAt(first[along], index) };
    },
    read: (marker, frame) => ({
      place: format(along, marker.x, frame),
      line: along === 'x' ? marker.x : undefined,
      values: series.flatMap((one) => valuesAt(one, marker.x, frame)),
    }),
    columns: () => columnsOf(graph),
  };
}
