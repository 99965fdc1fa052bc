import type { Ohms } from '../../../design/units.ts';
import type { RawBlock } from './blocks.ts';
import { isValue } from './cells.ts';
import { meaningOf, nameOf, parametersIn, type Meaning } from './meaning.ts';
import type { Row } from './split.ts';
import { frequencyUnitOf, simplify } from './vocabulary.ts';

export interface Column {
  readonly name: string;
  readonly meaning: Meaning;
  /** Its cells are at `index` in these rows. */
  readonly rows: readonly Row[];
  readonly index: number;
}

/** Columns of equal length that belong together. */
export interface Block {
  /** What tells it from its neighbours: a sheet's name, or a swept parameter's value. */
  readonly label: string;
  /** Whether it is one of several runs of a simulation, among which only the user can choose. */
  readonly isVariation: boolean;
  readonly columns: readonly Column[];
  readonly raw: RawBlock;
  readonly reference?: Ohms;
}

export const MAX_COLUMNS = 1000;
const SEARCHED_SETTINGS = 300;

export const cellsOf = ({ rows, index }: Column): string[] => rows.map(({ cells }) => cells[index] ?? '');

export const holdsValues = ({ rows, index }: Column): boolean =>
  rows.slice(0, 50).some(({ cells }) => isValue(cells[index] ?? ''));

/** "column 2 ("S11")" */
export function describeColumn(block: Block, column: Column): string {
  const number = `column ${block.columns.indexOf(column) + 1}`;
  return column.name === '' ? number : `${number} ("${column.name.slice(0, 60)}")`;
}

/** The value of the last setting that matches `pattern`. */
function setting(settings: readonly string[], pattern: RegExp): string | undefined {
  return settings.map((text) => pattern.exec(text)?.[1]).findLast((value) => value !== undefined);
}

/** The parameter of each trace: one named anywhere above the data, or a list such as "!PARAMETER: S11, S21". */
function parametersAbove(settings: readonly string[]): ReturnType<typeof parametersIn> {
  const labelled = setting(
    settings,
    /^\W*(?:s-?)?(?:parameters?|meas\w*(?: type| mode)?|trace\W*\d*)\W+(s\d\d.*)/,
  );
  if (labelled) return parametersIn(labelled);
  const named = settings.flatMap(parametersIn).filter(({ kind }) => kind === 'S');
  return new Set(named.map(nameOf)).size === 1 ? named.slice(0, 1) : [];
}

/** What the settings say of the values. A unit may be left over from another mode, so a format outranks it. */
function formatAbove(settings: readonly string[]): Meaning | undefined {
  const format =
    setting(settings, /\b(?:format|graph(?: type)?)\W+(\w.*)/) ??
    setting(settings, /^\W*(?:meas\w*(?: type| mode)?|mode)\W+(v?swr|return loss)\W*$/) ??
    '';
  const unit = setting(settings, /\b(?:data|y(?:.axis)?)[ _-]*units?\W+(\w.*)/) ?? '';
  const [both, alone] = [`${format} ${unit}`, format].map(meaningOf);
  const meaning = both.part || !alone.part ? both : alone;
  return meaning.part || meaning.role === 'other' ? meaning : undefined;
}

function referenceAbove(settings: readonly string[]): Ohms | undefined {
  const ohms = Number(
    setting(
      settings,
      /(?:\bz[0o]|(?:system|ref\w*\.?|port)[ ._]?(?:impedance|z0?))(?: ?[([]ohms?[)\]])?\W+(\d+(?:\.\d+)?(?:e[+-]?\d+)?)/,
    ) ??
      setting(settings, /(?<![\w.,])(\d{2,3})[ -]?ohms? (?:system|ref)/) ??
      setting(settings, /(?:normali[sz]ed|referred|referenced) to (\d{2,3}(?:\.\d+)?) ?ohm/) ??
      setting(settings, /^\W*impedance\W+(50|75)(?:[.,]0*)?\W*(?:ohms?\W*)?$/),
  );
  return ohms > 0 && ohms < 1e6 ? ohms : undefined;
}

/** Completes what the names say from the settings above them, as in "! FREQ UNIT Hz" or "Format,Log Mag". */
function meaningsOf(names: readonly string[], settings: readonly string[]): Meaning[] {
  const unit = setting(
    settings,
    /(?:freq\w*|stimulus|\bx(?:.axis)?)[ _.-]*(?:units?|(?:are )?in)\W+([kmgt]?hz)\b/,
  );
  const stated = formatAbove(settings);
  const own = names.map(meaningOf);
  const parameters = own.some(({ parameter }) => parameter) ? [] : parametersAbove(settings);
  const meanings: Meaning[] = [];
  const startsWithAxis =
    own.at(0)?.role === 'value' && !own[0].part && !own.some(({ role }) => role === 'frequency');
  own.forEach((meaning, i) => {
    const previous = meanings.at(-1);
    const isAxis = meaning.role === 'frequency' || (i === 0 && startsWithAxis);
    if (isAxis && unit)
      return meanings.push({
        role: 'frequency',
        frequencyUnit: meaning.frequencyUnit ?? frequencyUnitOf(unit),
      });
    if (isAxis || meaning.role !== 'value') return meanings.push(meaning);
    if (previous?.secondPart && (names[i] === '' || names[i] === names[i - 1] || meaning.secondPart))
      return meanings.push({ ...previous, part: previous.secondPart, secondPart: undefined });
    if (previous?.role === 'other' && names[i] === '') return meanings.push(previous);
    const trace = parameters.length > 1 ? Number(/(\d+)(\.\w+)?$/.exec(names[i])?.[1] ?? i) - 1 : 0;
    const isFirstValue =
      previous?.role !== 'value' ||
      (i === 1 && startsWithAxis) ||
      (previous.parameter !== undefined && meaning.parameter !== undefined);
    const fromSettings = stated && isFirstValue && !meaning.part ? stated : meaning;
    return meanings.push({ ...fromSettings, parameter: meaning.parameter ?? parameters.at(trace) });
  });
  return meanings;
}

/** `above` is all that may describe the block, the settings before it included. */
export function describeBlock(raw: RawBlock, above: readonly Row[], sheet: string, inherited?: Block): Block {
  const settings = above
    .slice(-SEARCHED_SETTINGS)
    .filter(({ line }) => line !== raw.header?.line)
    .map(({ text }) => simplify(text));
  const names = (
    raw.header?.names ?? Array.from({ length: raw.width }, (_, i) => inherited?.columns.at(i)?.name ?? '')
  )
    .slice(0, MAX_COLUMNS)
    .map((name) => name.slice(0, 300));
  const meanings = meaningsOf(names, settings);
  const variation = above
    .findLast(({ text }) => /^\W*parameters\s*=/i.test(text))
    ?.text.replace(/^[^{]*\{|\}.*$/g, '');
  return {
    label: [sheet, variation?.slice(0, 200)].filter(Boolean).join(', '),
    isVariation: variation !== undefined,
    columns: names.map((name, index) => ({ name, meaning: meanings[index], rows: raw.rows, index })),
    raw,
    reference: referenceAbove(settings),
  };
}
