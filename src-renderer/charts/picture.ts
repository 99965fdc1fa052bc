import { isolated, paintSwatch } from './paint.ts';
import { Plot, type Scene } from './plot.ts';
import { paintMarkers, type NamedMarker } from './readout.ts';
import type { Coloured, Point, Series, Trace } from './types.ts';

/** In lines of text, so that the picture looks the same from any screen. */
const WIDTH = 60;
const PLOT_HEIGHT = 34;
const PIXELS_WIDE = 1920;

export type LegendEntry = Coloured<Trace> & Pick<Series, 'style'>;

export interface Caption {
  readonly title: string;
  readonly note: string;
  readonly legend: readonly LegendEntry[];
}

/** Where each entry of the legend starts, in rows `width` long. */
function flow(
  context: CanvasRenderingContext2D,
  legend: readonly LegendEntry[],
  width: number,
  line: number,
): Point[] {
  let [x, y] = [0, 0];
  return legend.map(({ label }) => {
    const length = context.measureText(label).width + 3 * line;
    if (x > 0 && x + length > width) [x, y] = [0, y + 1.2 * line];
    x += length;
    return { x: x - length, y };
  });
}

/** The chart as a PNG of a fixed size, with its title, legend and markers. */
export async function renderPicture(
  { figure, settings, theme }: Pick<Scene, 'figure' | 'settings' | 'theme'>,
  { title, note, legend }: Caption,
  markers: readonly NamedMarker[],
): Promise<Uint8Array> {
  const line = theme.lineHeight;
  const [width, height] = [(WIDTH - 2) * line, PLOT_HEIGHT * line];
  const pixelRatio = PIXELS_WIDE / (WIDTH * line);
  const [plotCanvas, canvas] = [document.createElement('canvas'), document.createElement('canvas')];
  const context = canvas.getContext('2d');
  if (!context) throw new Error('no canvas to draw the picture on');

  context.font = theme.font;
  const places = flow(context, legend, width, line);
  const legendTop = height + 5 * line;
  canvas.width = PIXELS_WIDE;
  canvas.height = Math.ceil(pixelRatio * (legendTop + (places.at(-1)?.y ?? -line) + 1.5 * line));
  context.scale(pixelRatio, pixelRatio);
  context.fillStyle = theme.background;
  context.fillRect(0, 0, canvas.width, canvas.height);

  const write = (text: string, x: number, y: number, colour: string, font = theme.font): void =>
    isolated(context, () => {
      Object.assign(context, { font, fillStyle: colour, textBaseline: 'middle' });
      context.fillText(text, x, y, width + line - x);
    });
  write(title, line, 1.4 * line, theme.text, `600 ${1.25 * theme.fontSize}px ${theme.fontFamily}`);
  write(note, line, 2.7 * line, theme.muted);
  legend.forEach((entry, i) => {
    const at = { x: line + places[i].x, y: legendTop + places[i].y };
    paintSwatch({ context, theme }, entry, at, 1.4 * line);
    write(entry.label, at.x + 1.8 * line, at.y, theme.text);
  });

  const plot = new Plot(plotCanvas, (frame) => paintMarkers(figure, markers, frame));
  plot.show({ figure, settings, theme, width, height, pixelRatio });
  context.drawImage(plotCanvas, line, 3.7 * line, width, height);
  plot.destroy();

  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('the picture is too large');
  return new Uint8Array(await blob.arrayBuffer());
}
