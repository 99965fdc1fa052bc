import { execSync } from 'node:child_process';
import type { Page } from 'playwright-core';
import { App } from '../e2e/app.ts';
import { chart, importMeasurements, touchstone } from '../e2e/charts.ts';
import { ensureDisplay, hostKind } from '../e2e/hosts.ts';
import { fromRoot, median, type Figure } from './benchmark.ts';

const WARM_UP = 60;
const RUNS = 60;

/** Milliseconds from each move of a slider, or turn of the wheel, to the end of the frame that shows a new curve. */
async function redrawTimes(page: Page, slider?: string) {
  await chart(page, 'S11').getByRole('button', { name: 'spectral', exact: true }).waitFor();
  const times = await page.evaluate(
    async ({ slider, count }) => {
      const plot = document.querySelector('[data-chart="response/s11"] [role=application]');
      const context = plot.querySelector('canvas').getContext('2d');
      const input = document.querySelector<HTMLInputElement>(`[aria-label="${slider} slider"]`);
      const { left, top, width, height } = plot.getBoundingClientRect();
      const pointer = { clientX: left + width / 2, clientY: top + height / 2, ctrlKey: true, bubbles: true };
      // chart.js draws its lines on a Path2D, so the sum of their corners tells one curve from another.
      const { lineTo } = Path2D.prototype;
      let [sum, shown] = [0, 0];
      Path2D.prototype.lineTo = function (x, y) {
        sum += x + y;
        lineTo.call(this, x, y);
      };
      const times = [];
      for (let i = 0; i < count; i++) {
        // The pause varies, so that moves fall on every part of a frame.
        await new Promise((resolve) => setTimeout(resolve, 80 + (i % 17)));
        const redrawn = new Promise((resolve) => {
          context.clearRect = (...area) => {
            CanvasRenderingContext2D.prototype.clearRect.apply(context, area);
            sum = 0;
            queueMicrotask(() => {
              if (sum !== 0 && sum !== shown) setTimeout(resolve);
              shown = sum || shown;
            });
          };
        });
        const direction = i % 20 < 10 ? 1 : -1;
        const start = performance.now();
        if (input) input.valueAsNumber += 2 * direction;
        (input ?? plot).dispatchEvent(
          input
            ? new Event('input', { bubbles: true })
            : new WheelEvent('wheel', { ...pointer, deltaY: -20 * direction }),
        );
        await redrawn;
        times.push(performance.now() - start);
      }
      Path2D.prototype.lineTo = lineTo;
      return times;
    },
    { slider, count: WARM_UP + RUNS },
  );
  return times.slice(WARM_UP).sort((a, b) => a - b);
}

const figure = (name: string, times: number[]): Figure => ({
  name,
  value: median(times),
  unit: 'ms',
  target: 30,
  note: `9 in 10 within ${times[Math.floor(0.9 * times.length)].toFixed(0)} ms, in ${hostKind()}`,
});

export default async function* () {
  execSync('npm run --silent build:app', { cwd: fromRoot(''), stdio: 'inherit' });
  const closeDisplay = hostKind() === 'Chromium' ? () => {} : await ensureDisplay();
  const app = new App();
  try {
    const { page } = await app.start();
    yield figure('gap slider to redrawn S11', await redrawTimes(page, 'Gap'));
    yield figure(
      'radius slider to redrawn S11, gap sweep following',
      await redrawTimes(page, 'Patch radius'),
    );
    await page.getByLabel('With the gap sweep').uncheck();
    await importMeasurements(page, { 'long.s1p': touchstone(2450, 100_001) });
    await chart(page, 'S11').getByRole('button', { name: 'long.s1p', exact: true }).waitFor();
    yield figure('gap slider to redrawn S11, beside 100,001 points', await redrawTimes(page, 'Gap'));
    yield figure('wheel to redrawn S11 of 100,001 points', await redrawTimes(page));
  } finally {
    await app.dispose();
    closeDisplay();
  }
}
