import { expect } from 'vitest';
import { scenario } from './scenario.ts';
import { enter, field, figure, showView } from './workbench.ts';

scenario('takes a radius for a rectangular board, and verifies the result', async ({ app }) => {
  const { page } = app;
  const view = page.getByRole('tabpanel');
  await showView(page, 'Board');
  await enter(page, 'Length, along the feed', '44');
  // The references: 2501.8 MHz cut flush, and 2460.3 MHz on a generous board.
  await view.getByText(/The choice matters.* 42 MHz/).waitFor();
  await view.getByRole('button', { name: 'Use the radius: nearest edge' }).click();
  await expect.poll(() => field(page, 'Board radius').inputValue()).toBe('22');
  await expect.poll(() => figure(page, 'Resonance')).toBe('2501.8');

  await view.getByRole('button', { name: 'Verify' }).click();
  await view.getByText(/Numerical error of the resonance: 0\.0\d+ MHz/).waitFor();
  expect(await app.accessibilityFaults()).toEqual([]);
  await enter(page, 'Gap', '8');
  await view.getByText('This design has not been verified').waitFor();
});

scenario('draws the field of the cross-section at the resonance', async ({ app }) => {
  await showView(app.page, 'Field');
  await expect.poll(() => app.page.getByRole('tabpanel').innerText()).toMatch(/order n = 1 at 2460\.\d+ MHz/);
});
