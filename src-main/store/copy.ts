import { randomUUID } from 'node:crypto';
import type { Measurement, ProjectArchive, StoredDesign } from '../../src-shared/project/project.ts';
import { fromStoredJson, toStoredJson } from '../../src-shared/project/stored-json.ts';
import { found, type Tables } from './tables.ts';

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

/** Fresh ids for the items of a copy, by their old ones. */
export class NewIds {
  readonly #ids: Map<string, string>;

  constructor(designs: readonly StoredDesign[], measurements: readonly Measurement[] = []) {
    const items = [...designs, ...designs.flatMap(({ revisions }) => revisions), ...measurements];
    this.#ids = new Map(items.map(({ id }) => [id, randomUUID()]));
  }

  of(id: string): string {
    return this.#ids.get(id) ?? id;
  }

  /** Studies and origins name their sources by id, and in a copy must name the copies. */
  within<Value>(value: Value): Value {
    if (value === undefined) return value;
    return fromStoredJson(toStoredJson(value).replace(UUID, (id) => this.of(id)));
  }
}

export function insertDesign(tables: Tables, projectId: string, design: StoredDesign, ids: NewIds): string {
  const { id, revisions, studies, ...fields } = design;
  const designId = ids.of(id);
  tables.insert('designs', { ...fields, id: designId, projectId });
  for (const revision of revisions) {
    const origin = ids.within(revision.origin);
    tables.insert('revisions', { ...revision, id: ids.of(revision.id), designId, origin });
  }
  for (const [kind, study] of Object.entries(studies)) {
    tables.insert('studies', { ...ids.within(study), designId, kind });
  }
  return designId;
}

export function insertMeasurement(
  tables: Tables,
  projectId: string,
  { data, ...fields }: Measurement,
  original: Uint8Array,
): void {
  tables.insert('measurements', { ...fields, projectId });
  tables.insert('measurementContents', { id: fields.id, data, original });
}

/** Adds the archive as a new project, and returns its id. */
export function insertProject(tables: Tables, { project, originals }: ProjectArchive): string {
  const { designs, measurements, ...fields } = project;
  const ids = new NewIds(designs, measurements);
  const projectId = randomUUID();
  tables.insert('projects', { ...fields, id: projectId });
  for (const design of designs) insertDesign(tables, projectId, design, ids);
  for (const measurement of measurements) {
    const { id, designId, revisionId } = measurement;
    const links = { designId: designId && ids.of(designId), revisionId: revisionId && ids.of(revisionId) };
    insertMeasurement(
      tables,
      projectId,
      { ...measurement, ...links, id: ids.of(id) },
      found(originals.get(id)),
    );
  }
  return projectId;
}
