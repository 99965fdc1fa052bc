import type {
  Measurement,
  Project,
  ProjectSummary,
  Revision,
  StoredDesign,
  Study,
  StudyKind,
} from '../../src-shared/project/project.ts';
import { found, type Tables } from './tables.ts';

/** The designs of a project, or the one design with an id. */
export function readDesigns(tables: Tables, by: 'projectId' | 'id', id: string): StoredDesign[] {
  const chosen = `FROM designs WHERE ${by} = ? AND removedAt IS NULL`;
  const designs = new Map<string, StoredDesign>();
  for (const row of tables.select<StoredDesign>(
    `SELECT id, file, model, notes ${chosen} ORDER BY rowid`,
    id,
  )) {
    designs.set(row.id, { ...row, revisions: [], studies: {} });
  }
  const revisions = tables.select<Revision & { designId: string }>(
    `SELECT designId, id, name, createdAt, file, origin FROM revisions
     WHERE removedAt IS NULL AND designId IN (SELECT id ${chosen}) ORDER BY rowid`,
    id,
  );
  for (const { designId, ...revision } of revisions) found(designs.get(designId)).revisions.push(revision);
  const studies = tables.select<Study & { designId: string; kind: StudyKind }>(
    `SELECT designId, kind, fingerprint, data FROM studies WHERE designId IN (SELECT id ${chosen})`,
    id,
  );
  for (const { designId, kind, ...study } of studies) found(designs.get(designId)).studies[kind] = study;
  return [...designs.values()];
}

/** A link to a removed design or revision reads as none, and returns when that is restored. */
const readMeasurements = (tables: Tables, projectId: string): Measurement[] =>
  tables.select(
    `SELECT m.id, fileName, hash, importedAt, options, data, conditions, d.id AS designId, r.id AS revisionId
     FROM measurements m JOIN measurementContents USING (id)
     LEFT JOIN designs d ON d.id = m.designId AND d.projectId = m.projectId AND d.removedAt IS NULL
     LEFT JOIN revisions r ON r.id = m.revisionId AND r.designId = d.id AND r.removedAt IS NULL
     WHERE m.projectId = ? AND m.removedAt IS NULL ORDER BY m.rowid`,
    projectId,
  );

export function readProject(tables: Tables, id: string): Project {
  const [project] = tables.select<Project>(
    'SELECT id, name, author, notes, target FROM projects WHERE id = ? AND removedAt IS NULL',
    id,
  );
  return {
    ...found(project),
    designs: readDesigns(tables, 'projectId', id),
    measurements: readMeasurements(tables, id),
  };
}

export function readOriginal(tables: Tables, id: string): Uint8Array {
  const [row] = tables.select<{ original: Buffer }>(
    'SELECT original FROM measurementContents WHERE id = ?',
    id,
  );
  return new Uint8Array(found(row).original);
}

interface Searchable {
  readonly id: string;
  readonly name: string;
  readonly text: string;
}

/** Null in a damaged row, which must not hide the rest of the library. */
const member = (column: string, path: string): string =>
  `iif(json_valid(${column}), ${column} ->> '$.${path}', NULL)`;

const measurementWords = (link: string): string =>
  `(SELECT group_concat(concat_ws(' ', fileName, ${member('conditions', 'sample')}, ${member('conditions', 'notes')}), ' ')
    FROM measurements m WHERE m.removedAt IS NULL AND ${link})`;

const PROJECT_WORDS = `concat_ws(' ', name, author, notes,
  ${measurementWords('m.projectId = p.id AND m.designId IS NULL')})`;
const DESIGN_WORDS = `concat_ws(' ', ${member('file', 'name')}, ${member('file', 'substrate.material')}, notes,
  (SELECT group_concat(name, ' ') FROM revisions r WHERE r.designId = d.id AND r.removedAt IS NULL),
  ${measurementWords('m.projectId = d.projectId AND m.designId = d.id')})`;

/** SQLite folds the case of ASCII only, so words are matched here, without case or accents. */
const fold = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** The tree of projects and designs, cut down to those that hold every word of `query`. */
export function listProjects(tables: Tables, query = ''): ProjectSummary[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const matches = (text: string): boolean => words.every((word) => text.includes(word));
  const [projectText, designText] = words.length > 0 ? [PROJECT_WORDS, DESIGN_WORDS] : ["''", "''"];
  return tables
    .select<Searchable>(
      `SELECT id, name, ${projectText} AS text FROM projects p WHERE removedAt IS NULL ORDER BY rowid`,
    )
    .flatMap((project) => {
      const own = fold(project.text);
      const designs = tables
        .select<Searchable>(
          `SELECT id, coalesce(${member('file', 'name')}, '') AS name, ${designText} AS text FROM designs d
           WHERE projectId = ? AND removedAt IS NULL ORDER BY rowid`,
          project.id,
        )
        .filter(({ text }) => matches(`${own} ${fold(text)}`))
        .map(({ id, name }) => ({ id, name }));
      return designs.length > 0 || matches(own) ? [{ id: project.id, name: project.name, designs }] : [];
    });
}
