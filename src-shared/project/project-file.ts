import { strFromU8, strToU8, unzipSync, zipSync, type Zippable } from 'fflate';
import { InputError } from '../design/errors.ts';
import { z } from '../design/zod.ts';
import { checksum } from './checksum.ts';
import { projectSchema, type Project, type ProjectArchive } from './project.ts';
import { fromStoredJson, toStoredJson } from './stored-json.ts';

const PROJECT_FILE_VERSION = 1;
/** Packed or unpacked. */
export const MAX_PROJECT_FILE_BYTES = 500e6;

const FORMAT = 'roundel-project';
const MANIFEST = 'manifest.json';
const PROJECT = 'project.json';
const TOO_LARGE = `a project file must hold at most ${MAX_PROJECT_FILE_BYTES / 1e6} MB`;

const headSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });
const manifestSchema = z.object({ checksums: z.record(z.string(), z.string()) });

const originalPath = (index: number): string => `originals/${index + 1}`;
const damaged = (cause: string): InputError => new InputError(`this project file is damaged: ${cause}`);

/** True for any zip archive; a design file never is one. */
export const looksLikeProjectFile = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** A zip of a manifest, the project as JSON, and each measurement's original file (docs/projects.md). */
export function writeProjectFile({ project, originals }: ProjectArchive): Uint8Array {
  const entries: Record<string, Uint8Array> = { [PROJECT]: strToU8(toStoredJson(project, 2)) };
  project.measurements.forEach(({ id, fileName }, index) => {
    const original = originals.get(id);
    if (!original) throw new Error(`the original of ${fileName} is missing`);
    entries[originalPath(index)] = original;
  });
  const size = Object.values(entries).reduce((sum, bytes) => sum + bytes.length, 0);
  // The margin is for the manifest: what is written must be readable.
  if (size > 0.99 * MAX_PROJECT_FILE_BYTES) throw new InputError(`${TOO_LARGE}: remove some measurements`);
  const checksums = Object.fromEntries(
    Object.entries(entries).map(([path, bytes]) => [path, checksum(bytes)]),
  );
  const manifest = toStoredJson({ format: FORMAT, version: PROJECT_FILE_VERSION, checksums }, 2);
  const files: Zippable = { [MANIFEST]: strToU8(manifest), ...entries };
  return zipSync(files, { level: 1 });
}

function unpack(bytes: Uint8Array): Partial<Record<string, Uint8Array>> {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter({ originalSize }) {
        size += originalSize;
        if (size > MAX_PROJECT_FILE_BYTES) throw new InputError(TOO_LARGE);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged('it is cut short or cannot be unpacked');
  }
}

function parse<Value>(path: string, bytes: Uint8Array, schema: z.ZodType<Value>): Value {
  let json: unknown;
  try {
    json = fromStoredJson(strFromU8(bytes));
  } catch {
    throw damaged(`${path} is not valid JSON`);
  }
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  throw damaged(`${path}, ${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
}

function checkIds({ designs, measurements }: Project): void {
  const revisions = designs.flatMap((design) => design.revisions);
  const items = [...designs, ...revisions, ...measurements];
  if (new Set(items.map(({ id }) => id)).size < items.length) throw damaged('two of its items have one id');
  const lacks = (list: { id: string }[], wanted: string | null): boolean =>
    wanted !== null && !list.some(({ id }) => id === wanted);
  const orphan = measurements.find(
    (each) => lacks(designs, each.designId) || lacks(revisions, each.revisionId),
  );
  if (orphan) throw damaged(`${orphan.fileName} belongs to a design or revision that is not in it`);
}

/** Throws an InputError for a file that is not a project, is damaged, or is from a newer Roundel. */
export function readProjectFile(bytes: Uint8Array): ProjectArchive {
  if (bytes.length === 0) throw new InputError('the file is empty');
  if (bytes.length > MAX_PROJECT_FILE_BYTES) throw new InputError(TOO_LARGE);
  const entries = looksLikeProjectFile(bytes) ? unpack(bytes) : {};
  const manifest = entries[MANIFEST];
  if (!manifest) throw new InputError('this is not a Roundel project file');
  const { version } = parse(MANIFEST, manifest, headSchema);
  if (version > PROJECT_FILE_VERSION) {
    throw new InputError(
      `this project is from a newer Roundel (format ${version}; this one reads up to ${PROJECT_FILE_VERSION}): update Roundel to open it`,
    );
  }
  const { checksums } = parse(MANIFEST, manifest, manifestSchema);
  const intact = (path: string): Uint8Array => {
    const entry = entries[path];
    if (!entry) throw damaged(`${path} is missing`);
    if (checksum(entry) !== checksums[path]) throw damaged(`${path} does not match its checksum`);
    return entry;
  };
  const project = parse(PROJECT, intact(PROJECT), projectSchema);
  checkIds(project);
  const originals = new Map(project.measurements.map(({ id }, index) => [id, intact(originalPath(index))]));
  return { project, originals };
}
