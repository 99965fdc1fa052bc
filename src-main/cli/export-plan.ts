import { extname, resolve } from 'node:path';
import type { DesignFile } from '../../src-shared/design/design-file.ts';
import { InputError } from '../../src-shared/design/errors.ts';
import type { Band, Decibels } from '../../src-shared/design/units.ts';
import { safeFileName } from '../../src-shared/project/file-name.ts';
import { DEFAULT_TARGET, type StoredDesign } from '../../src-shared/project/project.ts';
import { FORMATS, type Format } from '../exports/formats.ts';
import { designName, type Subject } from '../exports/source.ts';
import { applyDesignOptions, chooseDesign, readDesignSource, type DesignOptions } from './design-argument.ts';

export const NAME_PLACEHOLDER = '{name}';

export interface PlanOptions extends DesignOptions {
  readonly out: string;
  readonly all?: boolean;
  readonly band?: Band;
  readonly limit?: Decibels;
  readonly author?: string;
}

export interface PlannedFile {
  readonly path: string;
  readonly subject: Subject;
}

export function formatOf(out: string): Format {
  const extension = extname(out).slice(1).toLowerCase();
  const format = FORMATS.find((each) => each === extension);
  if (format) return format;
  throw new InputError(
    `--out ${out}: the file's name must end in ${FORMATS.map((each) => `.${each}`).join(', ')}`,
  );
}

/** Runs `work`, naming the design in a refusal where there are several. */
export async function forDesign<Result>(
  file: DesignFile,
  isOneOfMany: boolean,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(isOneOfMany && error instanceof InputError)) throw error;
    throw new InputError(`design "${designName(file)}": ${error.message}`, { cause: error });
  }
}

/** A name for each design that is safe and its own, on a disk that ignores case too. */
function fileNames(designs: readonly StoredDesign[]): string[] {
  const taken = new Set<string>();
  return designs.map(({ file }) => {
    const stem = safeFileName(designName(file));
    let name = stem;
    for (let copy = 2; taken.has(name.normalize().toLowerCase()); copy++) name = `${stem} (${copy})`;
    taken.add(name.normalize().toLowerCase());
    return name;
  });
}

async function readDesigns(
  path: string,
  options: PlanOptions,
): Promise<{ project: Subject['project']; designs: StoredDesign[] }> {
  const { file, project } = await readDesignSource(path);
  if (project) {
    const isAll = options.all && project.designs.length > 0;
    return { project, designs: isAll ? project.designs : [chooseDesign(project, options.design)] };
  }
  if (options.design !== undefined)
    throw new InputError(`--design chooses within a .roundel project, and ${path} is a single design`);
  return {
    project: { name: '', author: '', target: DEFAULT_TARGET, measurements: [] },
    designs: [{ id: 'design', file, model: 'auto', notes: '', revisions: [], studies: {} }],
  };
}

/** Which files to write, each with its design as the options change it. */
export async function planExport(path: string, options: PlanOptions): Promise<PlannedFile[]> {
  if (resolve(options.out) === resolve(path))
    throw new InputError(`--out would overwrite ${path}, which is being read`);
  const { project, designs } = await readDesigns(path, options);
  if (designs.length > 1 && !options.out.includes(NAME_PLACEHOLDER)) {
    throw new InputError(
      `--all writes ${designs.length} files, so --out needs ${NAME_PLACEHOLDER} for each design's name: --out "sheets/${NAME_PLACEHOLDER}.${formatOf(options.out)}"`,
    );
  }
  const { author = project.author, band = project.target.band, limit = project.target.limit } = options;
  if (band && band.low <= 0) throw new InputError('--band must lie above 0 Hz');
  const target = { band, limit, portImpedance: options.ohms ?? project.target.portImpedance };
  const names = fileNames(designs);
  return Promise.all(
    designs.map(async (design, i) => {
      const { file, model } = await forDesign(design.file, designs.length > 1, () =>
        applyDesignOptions(design.file, options, design),
      );
      return {
        path: options.out.split(NAME_PLACEHOLDER).join(names[i]),
        subject: { project: { ...project, author, target }, design: { ...design, file, model } },
      };
    }),
  );
}
