import { expect } from 'vitest';
import { scenario } from './scenario.ts';
import { enter, field, saved, showView } from './workbench.ts';

scenario('calibrates to the simulated open sweep, and predicts the other gaps', async ({ app }) => {
  const { page } = app;
  const view = page.getByRole('tabpanel');
  const button = (name) => view.getByRole('button', { name, exact: true });
  await showView(page, 'Calibration');
  await button('Try the simulated bench').click();
  for (const name of ['gap-20.s1p', 'gap-10.s1p', 'gap-5.s1p', 'dips.csv'])
    await view.getByRole('checkbox', { name: `simulated-${name}` }).uncheck();
  await button('Calibrate').click();
  await view.getByRole('cell', { name: /^2\.6430\d+ ± / }).waitFor();
  expect(await app.accessibilityFaults()).toEqual([]);

  await enter(page, 'Feed offset', '5');
  await view.getByText('Stale').first().waitFor();
  await view.getByText(/changed since it was measured.*feed offset 4\.9 mm/).waitFor();
  expect(await button('Apply to design').isDisabled()).toBe(true);
  await enter(page, 'Feed offset', '4.9');

  await button('Save as material…').click();
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill('Batch 7');
  await page.keyboard.press('Enter');
  await page.getByRole('option', { name: 'Batch 7' }).waitFor({ state: 'attached' });
  await button('Apply to design').click();
  await expect.poll(() => field(page, 'Permittivity εr').inputValue()).toMatch(/^2\.6430/);
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await button('Apply to design').click();
  await view.getByText('Applied', { exact: true }).waitFor();
  expect(await page.getByRole('button', { name: /^Calibrated to/ }).count()).toBe(1);

  await saved(page);
  await page.reload();
  await view.getByRole('heading', { name: 'Calibrated to simulated-gap-open.s1p' }).waitFor();

  await view.getByText('Errors of each model').click();
  const summary = view.getByRole('table', { name: 'Summary' });
  const worst = await summary
    .getByRole('row', { name: /^spectral/ })
    .getByRole('cell')
    .last()
    .innerText();
  expect(Number(worst.replace(/[^\d.]/g, ''))).toBeLessThan(0.03);
});
