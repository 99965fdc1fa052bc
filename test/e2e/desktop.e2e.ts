import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect } from 'vitest';
import { COMMANDS } from '../../src-shared/commands.ts';
import type { App } from './app.ts';
import { desktopCommand, hostKind, ROOT } from './hosts.ts';
import { scenario } from './scenario.ts';
import { enter, field, figure } from './workbench.ts';

const PROJECT = join(ROOT, 'test/project/fixtures/project-1.roundel');

const openDesign = (app: App) => app.page.getByRole('heading', { level: 1 }).textContent();

function startAgain(app: App, file: string, cwd?: string) {
  const [program, ...args] = desktopCommand();
  return promisify(execFile)(program, [...args, `--user-data-dir=${app.dataFolder}`, file], { cwd });
}

describe.skipIf(hostKind() === 'Chromium')('the desktop app', () => {
  scenario('is sandboxed, opens no other window, and asks the network for nothing', async ({ app }) => {
    const log = join(app.dataFolder, 'network.json');
    await app.stop();
    const { page, host } = await app.start([`--log-net-log=${log}`]);
    await expect.poll(() => figure(page, 'Resonance')).toMatch(/\d/);
    expect(
      await host.electron.evaluate(({ webContents }) =>
        webContents.getAllWebContents().map((contents) => contents.getLastWebPreferences()),
      ),
    ).toMatchObject([{ sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true }]);
    expect(await page.evaluate(() => Object.keys(globalThis.roundel))).toEqual(['send', 'listen']);
    expect(await page.evaluate(() => open('about:blank'))).toBeNull();
    await app.stop();
    const events = readFileSync(log, 'utf8').split('"events":')[1];
    expect(events.match(/(https?|wss?):\/\/[^"]*/g)).toBeNull();
  });

  scenario('has every command in its menu, and they work', async ({ app }) => {
    const { page, host } = app;
    const choose = (id: string) =>
      host.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);
    const labels = await host.electron.evaluate(
      ({ Menu }, ids) => ids.map((id) => Menu.getApplicationMenu().getMenuItemById(id)?.label),
      Object.keys(COMMANDS),
    );
    expect(labels).toEqual(Object.values(COMMANDS).map(({ label }) => label));
    await enter(page, 'Gap', '7');
    await choose('undo');
    await expect.poll(() => field(page, 'Gap').inputValue()).toBe('10');
    expect((await app.savedFile(() => choose('exportProject'))).name).toMatch(/\.roundel$/);
  });

  scenario('opens the project that it is started with', async ({ app }) => {
    await app.stop();
    await app.start([pathToFileURL(PROJECT).href]);
    await expect.poll(() => openDesign(app)).toMatch(/^Patch/);
  });

  scenario('takes over the files of a second instance, which ends', async ({ app }) => {
    await startAgain(app, 'project-1.roundel', dirname(PROJECT));
    await expect.poll(() => openDesign(app)).toMatch(/^Patch/);

    const cut = join(app.dataFolder, 'cut short.roundel');
    writeFileSync(cut, readFileSync(PROJECT).subarray(0, 500));
    await startAgain(app, cut);
    await app.page.getByText(/cut short\.roundel.*damaged/s).waitFor();
  });
});
