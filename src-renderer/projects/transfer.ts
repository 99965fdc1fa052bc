import type { DesignFile } from '../../src-shared/design/design-file.ts';
import { InputError } from '../../src-shared/design/errors.ts';
import { readDesignFile, writeDesignFile } from '../../src-shared/design/read-design.ts';
import {
  looksLikeProjectFile,
  MAX_PROJECT_FILE_BYTES,
  writeProjectFile,
} from '../../src-shared/project/project-file.ts';
import type { Project, StoredDesign } from '../../src-shared/project/project.ts';
import { api } from '../api/index.ts';
import { app } from '../state/app.svelte.ts';
import { designName } from '../state/workspace.svelte.ts';

/** False if no project is open and none could be made. */
export async function ensureProject(): Promise<boolean> {
  return app.project.id !== '' || (await app.projects.create('My antennas')) !== undefined;
}

export async function addDesign(file: DesignFile): Promise<StoredDesign | undefined> {
  return (await ensureProject()) ? app.designs.add(file) : undefined;
}

async function importProject(bytes: Uint8Array): Promise<Project> {
  const project = await api.importProject(bytes);
  const name = app.projects.unusedName(project.name);
  if (name !== project.name) await api.updateProject(project.id, { name });
  return { ...project, name };
}

function warnOfDraft(): void {
  const label = app.editor.invalidLabel;
  if (label) app.notices.show(`${label} is invalid, so the export holds the last sound design.`, 'warning');
}

/** A project becomes a new project, and a design joins the open one. The contents decide which it is. */
export async function importFile(file: File): Promise<void> {
  const purpose = `import “${file.name}”`;
  await app.notices.attempt(purpose, async () => {
    if (file.size > MAX_PROJECT_FILE_BYTES) throw new InputError('it is too large for a project or a design');
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (looksLikeProjectFile(bytes) || /\.roundel$/i.test(file.name)) {
      await app.projects.add(purpose, () => importProject(bytes));
    } else {
      const design = readDesignFile(bytes);
      await addDesign({ ...design, name: design.name?.trim() || file.name.replace(/\.json$/i, '') });
    }
  });
}

export async function exportProject(): Promise<void> {
  const { id, name } = app.project;
  warnOfDraft();
  await app.notices.attempt('export the project', async () => {
    const isSaved = await app.workspace.saves.flush();
    const bytes = isSaved ? await api.exportProject(id) : await unsavedProject();
    await api.saveFile(`${name}.roundel`, bytes);
  });
}

/** The open project as the window shows it, for when the library refuses its edits. */
async function unsavedProject(): Promise<Uint8Array> {
  const { project } = app;
  const originals = await Promise.all(
    project.measurements.map(async ({ id }) => [id, await api.getMeasurementBytes(id)] as const),
  );
  return writeProjectFile({ project, originals: new Map(originals) });
}

export async function exportDesign(): Promise<void> {
  const design = app.stored;
  warnOfDraft();
  const bytes = new TextEncoder().encode(writeDesignFile(design.file));
  await app.notices.attempt('export the design', () => api.saveFile(`${designName(design)}.json`, bytes));
}
