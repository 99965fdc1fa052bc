import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { chart, importMeasurements, legend, pressOnChart, saveChart, touchstone } from './charts.ts';
import { scenario } from './scenario.ts';
import { enter, field, saved, showView } from './workbench.ts';

const traces = (page: Page, title: string) => expect.poll(() => legend(page, title));
/** What the marker reads once the keys have placed it. */
const marker = (page: Page, title: string, ...keys: string[]) =>
  expect.poll(() => pressOnChart(page, title, ...keys));
const view = (page: Page) => page.getByRole('tabpanel');

async function typeOnChart(page: Page, title: string, label: string, text: string) {
  await chart(page, title).getByRole('button', { name: 'Scales and markers' }).click();
  await page.getByRole('dialog').getByRole('textbox', { name: label }).first().fill(text);
  await page.getByRole('button', { name: 'Done' }).click();
}

scenario('the opening charts take markers, pins and scales, keep them and export them', async ({ app }) => {
  let { page } = app;
  await traces(page, 'Resonance over gap').toEqual(['spectral', 'cavity', 'formula']);
  await marker(page, 'S11', 'l').toMatch(/^M1: 2461\.5 MHz, spectral −13\.6\d dB$/);

  await pressOnChart(page, 'S11', 'p');
  await enter(page, 'Gap', '20');
  await traces(page, 'S11').toEqual(['spectral', 'Pin 1: Gap 10 mm']);
  await typeOnChart(page, 'S11', 'From', '2.1G');
  await saved(page);

  ({ page } = await app.restart());
  await traces(page, 'S11').toEqual(['spectral', 'Pin 1: Gap 10 mm']);
  await marker(page, 'S11', 'n').toMatch(/^M1: 2461\.5 MHz, .*Pin 1: Gap 10 mm −13\.6\d dB$/);
  const [header, first] = (await saveChart(app, 'S11', 'CSV')).bytes.toString().split(/\r?\n/);
  expect(header).toContain('Frequency (MHz),spectral: S11 (dB)');
  expect(first).toMatch(/^2100,-0\.\d+/);
  const picture = await saveChart(app, 'S11', 'PNG');
  expect([picture.name, picture.bytes.readUInt32BE(16)]).toEqual(['S11 - Paper antenna.png', 1920]);

  await view(page).getByText('All four').click();
  await marker(page, 'VSWR', 'n').toMatch(/Pin 1: Gap 10 mm 1\.5[23]/);
  await marker(page, 'Smith chart', 'n').toMatch(/Pin 1: Gap 10 mm 33\.\d \+ j4\.\d Ω/);
  await chart(page, 'VSWR').getByRole('button', { name: 'Remove Pin 1' }).click();
  await traces(page, 'R and X').toEqual(['R, spectral', 'X, spectral']);
});

scenario('measurements lie over the charts, like with like', async ({ app: { page } }) => {
  await importMeasurements(page, {
    'gap-20.s1p': touchstone(2430, 301),
    'dips.csv': 'gap (mm),frequency (MHz)\n5,2500\nopen,2400\n',
  });
  await traces(page, 'S11').toEqual(['spectral', 'spectral at 20 mm', 'gap-20.s1p']);
  await pressOnChart(page, 'S11', 'm');
  await typeOnChart(page, 'S11', 'M1', '2430');
  await marker(page, 'S11', 'n').toContain('gap-20.s1p −19.08 dB');

  const sweep = 'Match frequency over gap';
  await traces(page, sweep).toEqual(expect.arrayContaining(['formula', 'spectral, open', 'dips.csv, open']));
  await pressOnChart(page, sweep, 'm');
  await typeOnChart(page, sweep, 'M1', '20');
  await marker(page, sweep, 'n').toContain('Dips of the traces 2430.0 MHz');

  await showView(page, 'Sweep');
  await traces(page, sweep).toContain('Dips of the traces');
  await view(page).getByLabel('Result').selectOption('resonance');
  await view(page).getByRole('button', { name: 'Show them' }).waitFor();
  await traces(page, 'Resonance over gap').toEqual(['spectral', 'cavity', 'formula']);
});

scenario('the sweep, the field and the models show the paper’s antenna', async ({ app: { page } }) => {
  await showView(page, 'Sweep');
  await chart(page, 'Resonance over gap')
    .getByRole('button', { name: /warning/ })
    .click();
  await page.getByText('A mode of the plates cuts on').waitFor();
  await page.keyboard.press('Escape');
  await view(page).getByLabel('Result').selectOption('s11');
  await view(page).getByLabel('Over', { exact: true }).selectOption('feed_offset');
  await enter(page, 'To', '10');
  await marker(page, 'S11 at the match over feed offset', 'l').toMatch(/^M1: 6\.[01]\d* mm/);

  await showView(page, 'Field');
  // TM11 is strongest at the edge, in line with the pin.
  await marker(page, 'Ez under the patch', 'h').toMatch(/^M1: −?2[12]\.\d+ mm, 0\.0+ mm/);
  await view(page).getByLabel('At', { exact: true }).selectOption('TM21');
  await expect.poll(() => field(page, 'Frequency').inputValue()).toMatch(/^4[01]\d\d\./);

  await showView(page, 'Models');
  const resonances = page.getByRole('table', { name: 'All models' }).locator('td:nth-child(2)');
  await expect
    .poll(async () => (await resonances.allInnerTexts()).map((text) => Math.round(Number(text))))
    .toEqual([2511, 2509, 2461, 2461]);
});
