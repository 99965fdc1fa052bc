import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { pointAt, rows } from '../measurement/read/sweep.ts';
import { scenario } from './scenario.ts';
import { field, saved, showView } from './workbench.ts';

const POINTS = Array.from({ length: 121 }, (_, i) => pointAt(2.39e9 + 1e6 * i));
const TOUCHSTONE = `# Hz S RI R 50\n${rows('{hz} {re} {im}', POINTS)}`;

async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((texts) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByRole('tabpanel').dispatchEvent('drop', { dataTransfer });
}

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first().click();
const listed = (page: Page) => page.getByRole('table', { name: 'Measurements' }).locator('tbody tr');

scenario(
  'a batch imports around a question, a broken file and a duplicate, and survives a restart',
  async ({ app }) => {
    const { page } = app;
    await drop(page, {
      'gap-10.s1p': TOUCHSTONE,
      'copy.s1p': TOUCHSTONE,
      'broken.s1p': '# MHz S RI\n2400 0.1 0\n2450 oops 0\n',
      'ratio.csv': `f (MHz),S11\n${rows('{mhz},{swr}')}`,
    });
    const dialog = page.getByRole('dialog');
    await press(page, /^broken\.s1p/);
    await dialog.getByText('Line 3: "oops" is not a number').waitFor();
    await dialog.getByRole('button', { name: 'copy.s1p Duplicate' }).waitFor();
    await press(page, /^ratio\.csv/);
    await dialog.getByLabel('Values are').selectOption({ label: 'Standing wave ratio' });
    await dialog.getByText(/lowest sample −16\.9 dB at 2455 MHz/).waitFor();
    expect(await app.accessibilityFaults()).toEqual([]);
    await press(page, 'Import 2 files');
    await dialog.getByRole('heading', { name: 'broken.s1p' }).waitFor();
    await press(page, 'Cancel');

    await press(page, /^gap-10\.s1p/);
    await page
      .getByRole('table', { name: 'Resonances' })
      .getByText(/^0\.756/)
      .waitFor();
    await press(page, 'Move to the antenna');
    await expect.poll(() => field(page, 'Phase offset (°)').inputValue()).not.toBe('0');
    const phase = await field(page, 'Phase offset (°)').inputValue();
    expect(await app.accessibilityFaults()).toEqual([]);
    await saved(page);

    await app.restart();
    await showView(app.page, 'Measurements');
    await expect
      .poll(() => listed(app.page).allInnerTexts())
      .toEqual([expect.stringMatching(/gap-10\.s1p\s+10 mm/), expect.stringContaining('ratio.csv')]);
    await press(app.page, /^gap-10\.s1p/);
    expect(await field(app.page, 'Phase offset (°)').inputValue()).toBe(phase);
    const original = await app.savedFile(() => press(app.page, 'Save the original file'));
    expect(Buffer.from(original.bytes).toString()).toBe(TOUCHSTONE);
  },
);

scenario('a pasted table asks for its unit, and its reading can be corrected later', async ({ app }) => {
  const { page } = app;
  await showView(page, 'Measurements');
  await press(page, 'Paste…');
  await page.getByRole('dialog').getByRole('textbox').fill('gap\tf (MHz)\n400\t2442,0\nopen\t2397,6');
  await press(page, 'Preview');
  await page.getByLabel('Gap unit').selectOption({ label: 'mil' });
  await press(page, 'Import 1 file');
  const table = page.getByRole('table', { name: 'Rows of the table' });
  await expect.poll(() => table.innerText()).toMatch(/Dip.*10\.16 mm\s+2442\.00\s+open\s+2397\.60/s);

  await press(page, 'Correct the reading…');
  await page.getByLabel('Frequencies are').selectOption({ label: 'Peaks of resistance' });
  await press(page, 'Apply');
  await table.getByText('Peak of resistance').waitFor();
  expect(await listed(page).count()).toBe(1);
});
