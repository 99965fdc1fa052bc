import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_UNDO_STEPS } from '../../src-renderer/state/history.svelte.ts';
import { PAPER_ANTENNA } from '../../src-renderer/state/workspace.svelte.ts';
import { PARAMETERS } from '../../src-shared/design/parameters.ts';
import { openWindow } from './open-window.ts';

const { gap, radius, feed_offset } = PARAMETERS;

test('a drag is one step to undo, and builds no backlog of writes', async () => {
  const { editor, history, disk, onDisk } = await openWindow();
  disk.writes = 0;
  for (let millimetres = 11; millimetres <= 60; millimetres++) editor.set(gap, millimetres / 1000);
  expect((await onDisk()).designs[0].file.housing.gap_mm).toBe(60);
  expect(disk.writes).toBe(1);
  history.endGesture();
  editor.set(gap, Infinity);
  await history.undo();
  expect(editor.file.housing.gap_mm).toBe(60);
  await history.undo();
  expect((await onDisk()).designs[0].file).toEqual(PAPER_ANTENNA);
  expect(history.nextUndo).toBeUndefined();
});

test('an impossible edit is held back, and saved with the edit that mends it', async () => {
  const { editor, onDisk } = await openWindow();
  editor.set(radius, 4e-3);
  expect(editor.problems.map(({ parameter }) => parameter.name)).toEqual(['feed_offset']);
  expect((await onDisk()).designs[0].file).toEqual(PAPER_ANTENNA);
  editor.set(feed_offset, 1e-3);
  expect(editor.invalid).toBe(false);
  expect((await onDisk()).designs[0].file).toMatchObject({ patch: { radius_mm: 4 }, feed: { offset_mm: 1 } });
});

test('a draft does not come back when a later edit is undone', async () => {
  const { editor, designs, history } = await openWindow();
  editor.set(feed_offset, 1);
  expect(editor.invalid).toBe(true);
  designs.edit('synthesis', { ...PAPER_ANTENNA, patch: { radius_mm: 20 } });
  expect(editor.invalid).toBe(false);
  await history.undo();
  expect(editor.file).toEqual(PAPER_ANTENNA);
});

test('a refused write is shown and kept, even while another project is open', async () => {
  const { editor, projects, space, disk, onDisk } = await openWindow();
  const first = space.place;
  const second = await projects.create('Second');
  await projects.open(first);
  disk.full = true;
  editor.set(gap, 7e-3);
  await projects.open({ project: second.id });
  await projects.open(first);
  expect([space.saves.settled, space.saves.failure]).toEqual([false, 'The disk is full']);
  expect(editor.file.housing.gap_mm).toBe(7);
  disk.full = false;
  expect((await onDisk()).designs[0].file.housing.gap_mm).toBe(7);
  expect([space.saves.settled, space.saves.failure]).toEqual([true, undefined]);
});

test('undo returns to the design that it changes', async () => {
  const { editor, projects, space, history } = await openWindow();
  const first = space.place;
  const second = await projects.create('Second');
  await projects.open(first);
  editor.set(gap, 7e-3);
  await projects.open({ project: second.id });
  await history.undo();
  expect(space.place).toEqual(first);
  expect(editor.file.housing.gap_mm).toBe(10);
});

test('deleting the open design opens the one beside it', async () => {
  const { designs, space } = await openWindow();
  const [second, third] = [await designs.add(PAPER_ANTENNA), await designs.add(PAPER_ANTENNA)];
  await designs.remove(third);
  expect(space.stored.id).toBe(second.id);
});

test('a restored revision brings its numbers and not its name', async () => {
  const { editor, designs, space } = await openWindow();
  const revision = await designs.addRevision('As ordered');
  editor.set(gap, 7e-3);
  designs.rename(space.stored, 'Lid');
  designs.restoreRevision(revision);
  expect(space.stored.file).toEqual({ ...PAPER_ANTENNA, name: 'Lid' });
});

test('an own material hides the preset of its name until it is undone', async () => {
  const { materials, history, library, space } = await openWindow();
  const named = () => materials.all.filter(({ name }) => name === 'RO4003C').map(({ eps_r }) => eps_r);
  materials.save({ name: 'RO4003C', eps_r: 3.6, tan_delta: 0.003 });
  expect(named()).toEqual([3.6]);
  await history.undo();
  await space.saves.flush();
  expect([named(), library.listMaterials()]).toEqual([[3.55], []]);
});

test('the history keeps only its last steps', async () => {
  const { history } = await openWindow();
  let undone = 0;
  for (let i = 0; i < MAX_UNDO_STEPS + 20; i++)
    history.record({ label: '', undo: () => undone++, redo() {} });
  while (history.nextUndo) await history.undo();
  expect(undone).toBe(MAX_UNDO_STEPS);
});

type Window = Awaited<ReturnType<typeof openWindow>>;

const ON_A_DESIGN: ((window: Window, n: number) => unknown)[] = [
  ({ editor }, n) => editor.set(gap, (2 + n) / 1000),
  ({ designs }, n) => designs.setNotes(`note ${n}`),
  ({ designs, space }, n) => designs.rename(space.stored, `Design ${n}`),
  ({ designs, space }) => designs.duplicate(space.stored),
  ({ designs, space }) => designs.remove(space.stored),
  ({ designs, space }, n) => designs.select(space.project.designs[n % space.project.designs.length].id),
  ({ designs }, n) => designs.addRevision(`Revision ${n}`),
  ({ designs, space: { stored } }) => stored.revisions[0] && designs.removeRevision(stored.revisions[0]),
  ({ designs, space: { stored } }) => stored.revisions[0] && designs.restoreRevision(stored.revisions[0]),
  ({ projects }, n) => projects.setTarget({ limit: -1 - n }),
  ({ projects, space }) => projects.duplicate(space.summaries[0]),
  ({ projects, space }, n) => projects.remove(space.summaries[n % space.summaries.length]),
];
const ANYWHERE: typeof ON_A_DESIGN = [
  ({ projects }) => projects.create('Other'),
  ({ designs, space }) => space.project.id && designs.add(PAPER_ANTENNA),
  ({ history }) => history.undo(),
  ({ history }) => history.redo(),
];

test('whatever is done, the window shows what the library holds, and undo leads back to the start', async () => {
  const steps = fc.array(fc.tuple(fc.nat(ON_A_DESIGN.length + ANYWHERE.length - 1), fc.nat(9)), {
    maxLength: 25,
    size: 'max',
  });
  const property = fc.asyncProperty(steps, async (chosen) => {
    const window = await openWindow();
    const { space, history, library, onDisk } = window;
    const everything = () => library.listProjects().map(({ id }) => library.getProject(id));
    const start = everything();
    for (const [action, n] of chosen) {
      if (space.stored.id || action < ANYWHERE.length) await [...ANYWHERE, ...ON_A_DESIGN][action](window, n);
      if (space.project.id) expect(await onDisk()).toEqual(space.project);
    }
    while (history.nextUndo) await history.undo();
    await space.saves.flush();
    expect(everything()).toEqual(start);
    expect(space.notices.shown.filter(({ tone }) => tone === 'bad')).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});
