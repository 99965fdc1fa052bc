import { createHash } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addSample, design, HOSTILE_NAME, open, ORIGINAL, table, withoutIdentity } from './sample.ts';

test('everything written is there after reopening', () => {
  const { library, database, path } = open();
  const { id } = addSample(library);
  library.saveMaterial({ name: 'Lot 4', eps_r: 3.61, tan_delta: 0.004 });
  library.setSetting('axes', { x: [1, Infinity] });
  library.setSetting('dropped', 1);
  library.setSetting('dropped', null);
  database.close();

  const again = open(path).library;
  const { name, target, designs, measurements } = again.getProject(id);
  expect(name).toBe(HOSTILE_NAME);
  expect(target).toEqual({ band: { low: 2.4e9, high: 2.4835e9 }, limit: -12, portImpedance: 75 });
  expect(designs).toMatchObject([{ file: design('Patch'), model: 'spectral', notes: 'Δa in µm' }]);
  expect(designs[0].revisions.map(({ name }) => name)).toEqual(['As built', 'Fitted']);
  expect(designs[0].studies.yield.data).toEqual({ q: Infinity, bins: Float64Array.of(1, 2) });
  expect(measurements).toMatchObject([table(designs[0].id, designs[0].revisions[0].id)]);
  expect(measurements[0].hash).toBe(createHash('sha256').update(ORIGINAL).digest('hex'));
  expect(again.getMeasurementBytes(measurements[0].id)).toEqual(ORIGINAL);
  expect(again.listMaterials()).toEqual([{ name: 'Lot 4', eps_r: 3.61, tan_delta: 0.004 }]);
  expect(again.getSettings()).toEqual({ axes: { x: [1, Infinity] } });
});

test('an update changes only the fields that it names', () => {
  const { library } = open();
  const { id, designs, measurements } = addSample(library);
  library.updateDesign(designs[0].id, { file: design('Patch', 23), notes: undefined });
  library.updateMeasurement(measurements[0].id, { revisionId: null });
  const after = library.getProject(id);
  expect(after.designs).toEqual([{ ...designs[0], file: design('Patch', 23) }]);
  expect(after.measurements).toEqual([{ ...measurements[0], revisionId: null }]);
  expect(() => library.updateDesign('gone', { notes: '' })).toThrow('no longer in the library');
  expect(() => library.createDesign('gone', { file: design('A') })).toThrow('no longer in the library');
});

test.each([
  ['duplicate', (library, { id, name }) => library.duplicateProject(id, name)],
  ['export and import', (library, { id }) => library.importProject(library.exportProject(id))],
])('%s gives a whole copy whose links point within itself', (_, copyOf) => {
  const { library } = open();
  const project = addSample(library);
  const copy = copyOf(library, project);
  expect(withoutIdentity(copy)).toEqual(withoutIdentity(project));
  expect(copy.measurements[0].id).not.toBe(project.measurements[0].id);
  expect(copy.designs[0].revisions[1].origin).toEqual({ sources: [copy.measurements[0].id] });
  expect(library.getMeasurementBytes(copy.measurements[0].id)).toEqual(ORIGINAL);
});

test('a duplicated design keeps its revisions and studies, and is edited apart', () => {
  const { library } = open();
  const { id, designs } = addSample(library);
  const copy = library.duplicateDesign(designs[0].id, 'Copy');
  expect(copy).toMatchObject({ file: design('Copy'), studies: designs[0].studies });
  expect(copy.revisions.map(({ file }) => file.patch.radius_mm)).toEqual([21.9, 22]);
  library.renameRevision(copy.revisions[0].id, 'Other');
  expect(library.getProject(id).designs[0]).toEqual(designs[0]);
});

test('what is removed is hidden, and comes back with its links', () => {
  const { library } = open();
  const project = addSample(library);
  const [{ id, revisions }] = project.designs;
  library.remove('design', id);
  expect(library.getProject(project.id)).toMatchObject({
    designs: [],
    measurements: [{ designId: null, revisionId: null }],
  });
  library.restore('design', id);
  library.remove('revision', revisions[0].id);
  expect(library.getProject(project.id).measurements).toMatchObject([{ designId: id, revisionId: null }]);
  library.restore('revision', revisions[0].id);
  library.remove('project', project.id);
  expect(library.listProjects()).toEqual([]);
  library.restore('project', project.id);
  expect(library.getProject(project.id)).toEqual(project);
});

test.each([
  [29, 1],
  [31, 0],
])('after %i days a removed project leaves %i measurements on disk', (days, count) => {
  const { library, database, path } = open();
  library.remove('project', addSample(library).id);
  database.close();
  vi.setSystemTime(Date.now() + days * 86_400_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(open(path).database.prepare('SELECT count(*) FROM measurementContents').pluck().get()).toBe(count);
});

test('the same file twice is noticed, within its project', () => {
  const { library } = open();
  const { id, measurements } = addSample(library);
  const add = (projectId, bytes) => library.addMeasurement(projectId, table(null, null), bytes).duplicateOf;
  expect(add(id, ORIGINAL)).toBe(measurements[0].id);
  expect(add(id, ORIGINAL.subarray(1))).toBeNull();
  expect(add(library.createProject({ name: 'Other' }).id, ORIGINAL)).toBeNull();
});

test.each([
  ['GEHAUSE', ['Patch', 'Spare']],
  ['δA', ['Patch']],
  ['gehäuse spare', ['Spare']],
  ['as built', ['Patch']],
  ['sn-7', ['Patch']],
  ['%', undefined],
  ['radius_mm', undefined],
])('searching for "%s" finds %j', (query, names) => {
  const { library } = open();
  library.createDesign(addSample(library).id, { file: design('Spare') });
  expect(
    library
      .searchProjects(query)
      .at(0)
      ?.designs.map(({ name }) => name),
  ).toEqual(names);
});

test('a write to a full disk names the cause, leaves no part behind, and can be repeated', () => {
  const { library, database } = open();
  const project = addSample(library);
  const add = () => library.addMeasurement(project.id, table(null, null), new Uint8Array(1e6));
  database.pragma('max_page_count = 50');
  expect(add).toThrow('The library could not be written: the disk is full.');
  expect(database.prepare('SELECT count(*) FROM measurements').pluck().get()).toBe(1);
  database.pragma('max_page_count = 10000');
  expect(add().duplicateOf).toBeNull();
  database.pragma('query_only = ON');
  expect(add).toThrow('it is read-only');
});
