import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createLibrary } from '../../src-main/store/library.ts';
import { openDatabase } from '../../src-main/store/open.ts';
import { App } from '../e2e/app.ts';
import { ensureDisplay, hostKind } from '../e2e/hosts.ts';
import { saved } from '../e2e/workbench.ts';
import { fromRoot, median, type Figure } from './benchmark.ts';

const SLIDER = 'input[aria-label="Gap slider"]';
const DRAWN = 'figure[data-chart="response/s11"] canvas:not(.blank)';

/** Runs in the page: edits as fast as it takes them, each a step of its own to undo. */
async function edit({ slider, count }) {
  const input = document.querySelector(slider);
  const middle = input.valueAsNumber;
  for (let step = 1; step <= count; step++) {
    input.valueAsNumber = middle + (step % 100);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    input.dispatchEvent(new Event('focusout', { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
  }
}

async function memoryOf(app: App) {
  await saved(app.page);
  await app.page.waitForTimeout(2000);
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  const resident = (pid) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024e-6;
  return {
    'window heap': usedSize / 1e6,
    'main process': resident(app.host.process.pid),
    'largest solver': Math.max(...app.solvers().map(resident)),
  };
}

function fillLibrary(folder: string, projects: number, designsEach: number) {
  const file = JSON.parse(readFileSync(fromRoot('resources/examples/paper-antenna.json'), 'utf8'));
  const { database } = openDatabase(join(folder, 'library.sqlite'));
  const library = createLibrary(database);
  database.transaction(() => {
    for (let project = 1; project <= projects; project++) {
      const { id } = library.createProject({ name: `Project ${project}` });
      for (let design = 1; design <= designsEach; design++) {
        const stored = library.createDesign(id, { file: { ...file, name: `Design ${design}` } });
        library.addRevision(stored.id, { name: 'As built', file });
      }
    }
  })();
  database.close();
}

/** From the start of the page's loading to its first chart. */
async function timeLoading(page: Page) {
  await page.addInitScript((drawn) => {
    globalThis.drawnAt = new Promise((resolve) => {
      const look = () =>
        document.querySelector(drawn) ? resolve(performance.now()) : requestAnimationFrame(look);
      look();
    });
  }, DRAWN);
  const times = [];
  for (let run = 0; run < 5; run++) {
    await page.waitForTimeout(2000);
    await page.reload();
    times.push(await page.evaluate(() => globalThis.drawnAt));
  }
  return median(times);
}

async function* opening(app: App, projects: number, designsEach: number): AsyncGenerator<Figure> {
  fillLibrary(app.dataFolder, projects, designsEach);
  const start = performance.now();
  const { database } = openDatabase(join(app.dataFolder, 'library.sqlite'));
  createLibrary(database);
  const checking = performance.now() - start;
  database.close();
  await app.start();
  yield {
    name: `open ${projects} × ${designsEach} designs, to the first chart`,
    value: (checking + (await timeLoading(app.page))) / 1000,
    unit: 's',
    target: 1,
    note: `checking the library: ${checking.toFixed(0)} ms; without starting ${hostKind()}`,
  };
}

async function* editing(app: App): AsyncGenerator<Figure> {
  const { page } = await app.start();
  await page.locator(DRAWN).waitFor();
  await page.evaluate(edit, { slider: SLIDER, count: 2000 });
  const before = await memoryOf(app);
  await page.evaluate(edit, { slider: SLIDER, count: 10_000 });
  for (const [part, size] of Object.entries(await memoryOf(app))) {
    const note = `from ${before[part].toFixed(1)} MB`;
    yield { name: `growth over 10,000 edits, ${part}`, value: size - before[part], unit: 'MB', note };
  }
}

export default async function* figures(): AsyncGenerator<Figure> {
  const stopDisplay = hostKind() === 'Chromium' ? undefined : await ensureDisplay();
  const measures = [(app) => opening(app, 100, 10), (app) => opening(app, 1, 1000), editing];
  try {
    for (const measure of measures) {
      const app = new App();
      try {
        yield* measure(app);
        if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
      } finally {
        await app.dispose();
      }
    }
  } finally {
    stopDisplay?.();
  }
}
