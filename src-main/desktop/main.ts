import { app, dialog, Menu } from 'electron';
import { join } from 'node:path';
import { Backend } from '../backend.ts';
import { loadPages } from '../pages.ts';
import { openFileEvent, projectFilesIn } from './files.ts';
import { buildMenu } from './menu.ts';
import { lockDownWindows, servePages } from './security.ts';
import { utilitySolver } from './utility-solver.ts';
import { AppWindow } from './window.ts';

function openWindow(): AppWindow {
  servePages(loadPages(join(__dirname, '../renderer')));
  const backend = new Backend(
    'desktop',
    app.getPath('userData'),
    utilitySolver(join(__dirname, 'solver.cjs')),
  );
  const window = new AppWindow(backend);
  Menu.setApplicationMenu(buildMenu((command) => window.emit({ event: 'command', data: command })));
  app.setAboutPanelOptions({ applicationName: 'Roundel', applicationVersion: backend.info.version });
  app.on('will-quit', () => backend.close());
  return window;
}

function run(): void {
  lockDownWindows();
  const opening = app.whenReady().then(openWindow);
  opening.catch((error: Error) => {
    dialog.showErrorBox('Roundel cannot start', error.message);
    app.exit(1);
  });
  const open = async (paths: string[]): Promise<void> => {
    const window = await opening;
    window.raise();
    for (const path of paths) window.emit(await openFileEvent(path));
  };
  void open(projectFilesIn(process.argv, process.cwd()));
  app.on('second-instance', (_event, commandLine, folder) => void open(projectFilesIn(commandLine, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open([path]);
  });
  app.on('window-all-closed', () => app.quit());
}

// A second instance hands its files to the first, and ends.
if (app.requestSingleInstanceLock()) run();
else app.quit();
