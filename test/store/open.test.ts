import Database from 'better-sqlite3';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS } from '../../src-main/store/migrations.ts';
import { addSample, open, scratchFolder, withoutIdentity } from './sample.ts';

function closedLibrary() {
  const { library, database, path } = open();
  const project = addSample(library);
  database.close();
  return { path, project };
}

const sql = (statement: string) => (path: string) => new Database(path).exec(statement).close();
const rewrite = (change) => (path: string) => writeFileSync(path, change(readFileSync(path)));

test('a library of version 1 opens with all that it held', () => {
  const path = join(scratchFolder(), 'library.sqlite');
  copyFileSync(join(import.meta.dirname, 'fixtures/library-1.sqlite'), path);
  const { library, problem } = open(path);
  expect(problem).toBeNull();
  const stored = library.getProject(library.listProjects()[0].id);
  expect(withoutIdentity(stored)).toEqual(withoutIdentity(closedLibrary().project));
});

test('migrating first makes a backup that the older release can open', () => {
  const { path, project } = closedLibrary();
  const { database, library } = open(path, [...MIGRATIONS, "UPDATE projects SET author = 'migrated'"]);
  expect(database.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
  expect(library.getProject(project.id).author).toBe('migrated');
  const backup = readdirSync(dirname(path)).find((name) => name.endsWith('.backup'));
  expect(open(join(dirname(path), backup)).library.getProject(project.id)).toEqual(project);
});

test('a migration that fails half way changes nothing', () => {
  const { path, project } = closedLibrary();
  const failsOnRows = 'DELETE FROM studies; UPDATE projects SET name = NULL';
  expect(open(path, [...MIGRATIONS, failsOnRows]).problem).toMatch(/cannot be used/);
  expect(open(path).library.getProject(project.id)).toEqual(project);
});

test.each([
  ['newer', sql('PRAGMA user_version = 99'), /from a newer Roundel \(version 99/],
  ["another program's", sql('PRAGMA application_id = 7'), /not a Roundel library/],
  ['not a database', rewrite(() => 'some text '.repeat(100)), /damaged/],
  ['cut short', rewrite((bytes) => bytes.subarray(0, bytes.length / 2)), /damaged/],
  ['overwritten within', rewrite((bytes) => bytes.fill(0xff, 3 * 4096, 4 * 4096)), /damaged/],
])('a library that is %s is explained and left untouched', (_, spoil, message) => {
  const { path } = closedLibrary();
  spoil(path);
  const before = readFileSync(path);
  const { problem, library, database } = open(path);
  expect(problem).toMatch(message);
  expect(library.listProjects()).toEqual([]);
  addSample(library);
  database.close();
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a read-only library is shown, and said to be read-only', () => {
  const { path, project } = closedLibrary();
  chmodSync(dirname(path), 0o777);
  chmodSync(path, 0o444);
  const printed = execFileSync(process.execPath, [join(import.meta.dirname, 'unprivileged.ts'), path]);
  const { problem, projects } = JSON.parse(String(printed));
  expect(problem).toMatch(/read-only/);
  expect(projects).toMatchObject([{ id: project.id, designs: [{ name: 'Patch' }] }]);
});

test('damage within one row costs only its project or setting', () => {
  const { library, database } = open();
  const [spoilt, sound] = [addSample(library), addSample(library)];
  library.setSetting('theme', 'dark');
  database.exec(`INSERT INTO settings VALUES ('axes', '{"x');
    UPDATE designs SET file = '{"na' WHERE projectId = '${spoilt.id}'`);
  expect(library.getSettings()).toEqual({ theme: 'dark' });
  expect(library.searchProjects('SN-7').map(({ id }) => id)).toEqual([spoilt.id, sound.id]);
  expect(library.getProject(sound.id)).toEqual(sound);
  expect(() => library.getProject(spoilt.id)).toThrow(/damaged/);
});

function startWriter(path: string, designId: string) {
  const writer = spawn(process.execPath, [join(import.meta.dirname, 'writer.ts'), path, designId]);
  onTestFinished(() => void writer.kill('SIGKILL'));
  let printed = '';
  writer.stdout.on('data', (text) => (printed += text));
  const kill = async () => {
    writer.kill('SIGKILL');
    await once(writer, 'close');
    return Number(printed.trim().split('\n').at(-1));
  };
  return { started: once(writer.stdout, 'data'), kill };
}

test('after a kill in mid-write, all that was reported saved is there, whole', async () => {
  const { path, project } = closedLibrary();
  for (const delayMs of [0, 13, 47, 130]) {
    const writer = startWriter(path, project.designs[0].id);
    await writer.started;
    await sleep(delayMs);
    const reported = await writer.kill();
    const { library, problem, database } = open(path);
    const { notes } = library.getProject(project.id).designs[0];
    expect(problem).toBeNull();
    expect([reported, reported + 1]).toContain(parseInt(notes));
    expect(notes === `${parseInt(notes)},`.repeat(100_000)).toBe(true);
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    database.close();
  }
});

test('a second instance is told of the first, and writes nothing', async () => {
  const { path, project } = closedLibrary();
  const writer = startWriter(path, project.designs[0].id);
  await writer.started;
  const second = open(path);
  expect(second.problem).toMatch(/another Roundel has it open/);
  second.library.createProject({ name: 'Second' });
  await writer.kill();
  expect(open(path).library.listProjects()).toMatchObject([{ id: project.id }]);
});
