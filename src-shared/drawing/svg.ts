import type { Shape } from './shapes.ts';

export type SvgAttributes = Record<string, string | number | undefined>;

/** A shape's attributes on the SVG element that its `kind` names. A label's text is the element's content. */
export function svgAttributes(shape: Shape): SvgAttributes {
  if (shape.kind === 'text') {
    const { x, y, size, fill, anchor, bold } = shape;
    return { x, y, fill, 'font-size': size, 'text-anchor': anchor, 'font-weight': bold ? 600 : undefined };
  }
  const { d, fill = 'none', stroke, width, dash } = shape;
  return { d, fill, stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') };
}
