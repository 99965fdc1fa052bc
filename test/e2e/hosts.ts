import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, chromium, type ElectronApplication, type Page } from 'playwright-core';

export const ROOT = join(import.meta.dirname, '../..');
export const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export interface SavedFile {
  name: string;
  bytes: Buffer;
}

export interface Host {
  page: Page;
  /** The main process, which holds the library. */
  process: ChildProcess;
  electron?: ElectronApplication;
  savedFile(action: () => Promise<unknown>): Promise<SavedFile>;
  close(): Promise<void>;
}

export function hostKind() {
  if (process.env.ROUNDEL_EXECUTABLE) return 'the packaged app';
  const installed = existsSync(join(ROOT, 'node_modules/electron/path.txt'));
  return installed && !process.env.ROUNDEL_CHROMIUM ? 'Electron' : 'Chromium';
}

/** The program and first arguments that start the desktop app. */
export const desktopCommand = (): string[] =>
  process.env.ROUNDEL_EXECUTABLE
    ? [process.env.ROUNDEL_EXECUTABLE, ...AS_ROOT]
    : [createRequire(import.meta.url)('electron'), ROOT, ...AS_ROOT];

/** Starts a virtual screen where Linux has none, and returns the function that stops it. */
export async function ensureDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return () => {};
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp']);
  const [number] = await once(createInterface(server.stdout), 'line');
  process.env.DISPLAY = `:${number}`;
  return () => void server.kill();
}

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const path = process.env.ROUNDEL_CHROMIUM ?? onPath;
  if (!path)
    throw new Error('Install Chromium, or set ROUNDEL_CHROMIUM to the path of a Chrome or Chromium.');
  return path;
}

const hasEnded = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

/** A process that has ended but was not collected counts as gone. */
export const isRunning = (pid: number) =>
  /^[^Z]/.test(String(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)]).stdout));

export async function endProcess(child: ChildProcess, signal: NodeJS.Signals) {
  if (hasEnded(child)) return;
  child.kill(signal);
  await once(child, 'exit');
}

async function startWeb(dataFolder: string, watch: (page: Page) => void): Promise<Host> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  const server = spawn(process.execPath, [join(ROOT, 'out/main/web.cjs'), '--user-data-dir', dataFolder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const close = async () => {
    await browser.close();
    await endProcess(server, 'SIGTERM');
  };
  try {
    const lines = createInterface(server.stdout);
    const [line] = await Promise.race([once(lines, 'line'), once(lines, 'close')]);
    if (!line) throw new Error('The web host did not start. Has `npm run build` been run?');
    const page = await browser.newPage();
    watch(page);
    await page.goto(/http:\S+/.exec(line)[0]);
    const savedFile = async (action) => {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    };
    return { page, process: server, savedFile, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function startDesktop(dataFolder: string, watch: (page: Page) => void, more: string[]): Promise<Host> {
  const [executablePath, ...args] = desktopCommand();
  const electron = await _electron.launch({
    executablePath,
    args: [...args, `--user-data-dir=${dataFolder}`, ...more],
  });
  const child = electron.process();
  const page = await electron.firstWindow();
  watch(page);
  await page.waitForLoadState();

  async function savedFile(action) {
    const folder = mkdtempSync(join(dataFolder, 'saved-'));
    // The native dialog cannot be driven, so it is answered with its own suggestion.
    await electron.evaluate(({ dialog }, folder) => {
      dialog.showSaveDialog = async (_window, { defaultPath }) => ({
        canceled: false,
        filePath: (globalThis.chosenPath = `${folder}/${defaultPath.split(/[\\/]/).at(-1)}`),
      });
    }, folder);
    await action();
    for (const start = Date.now(); Date.now() - start < 60_000; await sleep(50)) {
      const chosen = await electron.evaluate(() => globalThis.chosenPath);
      const name = readdirSync(folder).find((entry) => chosen === `${folder}/${entry}`);
      if (name) return { name, bytes: readFileSync(join(folder, name)) };
    }
    throw new Error('No file was saved.');
  }
  const close = async () => {
    if (hasEnded(child)) return;
    await Promise.race([electron.close(), sleep(10_000, null, { ref: false })]);
    await endProcess(child, 'SIGKILL');
  };
  return { page, process: child, electron, savedFile, close };
}

export const startHost = (dataFolder: string, watch: (page: Page) => void, more: string[] = []) =>
  hostKind() === 'Chromium' ? startWeb(dataFolder, watch) : startDesktop(dataFolder, watch, more);
