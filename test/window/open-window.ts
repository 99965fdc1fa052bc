import { createLibrary } from '../../src-main/store/library.ts';
import { openDatabase } from '../../src-main/store/open.ts';
import { Designs } from '../../src-renderer/state/designs.ts';
import { Editor } from '../../src-renderer/state/editor.svelte.ts';
import { Materials } from '../../src-renderer/state/materials.svelte.ts';
import { Projects } from '../../src-renderer/state/projects.ts';
import type { Library } from '../../src-renderer/state/saves.svelte.ts';
import { PAPER_ANTENNA, Workspace } from '../../src-renderer/state/workspace.svelte.ts';

/** The window's state over a real library in memory, open on the paper's antenna. */
export async function openWindow() {
  const library = createLibrary(openDatabase(':memory:').database);
  const disk = { full: false, writes: 0 };
  const call =
    (name: string) =>
    async (...args: unknown[]) => {
      if (!/^(get|list|search)/.test(name)) {
        if (disk.full) throw new Error('the disk is full');
        disk.writes++;
      }
      return library[name](...structuredClone(args));
    };
  const space = new Workspace(
    Object.fromEntries(Object.keys(library).map((name) => [name, call(name)])) as Library,
  );
  const [projects, designs, materials] = [new Projects(space), new Designs(space), new Materials(space)];
  const editor = new Editor(space, designs, () => 'mm');
  await projects.create('First');
  await designs.add(PAPER_ANTENNA);
  await space.saves.flush();
  space.history.clear();
  const onDisk = async () => {
    await space.saves.flush();
    return library.getProject(space.project.id);
  };
  return { library, disk, space, history: space.history, projects, designs, materials, editor, onDisk };
}
