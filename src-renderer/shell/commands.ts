import type { Command } from '../../src-shared/commands.ts';
import { ensureProject, exportDesign, exportProject, importFile } from '../projects/transfer.ts';
import { app } from '../state/app.svelte.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { importFiles, importQueue } from '../views/measurements/import-queue.svelte.ts';
import { VIEWS } from '../views/views.ts';
import { dialogs } from './dialogs.svelte.ts';

const { history } = app.workspace;

const withDesign = (action: () => unknown) => (): unknown =>
  app.designId ? action() : app.notices.show('Add a design first.');

function stepView(by: number): void {
  const at = VIEWS.findIndex(({ id }) => id === app.view.value);
  app.view.value = VIEWS[(at + by + VIEWS.length) % VIEWS.length].id;
}

/** Text that is still being typed counts as an edit before any command, undo included. */
function finishTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || field.dataset.typing !== 'true') return;
  field.blur();
  field.focus();
}

/** Takes files from the system or a drop: projects and designs by their names, all else as measurements. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const own = files.filter(({ name }) => /\.(roundel|json)$/i.test(name));
  const measured = files.filter((file) => !own.includes(file));
  // An open dialog acts on the open design. Only a batch of measurements can grow meanwhile.
  if (document.querySelector('dialog[open]') && (own.length > 0 || !importQueue.shown)) {
    app.notices.show('Close the dialog first, then open the files again.', 'warning');
    return;
  }
  for (const file of own) await importFile(file);
  if (measured.length > 0) withDesign(() => importMeasurements(measured))();
}

function importMeasurements(files: File[]): void {
  if (files.length === 0) return;
  app.view.value = 'measurements';
  importFiles(files);
}

const ACTIONS: Record<Command, () => unknown> = {
  newProject: () =>
    dialogs.askName({
      title: 'New project',
      action: 'Create',
      name: app.projects.unusedName('New project'),
      accept: (name) => app.projects.create(name),
    }),
  newDesign: async () => (await ensureProject()) && (dialogs.open = 'newDesign'),
  duplicateDesign: withDesign(() => app.designs.duplicate(app.stored)),
  saveRevision: withDesign(() =>
    app.editor.invalid
      ? app.notices.show('Mend the marked value before saving a revision.')
      : dialogs.askName({
          title: 'Save a revision',
          action: 'Save',
          name: `Revision ${app.stored.revisions.length + 1}`,
          accept: (name) => app.designs.addRevision(name),
        }),
  ),
  importFile: async () => {
    for (const file of await chooseFiles({ accept: '.roundel,.json', multiple: true }))
      await importFile(file);
  },
  importMeasurements: withDesign(async () => importMeasurements(await chooseFiles({ multiple: true }))),
  exportProject: () =>
    app.project.id ? exportProject() : app.notices.show('There is no project to export.'),
  exportDesign: withDesign(exportDesign),
  exportSheet: withDesign(() => (app.view.value = 'export')),
  undo: () => (app.editor.invalid ? app.editor.revert() : app.notices.attempt('undo', () => history.undo())),
  redo: () => app.notices.attempt('redo', () => history.redo()),
  search: () => document.querySelector<HTMLInputElement>('#search')?.select(),
  nextView: () => stepView(1),
  previousView: () => stepView(-1),
  toggleUnits: () => (app.units.value = app.lengthUnit === 'mm' ? 'mil' : 'mm'),
  toggleTheme: () => app.toggleTheme(),
  showExamples: () => (dialogs.open = 'examples'),
  showShortcuts: () => (dialogs.open = 'shortcuts'),
};

export function run(command: Command): void {
  finishTyping();
  void ACTIONS[command]();
}

/** From the keyboard or the native menu. Nothing changes behind a dialog, and undo there edits its text. */
export function runFromKeys(command: Command): void {
  const ownsText = document.querySelector('dialog[open], #search:focus');
  if (ownsText && (command === 'undo' || command === 'redo')) document.execCommand(command);
  else if (!(ownsText instanceof HTMLDialogElement)) run(command);
}
