import { existsSync } from 'node:fs';
import { designProblems } from '../../src-shared/design/check.ts';
import type { Design } from '../../src-shared/design/design.ts';
import { attempt, InputError, type Warning } from '../../src-shared/design/errors.ts';
import { PARAMETERS, parseParameter } from '../../src-shared/design/parameters.ts';
import { fromSi, type Metres } from '../../src-shared/design/units.ts';
import { gapFromFileName } from '../../src-shared/measurement/file-name.ts';
import { formatGap, type Source } from '../../src-shared/studies/calibration/sources.ts';
import { readMeasurementFile, type ReadFlags } from './measurement-file.ts';

/** An @ that belongs to the name of a file or a folder starts no gap. */
function splitArgument(argument: string): { path: string; gap?: Metres } {
  const at = argument.lastIndexOf('@');
  if (at <= 0 || existsSync(argument)) return { path: argument };
  const path = argument.slice(0, at);
  const { result: gap, reason } = attempt(() => parseParameter(PARAMETERS.gap, argument.slice(at + 1)));
  if (reason === null) return { path, gap };
  if (!existsSync(path)) return { path: argument };
  throw new InputError(`${argument}: the gap ${reason}. Write it as FILE@10mm or FILE@open`);
}

/** The gap of a trace that was given none: what its name says, where that is possible, and else the design's. */
function suggestedGap(path: string, design: Design): { gap: Metres; warnings: Warning[] } {
  const named = gapFromFileName(path);
  if (named !== null && formatGap(named) === formatGap(design.gap)) return { gap: design.gap, warnings: [] };
  const isUsable = named !== null && designProblems({ ...design, gap: named }).length === 0;
  const gap = isUsable ? named : design.gap;
  const message = `its gap is taken from ${isUsable ? 'its name' : 'the design'}: ${formatGap(gap)}. Give another as FILE@GAP.`;
  return { gap, warnings: [{ code: 'gap-assumed', message }] };
}

async function readSource(
  argument: string,
  design: Design,
  flags: ReadFlags & { readonly gap?: Metres },
): Promise<{ source: Source; warnings: Warning[] }> {
  const { path, gap: given } = splitArgument(argument);
  const { data, warnings } = await readMeasurementFile(path, flags);
  if (data.kind === 'table') {
    if (given !== undefined)
      throw new InputError(`${argument}: a table has its own gaps, so it takes no @GAP`);
    return { source: { fileName: path, data, conditions: { gap_mm: null } }, warnings: [...warnings] };
  }
  const stated = given ?? flags.gap;
  const { gap, warnings: assumed } =
    stated === undefined ? suggestedGap(path, design) : { gap: stated, warnings: [] };
  return {
    source: { fileName: path, data, conditions: { gap_mm: gap === Infinity ? 'open' : fromSi(gap, 'mm') } },
    warnings: [...warnings, ...assumed],
  };
}

/** Reads each FILE[@GAP]. A flag need bear on only one of the files. */
export async function readSources(
  files: readonly string[],
  design: Design,
  flags: ReadFlags & { readonly gap?: Metres },
): Promise<{ sources: Source[]; warnings: Warning[] }> {
  const read: Awaited<ReturnType<typeof readSource>>[] = [];
  for (const argument of files) read.push(await readSource(argument, design, flags));
  const applies = ({ code, message }: Warning): boolean =>
    code !== 'option-unused' ||
    read.every(({ warnings }) => warnings.some((other) => other.message === message));
  return {
    sources: read.map(({ source }) => source),
    warnings: read.flatMap(({ source, warnings }) =>
      warnings
        .filter(applies)
        .map(({ code, message }) => ({ code, message: `${source.fileName}: ${message}` })),
    ),
  };
}
