import type { Page } from 'playwright-core';

export const field = (page: Page, label: string) => page.getByRole('textbox', { name: label, exact: true });

export const headline = (page: Page) => page.getByRole('region', { name: 'Headline' });

/** Types into a field and applies it. */
export async function enter(page: Page, label: string, text: string) {
  await field(page, label).fill(text);
  await field(page, label).press('Enter');
}

/** A headline number as shown, such as "Resonance" or "Verdict". Poll it: it follows an edit a moment later. */
export const figure = (page: Page, label: string) =>
  headline(page).getByRole('group', { name: label, exact: true }).locator('strong').innerText();

export const showView = (page: Page, title: string) => page.getByRole('tab', { name: title }).click();

/** Waits until all that is shown is on disk. */
export const saved = (page: Page) => page.getByRole('banner').getByText('Saved', { exact: true }).waitFor();

/** Presses a menu's button, then one of its items. */
export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}
