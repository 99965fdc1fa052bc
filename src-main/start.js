// Opens the built app in Electron, or serves it for a browser where Electron's runtime cannot be had.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

/** The electron package downloads its runtime on first use, and prints a stack trace if it cannot. */
function findElectron() {
  const showOnTerminal = (text) => process.stdout.isTTY && process.stdout.write(`\r\x1b[K${text}`);
  showOnTerminal('Looking for the Electron runtime, which is downloaded the first time…');
  const { status, stdout } = spawnSync(
    process.execPath,
    ['-p', "const path = require('electron'); fs.existsSync(path) ? path : process.exit(1)"],
    { encoding: 'utf8', timeout: 300_000 },
  );
  showOnTerminal('');
  return status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
}

const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
const electron = hasScreen ? findElectron() : undefined;
if (electron) {
  // Chromium refuses to start its sandbox as root.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const { status } = spawnSync(electron, ['.', ...asRoot, ...process.argv.slice(2)], { stdio: 'inherit' });
  if (status !== 0)
    console.error('Electron ended with an error. `npm run web` serves Roundel for a browser.');
  process.exitCode = status ?? 1;
} else {
  const cause = hasScreen ? 'cannot be had here' : 'cannot run here, with no display';
  console.log(`The Electron runtime ${cause}, so Roundel is served for a browser instead.`);
  createRequire(import.meta.url)('../out/main/web.cjs');
}
