import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import type { ArgumentsOf, MethodName, ResultOf } from '../../src-shared/api.ts';
import type { Material } from '../../src-shared/design/laminates.ts';
import { checksum } from '../../src-shared/project/checksum.ts';
import { readProjectFile, writeProjectFile } from '../../src-shared/project/project-file.ts';
import { DEFAULT_TARGET, type Project, type ProjectArchive } from '../../src-shared/project/project.ts';
import { insertDesign, insertMeasurement, insertProject, NewIds } from './copy.ts';
import { listProjects, readDesigns, readOriginal, readProject } from './queries.ts';
import { found, Tables } from './tables.ts';

const DAYS_UNTIL_PURGE = 30;

/** The part of the API that the library answers. */
export type Library = {
  [Name in Exclude<MethodName, 'hostInfo' | 'saveFile' | 'runJob' | 'cancelJob'>]: (
    ...args: ArgumentsOf<Name>
  ) => ResultOf<Name>;
};

const now = (): string => new Date().toISOString();

function purgeRemoved(tables: Tables): void {
  const before = new Date(Date.now() - DAYS_UNTIL_PURGE * 86_400_000).toISOString();
  try {
    tables.write(() => {
      for (const table of ['projects', 'designs', 'revisions', 'measurements']) {
        tables.run(`DELETE FROM ${table} WHERE removedAt < ?`, before);
      }
    });
  } catch {
    // On a full disk this can wait for another start; the user's own writes report the cause.
  }
}

export function createLibrary(database: Database.Database): Library {
  const tables = new Tables(database);
  purgeRemoved(tables);

  const writing =
    <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
    (...args: Args): Result =>
      tables.write(() => work(...args));
  const addProject = (archive: ProjectArchive): Project =>
    readProject(tables, insertProject(tables, archive));
  const archiveOf = (project: Project): ProjectArchive => ({
    project,
    originals: new Map(project.measurements.map(({ id }) => [id, readOriginal(tables, id)])),
  });

  return {
    listProjects: () => listProjects(tables),
    searchProjects: (query) => listProjects(tables, query),
    getProject: (id) => readProject(tables, id),
    createProject: writing(({ name, author = '', notes = '', target = DEFAULT_TARGET }) => {
      const id = randomUUID();
      tables.insert('projects', { id, name, author, notes, target });
      return readProject(tables, id);
    }),
    updateProject: writing((id, changes) => tables.update('projects', id, changes)),
    duplicateProject: writing((id, name) => addProject(archiveOf({ ...readProject(tables, id), name }))),
    exportProject: (id) => writeProjectFile(archiveOf(readProject(tables, id))),
    importProject: writing((bytes) => addProject(readProjectFile(bytes))),

    createDesign: writing((projectId, { file, model = 'auto', notes = '' }) => {
      const id = randomUUID();
      tables.insert('designs', { id, projectId, file, model, notes });
      return readDesigns(tables, 'id', id)[0];
    }),
    updateDesign: writing((id, changes) => tables.update('designs', id, changes)),
    duplicateDesign: writing((id, name) => {
      const design = found(readDesigns(tables, 'id', id).at(0));
      const [{ projectId }] = tables.select<{ projectId: string }>(
        'SELECT projectId FROM designs WHERE id = ?',
        id,
      );
      const copy = { ...design, file: { ...design.file, name } };
      return readDesigns(tables, 'id', insertDesign(tables, projectId, copy, new NewIds([design])))[0];
    }),
    addRevision: writing((designId, fields) => {
      const revision = { ...fields, id: randomUUID(), createdAt: now() };
      tables.insert('revisions', { ...revision, designId });
      return revision;
    }),
    renameRevision: writing((id, name) => tables.update('revisions', id, { name })),
    setStudy: writing((designId, kind, study) => {
      if (study) tables.insert('studies', { ...study, designId, kind }, 'REPLACE');
      else tables.run('DELETE FROM studies WHERE designId = ? AND kind = ?', designId, kind);
    }),

    addMeasurement: writing((projectId, fields, original) => {
      const measurement = { ...fields, id: randomUUID(), hash: checksum(original), importedAt: now() };
      const twins = tables.select<{ id: string }>(
        'SELECT id FROM measurements WHERE projectId = ? AND hash = ? AND removedAt IS NULL ORDER BY rowid',
        projectId,
        measurement.hash,
      );
      insertMeasurement(tables, projectId, measurement, original);
      return { measurement, duplicateOf: twins.at(0)?.id ?? null };
    }),
    updateMeasurement: writing((id, { data, ...changes }) => {
      tables.update('measurements', id, changes);
      tables.update('measurementContents', id, { data });
    }),
    getMeasurementBytes: (id) => readOriginal(tables, id),

    remove: writing((kind, id) => tables.update(`${kind}s`, id, { removedAt: now() })),
    restore: writing((kind, id) => tables.update(`${kind}s`, id, { removedAt: null })),

    listMaterials: () =>
      tables
        .select<{ material: Material }>('SELECT material FROM materials ORDER BY name COLLATE NOCASE')
        .map(({ material }) => material),
    saveMaterial: writing((material) =>
      tables.insert('materials', { name: material.name, material }, 'REPLACE'),
    ),
    removeMaterial: writing((name) => void tables.run('DELETE FROM materials WHERE name = ?', name)),

    getSettings: () =>
      Object.fromEntries(
        tables
          .select<{ key: string; value: unknown }>('SELECT key, value FROM settings WHERE json_valid(value)')
          .map(({ key, value }) => [key, value]),
      ),
    setSetting: writing((key, value) => {
      if (value === null || value === undefined) tables.run('DELETE FROM settings WHERE key = ?', key);
      else tables.insert('settings', { key, value }, 'REPLACE');
    }),
  };
}
