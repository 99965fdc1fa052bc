import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, type Command } from '../../src-shared/commands.ts';

const SEPARATOR: Item = { type: 'separator' };

export function buildMenu(send: (command: Command) => void): Menu {
  const isMac = process.platform === 'darwin';
  const items = (...commands: Command[]): Item[] =>
    commands.map((command) => {
      const { label, key } = COMMANDS[command];
      return {
        id: command,
        label,
        accelerator: key === null ? undefined : `CmdOrCtrl+${key}`,
        // The page hears the keys itself, as it must in a browser.
        registerAccelerator: false,
        click: () => send(command),
      };
    });
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const menu = (label: string, ...groups: Item[][]): Item => ({
    label,
    submenu: groups.flatMap((group) => [SEPARATOR, ...group]).slice(1),
  });

  return Menu.buildFromTemplate([
    ...(isMac ? roles('appMenu') : []),
    menu(
      '&File',
      items('newDesign', 'newProject', 'duplicateDesign', 'saveRevision'),
      items('importFile', 'importMeasurements'),
      items('exportSheet', 'exportProject', 'exportDesign'),
      roles(isMac ? 'close' : 'quit'),
    ),
    menu('&Edit', items('undo', 'redo'), roles('cut', 'copy', 'paste', 'selectAll'), items('search')),
    menu(
      '&View',
      items('nextView', 'previousView'),
      items('toggleUnits', 'toggleTheme'),
      roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'),
    ),
    ...(isMac ? roles('windowMenu') : []),
    menu('&Help', [...items('showExamples', 'showShortcuts'), ...(isMac ? [] : roles('about'))]),
  ]);
}
