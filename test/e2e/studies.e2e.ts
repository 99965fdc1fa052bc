import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { scenario } from './scenario.ts';
import { chooseFromMenu, enter, field, figure, saved, showView } from './workbench.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const view = (page: Page) => page.getByRole('tabpanel');
const stat = (page: Page, name: string) =>
  view(page).getByRole('group', { name, exact: true }).locator('strong').innerText();
const number = (text: string) => parseFloat(text.replace('−', '-'));

scenario('a synthesis is applied, goes stale, and moves to another laminate', async ({ app }) => {
  const { page } = app;
  const matchLevel = async () => number((await figure(page, 'Match')).replace('<', ''));
  await showView(page, 'Synthesis');
  await enter(page, 'Frequency', '2.45 GHz');
  await view(page)
    .getByText(/^Add 0\.1\d+ mm to the radius/)
    .waitFor();
  await press(page, 'Synthesise');
  await press(page, 'Apply to design');
  await expect.poll(matchLevel).toBeLessThan(-40);
  await view(page).getByText('Applied').waitFor();

  await enter(page, 'Gap', '12');
  await view(page).getByText('Stale').first().waitFor();
  await press(page, 'Compare laminates');
  const table = page.getByRole('table', { name: 'Laminates' });
  await table.getByRole('button', { name: 'Radius' }).click();
  const smallest = table.getByRole('row').nth(1);
  expect(await smallest.innerText()).toMatch('RO3010');
  await table
    .getByRole('row', { name: /RO4003C 1\.524/ })
    .getByRole('button', { name: 'Use' })
    .click();
  await expect.poll(() => field(page, 'Substrate thickness').inputValue()).toBe('1.524');
  await expect.poll(matchLevel).toBeLessThan(-40);
  expect(await app.accessibilityFaults()).toEqual([]);
});

scenario('a new design passes, and its yield is kept, centred and marked stale', async ({ app }) => {
  await chooseFromMenu(app.page, 'Add', 'New design');
  const dialog = app.page.getByRole('dialog');
  const gap = dialog.getByRole('textbox', { name: 'Gap' });
  await dialog.getByLabel('Band', { exact: true }).selectOption('Wi-Fi channel 11');
  await gap.fill('twelve');
  await press(app.page, 'Create design');
  await dialog.getByText('is not a number').waitFor();
  await gap.fill('12');
  await gap.press('Enter');
  await expect.poll(() => figure(app.page, 'Verdict')).toBe('Pass');
  expect(await field(app.page, 'Gap').inputValue()).toBe('12');
  expect(await app.page.getByRole('treeitem').count()).toBe(3);

  await showView(app.page, 'Yield');
  await enter(app.page, 'Samples', '1000000');
  await press(app.page, 'Run Monte Carlo');
  await view(app.page).getByRole('button', { name: 'Cancel' }).click();
  await enter(app.page, 'Samples', '300');
  await enter(app.page, 'Patch radius', '18.9');
  await press(app.page, 'Run Monte Carlo');
  const before = await stat(app.page, 'Yield');
  await saved(app.page);

  await app.restart();
  const { page } = app;
  expect(await stat(page, 'Yield')).toBe(before);
  await press(page, 'Centre the design');
  await press(page, 'Apply to design');
  await expect.poll(async () => number(await stat(page, 'Yield'))).toBeGreaterThan(number(before) + 20);
  await expect.poll(() => view(page).getByText('Stale').count()).toBe(0);
  expect(await app.accessibilityFaults()).toEqual([]);
  await enter(page, 'Gap ±', '0.5');
  await view(page).getByText('Stale').first().waitFor();
});
