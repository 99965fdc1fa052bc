import { createHash } from 'node:crypto';
import { version } from '../../package.json';
import { designFileSchema, type DesignFile } from '../../src-shared/design/design-file.ts';
import { z } from '../../src-shared/design/zod.ts';
import { projectSchema, storedDesignSchema, type StoredDesign } from '../../src-shared/project/project.ts';

/** A design with all of its project that bears on it. A lone design file has an empty project name. */
export const subjectSchema = z.object({
  project: projectSchema.pick({ name: true, author: true, target: true, measurements: true }),
  design: storedDesignSchema,
});

export type Subject = z.infer<typeof subjectSchema>;

/** Which program made a file, and when. */
export interface Stamp {
  readonly version: string;
  readonly date: Date;
}

export interface Source extends Subject {
  readonly stamp: Stamp;
}

export const stampNow = (): Stamp => ({ version, date: new Date() });

export const designName = ({ name }: DesignFile): string => name?.trim() || 'Untitled design';

/** The same text for the same design, whatever its name or the order of its keys. */
const canonical = (file: DesignFile): string =>
  JSON.stringify({ ...designFileSchema.parse(file), name: undefined });

/** Ties a sheet to the artwork and data of the same design. */
const checksum = (file: DesignFile): string =>
  createHash('sha256').update(canonical(file)).digest('hex').slice(0, 8);

/** A revision is named as such only while the design is still the same. */
function describeRevision({ file, revisions }: StoredDesign): string {
  const current = canonical(file);
  const same = revisions.findLast((revision) => canonical(revision.file) === current);
  const latest = revisions.at(-1);
  return same?.name ?? (latest ? `Changed since "${latest.name}"` : '');
}

const localDate = (date: Date): string =>
  new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

export type Identity = Record<
  'Design' | 'Project' | 'Revision' | 'Author' | 'Date' | 'Program' | 'Checksum',
  string
>;

/** The fields of a title block; those not known are empty. */
export const identityOf = ({ project, design, stamp }: Source): Identity => ({
  Design: designName(design.file),
  Project: project.name,
  Revision: describeRevision(design),
  Author: project.author,
  Date: localDate(stamp.date),
  Program: `Roundel ${stamp.version}`,
  Checksum: checksum(design.file),
});

/** The known fields of the title block, as a list. */
export const identify = (source: Source): [name: string, text: string][] =>
  Object.entries(identityOf(source)).filter(([, text]) => text !== '');
