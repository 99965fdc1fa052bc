import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Backend } from '../backend.ts';
import { childSolver } from '../jobs/child-solver.ts';
import { loadPages } from '../pages.ts';
import { serveWeb } from './server.ts';

/** On an older Node, SQLite's binding crashes the process. */
const OLDEST_NODE = 22;

/** Electron's own choice, so that both hosts open the same library. */
function userDataFolder(): string {
  const { platform, env } = process;
  if (platform === 'win32') return join(env.APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Roundel');
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Roundel');
  return join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'Roundel');
}

async function main(): Promise<void> {
  if (parseInt(process.versions.node) < OLDEST_NODE) {
    throw new Error(`the project library needs Node ${OLDEST_NODE} or later, and this is ${process.version}`);
  }
  const { values } = parseArgs({
    options: { port: { type: 'string' }, 'user-data-dir': { type: 'string' } },
  });
  const port = Number(values.port ?? 0);
  if (!Number.isInteger(port) || port < 0 || port > 65535) throw new Error('--port must be from 0 to 65535');
  const dataFolder = resolve(values['user-data-dir'] ?? userDataFolder());
  const pages = loadPages(join(__dirname, '../renderer'));
  const backend = new Backend('web', dataFolder, childSolver(join(__dirname, 'solver.cjs')));
  process.on('exit', () => backend.close());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  const { url } = await serveWeb(backend, pages, port);
  if (backend.info.libraryProblem) console.error(backend.info.libraryProblem);
  console.log(`Roundel is at ${url} (Ctrl+C stops it)`);
}

main().catch((error: Error) => {
  console.error(`Roundel cannot start: ${error.message}`);
  process.exit(1);
});
