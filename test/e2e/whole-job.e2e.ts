import DxfParser from 'dxf-parser';
import { unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { text } from '../exports/fixtures.ts';
import { simulatedTrace } from '../exports/projects.ts';
import type { App } from './app.ts';
import { scenario } from './scenario.ts';
import { chooseFromMenu, enter, field, figure, showView } from './workbench.ts';

const view = (page: Page) => page.getByRole('tabpanel');
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).click();
const value = async (page: Page, label: string) => Number(await field(page, label).inputValue());

/** A simulated sweep of the board in the editor, with no cover, on a laminate of `epsR` and behind 0.8 ns of cable. */
async function benchSweep(page: Page, epsR: number): Promise<string> {
  const board = {
    version: 1,
    patch: { radius_mm: await value(page, 'Patch radius') },
    substrate: { eps_r: epsR, tan_delta: 0.003, thickness_mm: await value(page, 'Substrate thickness') },
    feed: { offset_mm: await value(page, 'Feed offset'), pin_diameter_mm: await value(page, 'Pin diameter') },
  };
  const { frequencies, s11, magnitude } = simulatedTrace(board, 'open');
  const rows = Array.from(frequencies, (frequency, i) => {
    const degrees = (Math.atan2(s11.im[i], s11.re[i]) * 180) / Math.PI - 360 * frequency * 0.8e-9;
    return `${frequency} ${magnitude[i].toFixed(4)} ${(degrees % 360).toFixed(2)}`;
  });
  return `# Hz S MA R 50\n${rows.join('\n')}\n`;
}

async function save(app: App, format: string, extension: string) {
  await view(app.page).getByRole('radio', { name: format }).check();
  return app.savedFile(() => press(app.page, `Save .${extension}`));
}

scenario(
  'the whole job: synthesise, measure, calibrate, resize, check the yield, export',
  async ({ app }) => {
    const { page } = app;
    const verdict = () => figure(page, 'Verdict');

    await chooseFromMenu(page, 'Add', 'New design');
    const dialog = page.getByRole('dialog');
    const entries = { From: '2.435 GHz', To: '2.445 GHz', Gap: '8', Name: 'Tür <b>' };
    for (const [name, typed] of Object.entries(entries))
      await dialog.getByRole('textbox', { name, exact: true }).fill(typed);
    await press(page, 'Create design');
    await dialog.waitFor({ state: 'hidden' });
    await expect.poll(verdict).toBe('Pass');
    const firstRadius = await value(page, 'Patch radius');

    // The laminate turns out 4 % above its data sheet, which puts the prototype 2 % low.
    const epsR = 1.04 * (await value(page, 'Permittivity εr'));
    const buffer = Buffer.from(await benchSweep(page, epsR));
    await showView(page, 'Measurements');
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      view(page)
        .getByRole('button', { name: /^Import/ })
        .click(),
    ]);
    await chooser.setFiles({ name: 'gap-open.s1p', mimeType: 'text/plain', buffer });
    await dialog.getByRole('button', { name: /^Import/ }).click();

    await showView(page, 'Calibration');
    await press(page, /^Calibrate$/);
    await press(page, 'Apply to design');
    await expect.poll(() => value(page, 'Permittivity εr')).toBeCloseTo(epsR, 3);
    await expect.poll(verdict).toBe('Fail');

    await showView(page, 'Synthesis');
    await press(page, /^Synthesise$/);
    await press(page, 'Apply to design');
    await expect.poll(verdict).toBe('Pass');
    const [radius, feed] = [await value(page, 'Patch radius'), await value(page, 'Feed offset')];
    expect(radius / firstRadius).toBeCloseTo(0.98, 2);

    await showView(page, 'Yield');
    await enter(page, 'Samples', '300');
    await press(page, 'Run Monte Carlo');
    const share = await view(page)
      .getByRole('group', { name: 'Yield', exact: true })
      .locator('strong')
      .innerText();

    await showView(page, 'Export');
    await enter(page, 'Author', 'Zoë');
    await expect.poll(() => view(page).locator('svg text').allTextContents()).toContain('Zoë');
    const words = (await view(page).locator('svg text').allTextContents()).join(' ');
    for (const part of ['Tür <b>', 'Meets the target', 'gap-open.s1p', 'Calibration', `yield is ${share}`])
      expect(words).toContain(part);
    // The prototype is compared with the calibrated board, not with the new one.
    expect(words).toMatch(/gap-open\.s1p \* open [\d.]+ [\d.]+ [+−]?0\.0/);
    expect(await app.accessibilityFaults()).toEqual([]);
    const sheet = await save(app, 'Design sheet', 'pdf');
    expect(sheet.name).toBe('Tür _b_.pdf');
    expect(text(sheet.bytes)).toMatch(/^%PDF-[^]*\/FontFile2[^]*%%EOF\s*$/);

    const layers = unzipSync((await save(app, 'Board shop', 'zip')).bytes);
    expect(Number(/%ADD10C,([\d.]+)/.exec(text(layers['top-copper.gtl']))[1])).toBeCloseTo(2 * radius, 3);
    const { entities } = new DxfParser().parseSync(text((await save(app, 'DXF', 'dxf')).bytes));
    expect(entities.find(({ layer }) => layer === 'HOLE').center.x).toBeCloseTo(feed, 3);
    const workbook = unzipSync((await save(app, 'Workbook', 'xlsx')).bytes);
    expect(Object.values(workbook).map(text).join()).toContain('gap-open.s1p');
  },
);
