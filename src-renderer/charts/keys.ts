import type { ChartController } from './controller.svelte.ts';
import type { Frame } from './figure.ts';
import type { Point } from './types.ts';
import type { Direction } from './viewport.svelte.ts';

const ZOOM_STEP = 1.5;
const PAN_STEP = 0.1;
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** As the chart's help lists them. */
export const CONTROLS = [
  ['Zoom', 'Wheel, or Shift and drag a box; over an axis, that axis alone', '+ and −'],
  ['Pan', 'Drag', 'Shift and arrows'],
  ['Fit to the data', '', '0'],
  ['Add a marker', 'Double-click', 'M'],
  ['Move a marker', 'Drag it', 'Arrows; Page Up and Down'],
  ['Marker to the lowest or highest point', '', 'L, H'],
  ['Next marker', '', 'N'],
  ['Remove a marker', 'Double-click it', 'Delete'],
  ['Pin the traces', '', 'P'],
] as const;

function pan({ viewport }: ChartController, frame: Frame, { x, y }: Point): void {
  const { width, height } = frame.area;
  const to = { x: -x * PAN_STEP * width, y: y * PAN_STEP * height };
  viewport.drag(frame, [x ? 'x' : 'y'], { x: 0, y: 0 }, to);
}

function actionFor(event: KeyboardEvent, chart: ChartController, frame: Frame): (() => void) | undefined {
  const { viewport, markers } = chart;
  const { figure } = chart.chart();
  const { active } = markers;
  const directions: Direction[] = figure.kind === 'graph' ? ['x'] : ['x', 'y'];
  const onMarker = (change: () => void) => (): void => {
    change();
    chart.announceMarker();
  };
  const step = (steps: Point): (() => void) =>
    onMarker(() => active && markers.place(figure.moved(active, steps, frame)));
  const search = (which: 'lowest' | 'highest'): (() => void) =>
    onMarker(() => {
      const found = figure.extreme(which, frame);
      if (found) markers.place(found);
    });
  // About the active marker, so that the keys can close in on a dip.
  const zoom = (factor: number) => (): void => {
    const at = active && figure.read(active, frame).values[0]?.at;
    const inSight = at && at.x >= frame.x.min && at.x <= frame.x.max;
    viewport.zoom(frame, directions, factor, inSight ? frame.toPixel(at) : undefined);
  };

  const arrow = ARROWS[event.key];
  if (arrow) return event.shiftKey || !active ? () => pan(chart, frame, arrow) : step(arrow);
  const actions: Partial<Record<string, () => void>> = {
    '+': zoom(ZOOM_STEP),
    '=': zoom(ZOOM_STEP),
    '-': zoom(1 / ZOOM_STEP),
    '0': () => viewport.reset(),
    m: () => chart.addMarker(),
    n: onMarker(() => markers.chooseNext()),
    l: search('lowest'),
    h: search('highest'),
    pageup: step({ x: 10, y: 0 }),
    pagedown: step({ x: -10, y: 0 }),
    delete: onMarker(() => markers.remove(active?.number)),
    backspace: onMarker(() => markers.remove(active?.number)),
  };
  return actions[event.key.toLowerCase()];
}

/** Acts on a key pressed on a chart. Keys with Ctrl, Alt or Meta are the window's. */
export function handleKey(event: KeyboardEvent, chart: ChartController, pin?: () => void): void {
  const { frame } = chart;
  if (!frame || event.ctrlKey || event.altKey || event.metaKey) return;
  const action = event.key.toLowerCase() === 'p' ? pin : actionFor(event, chart, frame);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
