import { clamp } from '../../../src-shared/numerics/grid.ts';
import { axisTitle, formatOnAxis, unitOf } from '../axis.ts';
import type { Figure, Frame, Marker, ScaleSettings } from '../figure.ts';
import { label, stroke, tracePath } from '../paint.ts';
import { extentOf, indexOfLeast, lowerBound } from '../samples.ts';
import { fractionOf, resolutionAt, resolveScale, valueAt, type Scale } from '../scale.ts';
import type { Axis, Outline, ScalarField } from '../types.ts';
import { BAR_MARGIN, paintColourBar, SHADES, shadesOf, type ColourScheme } from './colour-scale.ts';

/** A larger plot is painted at this many pixels a side and stretched. */
const MAX_IMAGE_SIDE = 900;
const STEPS = 100;

export interface FieldMap {
  readonly x: Axis;
  readonly y: Axis;
  readonly value: Axis;
  readonly field: ScalarField;
  readonly outlines: readonly Outline[];
  readonly scheme: ColourScheme;
  readonly equalAspect: boolean;
}

/** A position as an index among `samples`, with a fraction; NaN outside them. */
function indexAmong(samples: ArrayLike<number>, at: number): number {
  if (!(at >= samples[0] && at <= samples[samples.length - 1])) return NaN;
  const after = Math.max(1, lowerBound(samples, at));
  return after - 1 + ((at - samples[after - 1]) / (samples[after] - samples[after - 1]) || 0);
}

/** Bilinear at the fractional indices (u, v); beside a blank, the nearest sample. */
function sample({ x, y, values }: ScalarField, u: number, v: number): number {
  if (Number.isNaN(u + v)) return NaN;
  const width = x.length;
  const i = Math.min(Math.floor(u), width - 2);
  const j = Math.min(Math.floor(v), y.length - 2);
  const at = j * width + i;
  const below = values[at] + (u - i) * (values[at + 1] - values[at]);
  const above = values[at + width] + (u - i) * (values[at + width + 1] - values[at + width]);
  const blended = below + (v - j) * (above - below);
  return Number.isNaN(blended) ? values[Math.round(v) * width + Math.round(u)] : blended;
}

export const fieldAt = (field: ScalarField, x: number, y: number): number =>
  sample(field, indexAmong(field.x, x), indexAmong(field.y, y));

function renderImage({ field, scheme }: FieldMap, colours: Scale, frame: Frame): OffscreenCanvas {
  const side = (length: number): number => clamp(Math.round(length * devicePixelRatio), 1, MAX_IMAGE_SIDE);
  const [width, height] = [side(frame.area.width), side(frame.area.height)];
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const shades = shadesOf(scheme);
  const columns = new Float64Array(width).map((_, i) =>
    indexAmong(field.x, valueAt(frame.x, (i + 0.5) / width)),
  );
  for (let row = 0; row < height; row++) {
    const v = indexAmong(field.y, valueAt(frame.y, 1 - (row + 0.5) / height));
    for (let column = 0; column < width; column++) {
      const value = sample(field, columns[column], v);
      if (Number.isNaN(value)) continue;
      const fraction = fractionOf(colours, clamp(value, colours.min, colours.max));
      pixels[row * width + column] = shades[Math.round(fraction * (SHADES - 1))];
    }
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

function paintOutline({ points, closed, filled, dashed, label: text }: Outline, frame: Frame): void {
  const { context, theme } = frame;
  tracePath(frame, points);
  if (closed || filled) context.closePath();
  context.fillStyle = theme.text;
  if (filled) context.fill();
  // A line on a rim of the opposite tone shows on every colour of the map.
  stroke(context, theme.background, 2.5, dashed ? [4, 3] : []);
  stroke(context, theme.text, 1, dashed ? [4, 3] : []);
  if (!text || points.length === 0) return;
  const { x, y } = frame.toPixel(points[0]);
  label(frame, text, { x: x + 4, y: y - 0.6 * theme.lineHeight }, theme.text);
}

/** A scalar over a plane, in colour. A marker is a point of that plane. */
export function mapFigure(map: FieldMap): Figure {
  const { field } = map;
  const count = field.x.length * field.y.length;
  const placeOf = (index: number): Required<Marker> => ({
    x: field.x[index % field.x.length],
    y: field.y[Math.floor(index / field.x.length)],
  });
  const extents = { linear: extentOf(field.values), log: extentOf(field.values, 0) };
  let colours: Scale | undefined;
  let painted: { view: string; image: OffscreenCanvas } | undefined;

  function colourScale({ value: setting = {} }: ScaleSettings): Scale {
    const { min, max } = setting.log ? extents.log : extents.linear;
    const reach = Math.max(-min, max);
    const extent = map.scheme === 'diverging' && !setting.log ? { min: -reach, max: reach } : { min, max };
    return (colours = resolveScale(map.value, extent, setting, false));
  }

  return {
    kind: 'map',
    axes: map,
    markerAxes: map,
    equalAspect: map.equalAspect,
    rightMargin: BAR_MARGIN,
    empty: count === 0,
    scales: ({ x = {}, y = {} }) => ({
      x: resolveScale(map.x, extentOf(field.x), x, false),
      y: resolveScale(map.y, extentOf(field.y), y, false),
    }),
    paint(frame, settings) {
      const { context, area } = frame;
      const scale = colourScale(settings);
      const view = JSON.stringify([frame.x, frame.y, scale, area]);
      if (painted?.view !== view) painted = { view, image: renderImage(map, scale, frame) };
      context.drawImage(painted.image, area.left, area.top, area.width, area.height);
      for (const outline of map.outlines) paintOutline(outline, frame);
    },
    annotate: (frame, settings) => paintColourBar(frame, map.value, colourScale(settings), map.scheme),
    markerAt: (pixel, frame) => frame.toValue(pixel),
    moved: ({ x, y = 0 }, steps, frame) => ({
      x: valueAt(frame.x, clamp(fractionOf(frame.x, x) + steps.x / STEPS, 0, 1)),
      y: valueAt(frame.y, clamp(fractionOf(frame.y, y) + steps.y / STEPS, 0, 1)),
    }),
    extreme(which) {
      const index = indexOfLeast((i) => (which === 'lowest' ? 1 : -1) * field.values[i], 0, count);
      return index < 0 ? undefined : placeOf(index);
    },
    read({ x, y = 0 }, frame) {
      const value = fieldAt(field, x, y);
      const text = Number.isFinite(value)
        ? formatOnAxis(map.value, value, resolutionAt(colours ?? colourScale({}), value))
        : 'no field';
      const place = [
        formatOnAxis(map.x, x, resolutionAt(frame.x, x)),
        formatOnAxis(map.y, y, resolutionAt(frame.y, y)),
      ].join(', ');
      return {
        place,
        values: [{ label: map.value.label, colour: 'muted', style: 'points', at: { x, y }, text }],
      };
    },
    columns() {
      const filled = Array.from({ length: count }, (_, i) => i).filter((i) => !Number.isNaN(field.values[i]));
      return (['x', 'y', 'value'] as const).map((name) => {
        const { size } = unitOf(map[name]);
        const values = filled.map((i) => (name === 'value' ? field.values[i] : placeOf(i)[name]) / size);
        return { header: axisTitle(map[name]), values };
      });
    },
  };
}
