import Copy from '@lucide/svelte/icons/copy';
import Download from '@lucide/svelte/icons/download';
import Pencil from '@lucide/svelte/icons/pencil';
import Settings from '@lucide/svelte/icons/settings-2';
import Trash from '@lucide/svelte/icons/trash-2';
import type { ProjectSummary, StoredDesign } from '../../src-shared/project/project.ts';
import { dialogs } from '../shell/dialogs.svelte.ts';
import { app } from '../state/app.svelte.ts';
import type { MenuItem } from '../ui/types.ts';
import { exportDesign, exportProject } from './transfer.ts';

/** A line of the project tree: a project, or one of its designs. */
export interface TreeRow {
  readonly id: string;
  readonly name: string;
  readonly project: ProjectSummary;
}

export const isProject = ({ id, project }: TreeRow): boolean => id === project.id;

export const openRow = (row: TreeRow): Promise<void> =>
  app.projects.open({ project: row.project.id, design: isProject(row) ? undefined : row.id });

/** Opens the row first, so that nothing changes out of sight. */
async function act(
  row: TreeRow,
  onProject: () => unknown,
  onDesign: (design: StoredDesign) => unknown,
): Promise<void> {
  await openRow(row);
  if (app.project.id === row.id) await onProject();
  else if (app.designId === row.id) await onDesign(app.stored);
}

export function renameRow(row: TreeRow): void {
  dialogs.askName({
    title: `Rename the ${isProject(row) ? 'project' : 'design'}`,
    action: 'Rename',
    name: row.name,
    accept: (name) =>
      act(
        row,
        () => app.projects.set('name', name),
        (design) => app.designs.rename(design, name),
      ),
  });
}

/** A project that no longer opens can still be deleted. */
export const removeRow = (row: TreeRow): Promise<void> =>
  isProject(row)
    ? app.projects.remove(row.project)
    : act(
        row,
        () => {},
        (design) => app.designs.remove(design),
      );

export function menuOf(row: TreeRow): MenuItem[] {
  const { project } = row;
  const details = {
    label: 'Author and notes…',
    icon: Settings,
    run: () =>
      act(
        row,
        () => (dialogs.open = 'project'),
        () => {},
      ),
  };
  return [
    { label: 'Rename…', icon: Pencil, shortcut: 'F2', run: () => renameRow(row) },
    ...(isProject(row) ? [details] : []),
    {
      label: 'Duplicate',
      icon: Copy,
      run: () =>
        act(
          row,
          () => app.projects.duplicate(project),
          (design) => app.designs.duplicate(design),
        ),
    },
    {
      label: isProject(row) ? 'Export project…' : 'Export as JSON…',
      icon: Download,
      run: () => act(row, exportProject, exportDesign),
    },
    { label: 'Delete', icon: Trash, shortcut: 'Del', danger: true, run: () => removeRow(row) },
  ];
}
