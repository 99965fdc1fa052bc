import { dialog, type BrowserWindow } from 'electron';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EventMessage } from '../../src-shared/api.ts';
import { safeFileName } from '../../src-shared/project/file-name.ts';
import { MAX_PROJECT_FILE_BYTES } from '../../src-shared/project/project-file.ts';
import { writeWhole } from '../exports/write-whole.ts';

let lastFolder = '';

/** The page suggests a name; only the user chooses a path. */
export async function saveFile(
  window: BrowserWindow,
  suggestion: string,
  bytes: Uint8Array,
): Promise<boolean> {
  const name = safeFileName(suggestion);
  const extension = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder, name),
    filters: extension ? [{ name: `${extension.toUpperCase()} file`, extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return false;
  await writeWhole(filePath, bytes);
  lastFolder = dirname(filePath);
  return true;
}

/** The paths of the project files on a command line. Linux's file managers may pass them as addresses. */
export const projectFilesIn = (commandLine: readonly string[], folder: string): string[] =>
  commandLine
    .slice(1)
    .filter((argument) => !argument.startsWith('-') && /\.roundel$/i.test(argument))
    .map((argument) =>
      argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(folder, argument),
    );

/** What to tell the page when the system asks to open a file. */
export async function openFileEvent(path: string): Promise<EventMessage> {
  try {
    if ((await stat(path)).size > MAX_PROJECT_FILE_BYTES) throw new Error('it is too large for a project');
    return { event: 'openFile', data: { name: basename(path), bytes: new Uint8Array(await readFile(path)) } };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'there is no such file' : message;
    return { event: 'notice', data: { level: 'error', message: `${path} cannot be opened: ${cause}.` } };
  }
}
