import { color } from 'chart.js/helpers';
import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { axisTitle } from '../axis.ts';
import type { Frame } from '../figure.ts';
import { isolated, label } from '../paint.ts';
import { fractionOf, type Scale } from '../scale.ts';
import { ticksOf } from '../ticks.ts';
import type { Axis } from '../types.ts';

/** Both change evenly in lightness, and can be read with the common kinds of colour blindness. */
const SCHEMES = {
  sequential: interpolateViridis,
  diverging: (fraction: number) => interpolateRdBu(1 - fraction),
};
export type ColourScheme = keyof typeof SCHEMES;

export const SHADES = 256;
/** The colour bar with its labels, in lines of text. */
export const BAR_MARGIN = 6;

/** Opaque RGBA bytes for each shade, packed as an ImageData holds them. */
export function shadesOf(scheme: ColourScheme): Uint32Array {
  const bytes = new Uint8Array(4 * SHADES);
  for (let shade = 0; shade < SHADES; shade++) {
    const { r, g, b } = color(SCHEMES[scheme](shade / (SHADES - 1))).rgb;
    bytes.set([r, g, b, 255], 4 * shade);
  }
  return new Uint32Array(bytes.buffer);
}

/** The legend of a colour map, to the right of the plot. */
export function paintColourBar(frame: Frame, axis: Axis, scale: Scale, scheme: ColourScheme): void {
  const { context, theme, area } = frame;
  const line = theme.lineHeight;
  const left = area.left + area.width + 0.7 * line;
  const bottom = area.top + area.height;
  const gradient = context.createLinearGradient(0, bottom, 0, area.top);
  for (let stop = 0; stop <= 32; stop++) gradient.addColorStop(stop / 32, SCHEMES[scheme](stop / 32));
  context.fillStyle = gradient;
  context.fillRect(left, area.top, 0.8 * line, area.height);

  for (const { value, text } of ticksOf(axis, scale, area.height / (2.5 * line))) {
    const place = { x: left + 1.1 * line, y: bottom - area.height * fractionOf(scale, value) };
    label(frame, text, place, theme.muted);
  }
  isolated(context, () => {
    context.translate(area.left + area.width + (BAR_MARGIN - 0.8) * line, area.top + area.height / 2);
    context.rotate(-Math.PI / 2);
    label(frame, axisTitle(axis), { x: 0, y: 0 }, theme.muted, 'center');
  });
}
