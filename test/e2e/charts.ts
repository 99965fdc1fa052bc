import type { Page } from 'playwright-core';
import type { App } from './app.ts';
import { showView } from './workbench.ts';

export const chart = (page: Page, title: string) => page.getByRole('figure', { name: title, exact: true });

/** The names in a chart's legend. */
export const legend = async (page: Page, title: string) =>
  (await chart(page, title).locator('li button[aria-pressed]').allInnerTexts()).map((name) => name.trim());

/** Presses keys on a chart, and gives what its active marker then reads. */
export async function pressOnChart(page: Page, title: string, ...keys: string[]) {
  for (const key of keys) await chart(page, title).getByRole('application').press(key);
  return chart(page, title).locator('[aria-live]').textContent();
}

export async function saveChart(app: App, title: string, item: string) {
  await chart(app.page, title).getByRole('button', { name: 'Save and more' }).click();
  return app.savedFile(() => app.page.getByRole('menuitem', { name: item }).click());
}

/** A Touchstone file of a parallel circuit of 40 Ω and Q 60, whose dip is −19.08 dB at `resonance` MHz. */
export function touchstone(resonance: number, points: number) {
  const lines = Array.from({ length: points }, (_, i) => {
    const frequency = 2300 + (300 * i) / (points - 1);
    const [g, b] = [50 / 40, (50 / 40) * 60 * (frequency / resonance - resonance / frequency)];
    const size = (1 + g) ** 2 + b * b;
    return `${frequency} ${(1 - g * g - b * b) / size} ${(-2 * b) / size}`;
  });
  return ['# MHz S RI R 50', ...lines, ''].join('\n');
}

/** Imports measurements, given as text by their file names, and returns to the response. */
export async function importMeasurements(page: Page, files: Record<string, string>) {
  await showView(page, 'Measurements');
  const button = page.getByRole('tabpanel').getByRole('button', { name: /Import|Choose/ });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.first().click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await showView(page, 'Response');
}
