import Database from 'better-sqlite3';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { readProjectFile } from '../../src-shared/project/project-file.ts';
import { hostKind, isRunning } from './hosts.ts';
import { scenario } from './scenario.ts';
import { enter, field, figure, saved } from './workbench.ts';

/** A server of the test's own that stands for the network, and counts who calls. */
async function listener() {
  const callers = [];
  const server = createServer((socket) => callers.push(socket.destroy())).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, callers };
}

scenario('the page has no Node, runs no script but its own, and reaches no server', async ({ app }) => {
  const { url, callers } = await listener();
  const outcome = await app.page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
    const picture = Object.assign(new Image(), { src: url }).decode();
    const requests = await Promise.allSettled([picture, fetch(url, { mode: 'no-cors' })]);
    return {
      globals: ['require', 'process', 'Buffer', 'ran'].filter((name) => name in window),
      requests: requests.map(({ status }) => status),
    };
  }, url);
  expect(outcome).toEqual({ globals: [], requests: ['rejected', 'rejected'] });
  expect(callers).toEqual([]);
  const refused = (directive: string) => app.errors.some((error) => error.includes(directive));
  await expect.poll(() => ['script-src', 'img-src', 'connect-src'].filter(refused)).toHaveLength(3);
  app.errors.length = 0;
});

scenario('killed solvers are replaced, the user is told, and editing goes on', async ({ app }) => {
  const { page } = app;
  await expect.poll(() => figure(page, 'Resonance')).toMatch(/\d/);
  const before = await figure(page, 'Resonance');
  const killed = app.solvers();
  expect(killed.length).toBeGreaterThanOrEqual(2);
  spawnSync('kill', ['-KILL', ...killed.map(String)]);
  await page.getByText('A solver process stopped unexpectedly').waitFor();

  await enter(page, 'Patch radius', '11');
  await expect.poll(() => figure(page, 'Resonance')).toMatch(/^4\.?\d{3}/);
  await enter(page, 'Patch radius', '22');
  await expect.poll(() => figure(page, 'Resonance')).toBe(before);
});

scenario('what was shown as saved is there after a kill, and no solver outlives it', async ({ app }) => {
  await enter(app.page, 'Gap', '7.25');
  await saved(app.page);
  const solvers = app.solvers();
  await app.restart({ kill: true });
  expect(await field(app.page, 'Gap').inputValue()).toBe('7.25');
  await expect.poll(() => solvers.filter(isRunning)).toEqual([]);
});

// A limit on the size of files stands for a full disk. Node survives one, and Electron does not.
const canLimitFiles = process.platform === 'linux' && hostKind() === 'Chromium';

scenario.runIf(canLimitFiles)(
  'a failed write is shown, can be exported, and is saved later',
  async ({ app }) => {
    const limitFileSize = (bytes: string) =>
      execFileSync('prlimit', [`--pid=${app.host.process.pid}`, `--fsize=${bytes}:`]);
    await expect.poll(() => figure(app.page, 'Resonance')).toMatch(/\d/);
    await saved(app.page);
    limitFileSize('1');
    await enter(app.page, 'Gap', '6.5');
    await app.page.getByText('The library could not be written').waitFor();
    await app.page.getByRole('banner').getByText('Not saved').waitFor();
    const rescued = await app.savedFile(() =>
      app.page.getByRole('button', { name: 'Export project…' }).click(),
    );
    expect(readProjectFile(rescued.bytes).project.designs[0].file.housing.gap_mm).toBe(6.5);
    limitFileSize('unlimited');
    await saved(app.page);
    await app.restart({ kill: true });
    expect(await field(app.page, 'Gap').inputValue()).toBe('6.5');
  },
);

scenario('a library from a newer Roundel is explained, and left as it is', async ({ app }) => {
  const path = join(app.dataFolder, 'library.sqlite');
  await app.stop();
  new Database(path).exec('PRAGMA user_version = 99').close();
  const before = readFileSync(path);
  const { page } = await app.start();
  await page.getByText('it is from a newer Roundel').waitFor();
  await enter(page, 'Gap', '7');
  await page.getByRole('banner').getByText('Not saved').waitFor();
  await app.stop();
  expect(readFileSync(path).equals(before)).toBe(true);
});
