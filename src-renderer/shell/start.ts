import { api } from '../api/index.ts';
import { addDesign } from '../projects/transfer.ts';
import { app } from '../state/app.svelte.ts';
import { PAPER_ANTENNA } from '../state/workspace.svelte.ts';
import { openFiles, runFromKeys } from './commands.ts';

/** Reopens the window where it was left, or on the paper's antenna the first time. */
async function reopen(): Promise<void> {
  const { workspace } = app;
  const [summaries] = await Promise.all([api.listProjects(), app.settings.load(), app.materials.load()]);
  const { lastPlace } = workspace;
  workspace.summaries = summaries;
  if (summaries.length > 0) {
    const isListed = summaries.some(({ id }) => id === lastPlace?.project);
    await app.projects.open(lastPlace && isListed ? lastPlace : { project: summaries[0].id });
  } else if (!lastPlace) {
    await addDesign(PAPER_ANTENNA);
    workspace.history.clear();
  }
}

function guardClosing(event: BeforeUnloadEvent): void {
  const { saves } = app.workspace;
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  saves.sendAll();
  if (saves.failure) event.preventDefault();
}

/** Resolves to the reason why the library could not be opened, if there is one. */
export async function start(): Promise<string | null> {
  const { history } = app.workspace;
  api.on('notice', ({ level, message }) => app.notices.show(message, level === 'error' ? 'bad' : 'warning'));
  await app.notices.attempt('read the library', reopen);
  api.onCommand(runFromKeys);
  api.on(
    'openFile',
    ({ name, bytes }) => void openFiles([new File([bytes as Uint8Array<ArrayBuffer>], name)]),
  );
  addEventListener('beforeunload', guardClosing);
  // One drag of a slider, or one value typed or stepped, is one step to undo.
  for (const event of ['pointerdown', 'focusout']) addEventListener(event, () => history.endGesture());
  addEventListener('keydown', ({ key }) => key === 'Enter' && history.endGesture());
  return (await api.hostInfo()).libraryProblem;
}
