import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import paperAntenna from '../../resources/examples/paper-antenna.json';
import { readDesignFile } from '../../src-shared/design/read-design.ts';
import { scenario } from './scenario.ts';
import { chooseFromMenu, enter, field, figure, headline, saved, showView } from './workbench.ts';

/** The paper's antenna under a cover at 10 mm, by the spectral reference. */
const PAPER_RESONANCE = '2460.9';

const resonance = (page: Page) => expect.poll(() => figure(page, 'Resonance'));
const valueOf = (page: Page, label: string) => expect.poll(() => field(page, label).inputValue());
const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });
const tree = (page: Page) =>
  expect.poll(() =>
    page
      .getByRole('treeitem')
      .allInnerTexts()
      .then((names) => names.map((name) => name.trim())),
  );
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function giveName(page: Page, name: string) {
  await enter(page, 'Name', name);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function importFile(page: Page, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    chooseFromMenu(page, 'Add', 'Import project or design'),
  ]);
  await chooser.setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

const drop = (page: Page, ...files: { name: string; text: string }[]) =>
  page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const { name, text } of files) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

/** Waits until the view in front has all its results. */
function solved(page: Page) {
  const view = page.getByRole('tabpanel');
  const waiting = view.locator('[role=progressbar], [aria-busy=true]').or(view.getByText('Solving…'));
  return expect.poll(() => waiting.count()).toBe(0);
}

scenario('edits are solved, refused where they stand, undone and redone', async ({ app: { page } }) => {
  await resonance(page).toBe(PAPER_RESONANCE);
  const slider = await page.getByRole('slider', { name: 'Gap slider' }).boundingBox();
  await page.getByRole('slider', { name: 'Gap slider' }).hover();
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width / 4, slider.y, { steps: 5 });
  await page.mouse.up();
  await resonance(page).not.toBe(PAPER_RESONANCE);
  await press(page, 'Undo');
  await valueOf(page, 'Gap').toBe('10');

  await enter(page, 'Substrate thickness', '38 mil');
  await valueOf(page, 'Substrate thickness').toBe('0.9652');
  await enter(page, 'Patch radius', '21,5');
  await resonance(page).toMatch(/^251\d\.\d$/);
  const edited = await figure(page, 'Resonance');

  await enter(page, 'Feed offset', '30');
  await page.getByRole('alert').getByText('the whole pin must lie under the patch').waitFor();
  await headline(page).getByText('Stale').waitFor();
  expect(await figure(page, 'Resonance')).toBe(edited);

  await page.keyboard.press('ControlOrMeta+z');
  await valueOf(page, 'Feed offset').toBe('4.9');
  await press(page, 'Undo');
  await press(page, 'Undo');
  await resonance(page).toBe(PAPER_RESONANCE);
  await press(page, 'Redo');
  await page.getByRole('radio', { name: 'mil' }).check();
  await valueOf(page, 'Substrate thickness').toBe('38');

  await page.getByLabel('Target band').selectOption('Wi-Fi channel 11');
  await expect.poll(() => figure(page, 'Verdict')).toBe('Fail');
  await enter(page, 'Band from', '2.457G');
  await enter(page, 'Band to', '2465');
  await expect.poll(() => figure(page, 'Verdict')).toBe('Pass');
});

scenario('a project is created, revised, found, deleted, and reopens as it was left', async ({ app }) => {
  let { page } = app;
  const add = page.getByRole('button', { name: 'Add', exact: true });
  await add.press('Enter');
  await page.locator('[role=menuitem]:focus').press('Escape');
  await add.and(page.locator(':focus')).waitFor();
  await chooseFromMenu(page, 'Add', 'New project');
  await giveName(page, 'Gateway <b>');
  await press(page, 'Examples…');
  await page.getByRole('dialog').getByText('Paper antenna', { exact: true }).click();
  await row(page, 'Paper antenna').press('F2');
  await giveName(page, 'Lid');
  await press(page, 'Save a revision');
  await giveName(page, 'As ordered');
  await enter(page, 'Gap', '6');
  await field(page, 'Notes on the design').fill('Aluminium casting');
  await page.getByRole('radio', { name: 'mil' }).check();
  await saved(page);

  ({ page } = await app.restart());
  await valueOf(page, 'Gap').toBe('236.2205');
  await page.getByRole('button', { name: 'As ordered', exact: true }).click();
  await page.getByRole('row', { name: /^Gap 393\.70\d* mil 236\.22\d* mil/ }).waitFor();
  await press(page, 'Restore');
  await resonance(page).toBe(PAPER_RESONANCE);

  await row(page, 'Gateway <b>').press('Delete');
  await tree(page).toEqual(['My antennas', 'Paper antenna']);
  await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Undo' }).click();
  await row(page, 'Lid').waitFor();
  await page.getByRole('searchbox').fill('casting');
  await tree(page).toEqual(['Gateway <b>', 'Lid']);
  await row(page, 'Gateway <b>').press('Delete');
  await page.getByRole('status').getByText('No name, note or material matches').waitFor();
});

scenario(
  'projects and designs are exported and imported, and a bad file changes nothing',
  async ({ app }) => {
    const { page } = app;
    await enter(page, 'Gap', '7.5');
    const design = await app.savedFile(() =>
      chooseFromMenu(page, 'Actions for Paper antenna', 'Export as JSON'),
    );
    expect(readDesignFile(design.bytes).housing.gap_mm).toBe(7.5);
    await row(page, 'My antennas').hover();
    const project = await app.savedFile(() =>
      chooseFromMenu(page, 'Actions for My antennas', 'Export project'),
    );
    expect(project.name).toBe('My antennas.roundel');

    await enter(page, 'Gap', '12');
    await importFile(page, project.name, project.bytes);
    await valueOf(page, 'Gap').toBe('7.5');
    await importFile(page, design.name, design.bytes);
    await row(page, 'Paper antenna (2)').waitFor();

    await importFile(page, 'cut.roundel', project.bytes.subarray(0, 200));
    await page.getByRole('alert').getByText('damaged').waitFor();
    await tree(page).toEqual(['My antennas', 'My antennas (2)', 'Paper antenna', 'Paper antenna (2)']);
  },
);

scenario('dropped files open by their kind, and never behind a dialog', async ({ app }) => {
  const { page } = app;
  const design = { name: 'Lid.json', text: JSON.stringify({ ...paperAntenna, name: undefined }) };
  const sweep = { name: 'gap-5.s1p', text: '# MHz S MA R 50\n2400 0.9 0\n2450 0.2 0\n2500 0.9 0\n' };
  await resonance(page).toBe(PAPER_RESONANCE);
  await drop(page, design, sweep);
  await page.getByRole('button', { name: 'Import 1 file' }).waitFor();
  await drop(page, design);
  await page.getByText('Close the dialog first').waitFor();
  await drop(page, { name: 'gap-8.s1p', text: sweep.text.replace('0.2', '0.3') });
  await press(page, 'Import 2 files');
  await page.getByRole('row', { name: /^gap-8\.s1p 8 mm/ }).waitFor();
  await tree(page).toEqual(['My antennas', 'Paper antenna', 'Lid']);

  await showView(page, 'Response');
  await enter(page, 'Patch radius', '21.9');
  await page.getByRole('figure', { name: 'S11' }).getByRole('button', { name: 'warning' }).click();
  await page
    .getByText(/changed since it was measured.*radius 22 mm/)
    .first()
    .waitFor();
});

scenario('a refusal is worded for the window, and stays with its own design', async ({ app: { page } }) => {
  const view = page.getByRole('tabpanel');
  await enter(page, 'Standoff', '5');
  await page.getByText(/a lifted board needs a board radius$/).waitFor();
  await press(page, 'Revert');

  await enter(page, 'Gap', '1.5');
  await chooseFromMenu(page, 'Add a layer', 'Plastic radome');
  await headline(page).getByText('Gap is invalid').waitFor();
  await enter(page, 'Gap', '10');
  await valueOf(page, 'Layer 1 thickness').toBe('1');

  await enter(page, 'S11 limit', '10');
  await headline(page).getByText('S11 limit is invalid').waitFor();
  await press(page, 'Revert');
  await valueOf(page, 'S11 limit').toBe('-10');
  await saved(page);

  await chooseFromMenu(page, 'Actions for Paper antenna', 'Duplicate');
  await page.getByRole('heading', { name: 'Paper antenna copy' }).waitFor();
  await showView(page, 'Synthesis');
  await page.getByLabel('Range of gaps').check();
  await enter(page, 'Smallest gap', '0.5');
  await press(page, 'Synthesise');
  await view.getByText('Each end of the range of gaps').waitFor();
  await enter(page, 'Frequency', 'soon');
  await row(page, 'Paper antenna').click();
  await expect.poll(() => view.getByRole('alert').count()).toBe(0);
  expect(await view.getByRole('button', { name: 'Synthesise' }).isEnabled()).toBe(true);

  await showView(page, 'Export');
  await view.getByRole('radio', { name: 'CSV' }).check();
  const canSave = () => view.getByRole('button', { name: 'Save .csv' }).isEnabled();
  await expect.poll(canSave).toBe(true);
  await enter(page, 'Points', 'many');
  await expect.poll(canSave).toBe(false);
  await view.getByRole('radio', { name: 'DXF' }).check();
  await view.getByRole('radio', { name: 'CSV' }).check();
  await expect.poll(canSave).toBe(true);
});

scenario('every view fits the smallest window and passes axe-core in both themes', async ({ app }) => {
  const { page } = app;
  const overflows = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('html, nav, main, aside, [role=tablist], [role=tabpanel] > *')]
        .filter((part) => part.scrollWidth > part.clientWidth)
        .map((part) => part.tagName),
    );
  /** The themes differ in nothing but their colours. */
  async function faults(part?: string) {
    const found = await overflows();
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
      found.push(
        ...(await app.accessibilityFaults(part, colorScheme === 'dark' ? 'color-contrast' : undefined)),
      );
    }
    return found;
  }
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.getByLabel('Target band').selectOption('Wi-Fi channel 11');
  await chooseFromMenu(page, 'Add a layer', 'Solder mask');
  await expect.poll(() => figure(page, 'Verdict')).toBe('Fail');
  expect(await faults('html')).toEqual([]);
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await solved(page);
    expect(await faults(), await tab.innerText()).toEqual([]);
  }
  await showView(page, 'Board');
  for (const dialog of ['Materials…', 'Keyboard shortcuts', 'Examples…']) {
    await press(page, dialog);
    expect(await faults('dialog'), dialog).toEqual([]);
    await page.keyboard.press('Escape');
  }
});
