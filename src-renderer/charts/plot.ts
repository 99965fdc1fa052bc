import { Chart, LinearScale, LineController, LineElement, LogarithmicScale, PointElement } from 'chart.js';
import type { ChartDataset, ChartOptions, ScaleOptions } from 'chart.js';
import { axisTitle, unitOf } from './axis.ts';
import type { Box, Figure, Frame, Scales, ScaleSettings } from './figure.ts';
import { clipped, isolated } from './paint.ts';
import { fractionOf, valueAt, withEqualAspect, type Scale } from './scale.ts';
import { drawsTheSame } from './steady.ts';
import type { ChartTheme } from './theme.ts';
import { ticksOf } from './ticks.ts';
import type { Axis, Point } from './types.ts';

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale);

/** More lines than this across a tall plot only add clutter. */
const MOST_LEVELS = 12;

export interface Scene {
  readonly figure: Figure;
  readonly settings: ScaleSettings;
  readonly theme: ChartTheme;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
}

function axisOptions(
  axis: Axis,
  scale: Scale,
  tickCount: number,
  { figure, theme }: Scene,
): ScaleOptions<'linear' | 'logarithmic'> {
  const { size } = unitOf(axis);
  const ticks = ticksOf(axis, scale, tickCount);
  const font = { family: theme.fontFamily, size: theme.fontSize };
  const texts = new Map(ticks.map(({ value, text }) => [value / size, text]));
  return {
    type: scale.log ? 'logarithmic' : 'linear',
    display: figure.kind !== 'smith',
    min: scale.min / size,
    max: scale.max / size,
    afterBuildTicks: (built) => void (built.ticks = [...texts.keys()].map((value) => ({ value }))),
    ticks: {
      callback: (value) => texts.get(Number(value)),
      color: theme.muted,
      font,
      autoSkip: false,
      maxRotation: 0,
      padding: 2,
    },
    title: { display: axis.label !== '', text: axisTitle(axis), color: theme.muted, font, padding: 2 },
    grid: {
      color: theme.grid,
      tickColor: theme.border,
      tickLength: 4,
      drawOnChartArea: figure.kind === 'graph',
    },
    border: { color: theme.border },
  };
}

function optionsOf(scene: Scene, scales: Scales): ChartOptions<'line'> {
  const { figure, theme, width, height } = scene;
  const line = theme.lineHeight;
  const margin = figure.kind === 'smith' ? 0 : line / 2;
  return {
    responsive: false,
    maintainAspectRatio: false,
    devicePixelRatio: scene.pixelRatio,
    animation: false,
    parsing: false,
    events: [],
    layout: {
      autoPadding: false,
      padding: { top: margin, right: line * (figure.rightMargin ?? 0) || 2 * margin },
    },
    scales: {
      x: axisOptions(figure.axes.x, scales.x, width / (4 * line) - 1, scene),
      y: {
        ...axisOptions(figure.axes.y, scales.y, Math.min(height / (1.7 * line) - 2, MOST_LEVELS), scene),
        reverse: figure.axes.y.categories !== undefined,
      },
    },
  };
}

function frameOf(
  { figure, theme }: Scene,
  scales: Scales,
  area: Box,
  context: CanvasRenderingContext2D,
): Frame {
  const downwards = (fraction: number): number => (figure.axes.y.categories ? fraction : 1 - fraction);
  return {
    ...scales,
    context,
    theme,
    area,
    toPixel: ({ x, y }) => ({
      x: area.left + area.width * fractionOf(scales.x, x),
      y: area.top + area.height * downwards(fractionOf(scales.y, y)),
    }),
    toValue: ({ x, y }) => ({
      x: valueAt(scales.x, (x - area.left) / area.width),
      y: valueAt(scales.y, downwards((y - area.top) / area.height)),
    }),
  };
}

/** All that the axes are laid out from, but theme and size. Laying out is much of the cost of a redraw. */
function layoutOf({ scene: { figure }, scales }: { scene: Scene; scales: Scales }): unknown {
  return [scales, figure.kind, figure.rightMargin, figure.axes.x, figure.axes.y];
}

/** A figure on a canvas. chart.js lays out and draws the axes and the datasets; the figure paints the rest. */
export class Plot {
  readonly #chart: Chart<'line', Point[]>;
  #shown: { scene: Scene; scales: Scales } | undefined;
  #keepsLayout = false;

  /** `overlay` paints last, and again on `repaint`. */
  constructor(canvas: HTMLCanvasElement, overlay: (frame: Frame) => void) {
    const layer = (paint: (frame: Frame, scene: Scene) => void) => (): void => {
      const { frame } = this;
      const scene = this.#shown?.scene;
      if (frame && scene && !scene.figure.empty) isolated(frame.context, () => paint(frame, scene));
    };
    this.#chart = new Chart(canvas, {
      type: 'line',
      data: { datasets: [] },
      options: {
        responsive: false,
        maintainAspectRatio: false,
        animation: false,
        events: [],
        scales: { x: { type: 'linear' } },
      },
      plugins: [
        {
          id: 'figure',
          beforeLayout: () => !this.#keepsLayout,
          beforeDatasetsDraw: layer((frame, { figure, settings }) =>
            clipped(frame, () => figure.paint(frame, settings)),
          ),
          afterDraw: layer((frame, { figure, settings }) => {
            figure.annotate?.(frame, settings);
            overlay(frame);
          }),
        },
      ],
    });
  }

  get #area(): Box {
    const { left, top, width, height } = this.#chart.chartArea;
    return { left, top, width: Math.max(1, width), height: Math.max(1, height) };
  }

  get frame(): Frame | undefined {
    return this.#shown && frameOf(this.#shown.scene, this.#shown.scales, this.#area, this.#chart.ctx);
  }

  show(scene: Scene): void {
    const chart = this.#chart;
    const { width, height, pixelRatio, figure } = scene;
    if (chart.width !== width || chart.height !== height || chart.currentDevicePixelRatio !== pixelRatio) {
      this.#shown = undefined;
      chart.options.devicePixelRatio = pixelRatio;
      chart.resize(width, height);
    }
    const wanted = figure.scales(scene.settings);
    if (!figure.equalAspect) return this.#update(scene, wanted);
    // The scales depend on the plot's shape, which depends on their labels: repeat until it holds still.
    for (let pass = 0; pass < 3; pass++) {
      const before = this.#area;
      const [x, y] = withEqualAspect(wanted.x, wanted.y, before.width, before.height);
      this.#update(scene, { x, y });
      if (this.#area.width === before.width && this.#area.height === before.height) break;
    }
  }

  repaint(): void {
    this.#chart.draw();
  }

  destroy(): void {
    this.#chart.destroy();
  }

  #update(scene: Scene, scales: Scales): void {
    const { data } = this.#chart;
    const datasets = scene.figure.datasets?.(scales, Math.ceil(scene.width), scene.theme) ?? [];
    // chart.js keeps a dataset's elements for as long as it is the same object.
    data.datasets = datasets.map((next, i): ChartDataset<'line', Point[]> =>
      Object.assign(data.datasets[i] ?? {}, next),
    );
    const shown = { scene, scales };
    this.#keepsLayout =
      this.#shown?.scene.theme === scene.theme && drawsTheSame(layoutOf(this.#shown), layoutOf(shown));
    this.#shown = shown;
    if (!this.#keepsLayout) this.#chart.options = optionsOf(scene, scales);
    this.#chart.update();
  }
}
