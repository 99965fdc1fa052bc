import { parseComplexCell, parseNumberCell } from './cells.ts';
import { holdsValues, type Block, type Column } from './columns.ts';
import { nameOf, type Part } from './meaning.ts';
import { COMPUTED_WORD, simplify } from './vocabulary.ts';

/** One column, or a pair, that may hold a network parameter. */
export interface Candidate {
  readonly columns: readonly [Column] | readonly [Column, Column];
  readonly frequency: Column;
}

const PARTNERS: Partial<Record<Part, Part>> = {
  real: 'imaginary',
  db: 'phase',
  magnitude: 'phase',
  'return-loss': 'phase',
};

export const holdsComplexCells = ({ rows, index }: Column): boolean =>
  rows.slice(0, 5).some(({ cells }) => parseComplexCell(cells[index] ?? '') !== undefined);

const countsRows = ({ rows, index }: Column): boolean =>
  [0, 1].some((first) => rows.slice(0, 50).every(({ cells }, i) => cells[index] === String(first + i)));

function unnamedFrequencyColumn({ columns }: Block): Column | undefined {
  const filled = columns.filter(holdsValues);
  const withUnit = filled.find(({ rows, index }) =>
    parseNumberCell(rows[0].cells[index] ?? '')?.unit.endsWith('hz'),
  );
  const first =
    filled.length > 2 && (filled[0].meaning.role === 'index' || countsRows(filled[0]))
      ? filled[1]
      : filled.at(0);
  const isOpenToIt = first?.meaning.role === 'value' && !first.meaning.part && !first.meaning.parameter;
  return withUnit ?? (isOpenToIt ? first : undefined);
}

/** The columns named as frequencies, or else the first that could hold them. */
export function frequencyColumns(block: Block): Column[] {
  const named = block.columns.filter((column) => column.meaning.role === 'frequency' && holdsValues(column));
  const unnamed = named.length === 0 && unnamedFrequencyColumn(block);
  return unnamed ? [unnamed] : named;
}

const keyOf = ({ meaning }: Column): string => (meaning.parameter ? nameOf(meaning.parameter) : '');

function partnerOf(column: Column, values: readonly Column[]): Column | undefined {
  const { part, ohms } = column.meaning;
  const at = values.indexOf(column);
  const next = values.at(at + 1);
  const wanted = part && PARTNERS[part];
  const isOfSame = (other: Column): boolean =>
    (keyOf(other) === keyOf(column) || keyOf(other) === '') &&
    // The angle of an impedance is not that of its reflection.
    !(part && other.meaning.part === 'phase' && other.meaning.ohms && !ohms);
  // Two columns with one name, or with none, are the two halves of a pair.
  const isBlank = (other: Column): boolean =>
    !other.meaning.part &&
    (other.name === '' || other.name === column.name || Boolean(ohms && other.meaning.ohms));
  if (
    next &&
    isOfSame(next) &&
    (part
      ? next.meaning.part === wanted
      : ['phase', 'imaginary'].includes(next.meaning.part ?? '') || isBlank(next))
  ) {
    if (wanted || !part) return next;
  }
  const rest = values.filter((other) => other !== column && other.meaning.part);
  if (rest.length === 1 && rest[0].meaning.part === wanted && isOfSame(rest[0])) return rest[0];
  const others = values.filter(
    (other) => wanted && other.meaning.part === wanted && keyOf(other) === keyOf(column),
  );
  const rivals = values.filter((other) => other.meaning.part === part && keyOf(other) === keyOf(column));
  const isSure = keyOf(column) !== '' || part === 'real';
  const partner = isSure && others.length === rivals.length ? others.at(rivals.indexOf(column)) : undefined;
  return partner && (part === 'real' || Boolean(partner.meaning.ohms) === Boolean(ohms))
    ? partner
    : undefined;
}

/** Everything in a block that may be a network parameter over frequency. */
export function candidatesIn(block: Block): Candidate[] {
  const axes = frequencyColumns(block);
  if (axes.length === 0) return [];
  const place = (column: Column): number => block.columns.indexOf(column);
  const values = block.columns.filter((column, i) => {
    const { role, part, parameter } = column.meaning;
    // Unexplained columns before the frequency hold row numbers or swept parameters.
    const isExplained =
      part !== undefined || parameter !== undefined || i > place(axes[0]) || block.columns.length === 2;
    return role === 'value' && isExplained && !axes.includes(column) && holdsValues(column);
  });
  const taken = new Set<Column>();
  return values.flatMap((column): Candidate[] => {
    const { part, ohms } = column.meaning;
    if (taken.has(column) || part === 'phase' || part === 'imaginary') return [];
    const frequency = axes.findLast((axis) => place(axis) < place(column)) ?? axes[0];
    if (holdsComplexCells(column)) return [{ columns: [column], frequency }];
    const partner = partnerOf(column, values);
    if (partner) taken.add(partner);
    if (!partner && (part === 'real' || ohms)) return [];
    return [{ columns: partner ? [column, partner] : [column], frequency }];
  });
}

/** How well a candidate serves as the reflection at `port`; 0 where it cannot. */
export function meritOf({ columns }: Candidate, port: number | undefined): number {
  const [{ meaning, name }] = columns;
  const { parameter, part, ohms } = meaning;
  if (parameter && (parameter.port !== parameter.from || (port !== undefined && parameter.port !== port)))
    return 0;
  if (!parameter && (port ?? 1) !== 1) return 0;
  const isComplex = columns.length === 2 || holdsComplexCells(columns[0]);
  const isExplained = parameter !== undefined || part !== undefined;
  const merits = [
    !/mem/i.test(name),
    (parameter?.port ?? 1) === (port ?? 1),
    isExplained,
    parameter !== undefined || part === 'swr' || part === 'return-loss' || ohms !== undefined || !isExplained,
    !COMPUTED_WORD.test(simplify(name)),
    isComplex && isExplained,
    !ohms,
    part !== 'swr',
    part === 'real',
  ];
  // Each counts for more than all after it.
  return merits.reduce((merit, holds) => 2 * merit + Number(holds), 1);
}
