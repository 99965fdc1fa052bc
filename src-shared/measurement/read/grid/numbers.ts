import { toSi, type Unit } from '../../../design/units.ts';
import type { FrequencyUnit } from '../../types.ts';
import { AmbiguousFileError, lineError, quote, type ReadContext } from '../reading.ts';
import { scaled } from '../values.ts';
import { parseNumberCell, type DecimalMark, type NumberCell } from './cells.ts';
import { cellsOf, type Block, type Column } from './columns.ts';
import { frequencyUnitOf } from './vocabulary.ts';

export function notANumber({ rows, index }: Column, at: number, what: string): Error {
  const { line, cells } = rows[at];
  const cell = cells.at(index) ?? '';
  return lineError(line, cell === '' ? `${what} is missing` : `${what}, ${quote(cell)}, is not a number`);
}

/** The cells of a column as numbers; undefined where a cell holds none. */
export const numberCellsOf = (column: Column): (NumberCell | undefined)[] =>
  cellsOf(column).map(parseNumberCell);

function markShownBy(cells: readonly (NumberCell | undefined)[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) if (cell?.mark && !cell.doubtful) marks.add(cell.mark);
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** In these units a value of 2450 is as ordinary as one of 2.45. */
const COUNTED_IN_THOUSANDS: readonly Unit[] = ['Hz', 'kHz', 'MHz', 'µm', 'mil', 'Ω'];

/** Returns what reads a cell of `column` in a unit, settling whether "2,450" has a decimal or a grouping comma. */
export function cellReader(
  block: Block,
  column: Column,
  cells: readonly (NumberCell | undefined)[],
  context: ReadContext,
): (at: number, cell: NumberCell, unit: Unit) => number {
  let decimal = context.options.decimal;
  const decide = (at: number, { mark }: NumberCell): DecimalMark => {
    const { line, cells: texts } = column.rows[at];
    const everywhere = block.raw.rows
      .slice(0, 200)
      .flatMap((row) => row.cells.slice(0, 20).map(parseNumberCell));
    const shown = markShownBy(cells) ?? markShownBy(everywhere) ?? (mark === 'point' ? mark : undefined);
    const text = quote(texts[column.index]);
    if (!shown)
      throw new AmbiguousFileError(
        'decimal',
        `line ${line}: the comma in ${text} may be a decimal mark or group thousands`,
      );
    if (shown !== mark)
      context.warn(
        'assumed-decimal',
        `The ${mark} in ${text} (line ${line}) was taken to group thousands.`,
        'decimal',
      );
    return shown;
  };
  return (at, cell, unit) => {
    if (!Number.isFinite(cell.value)) throw notANumber(column, at, 'a value');
    if (!cell.doubtful || (!context.options.decimal && !COUNTED_IN_THOUSANDS.includes(unit)))
      return cell.value;
    context.offer('decimal');
    decimal ??= decide(at, cell);
    context.understood.settings.decimal = decimal;
    return cell.mark === decimal ? cell.value : Math.round(cell.value * 1000);
  };
}

/** The one unit that puts `highest` among the frequencies of patch antennas. */
function likelyUnit(highest: number): FrequencyUnit | undefined {
  if (highest >= 2e7) return 'Hz';
  if (highest >= 300 && highest <= 5e4) return 'MHz';
  return highest >= 0.3 && highest < 20 ? 'GHz' : undefined;
}

/** The frequencies in Hz of the rows `used`. */
export function readFrequencies(
  block: Block,
  column: Column,
  used: readonly number[],
  context: ReadContext,
): number[] {
  const cells = numberCellsOf(column);
  const numbers = used.map((at) => {
    const cell = cells[at];
    if (!cell || (cell.unit !== '' && !frequencyUnitOf(cell.unit)))
      throw notANumber(column, at, 'the frequency');
    return cell;
  });
  const bare = numbers.filter(({ unit }) => unit === '');
  const unit =
    bare.length === 0
      ? 'Hz'
      : context.settle('frequencyUnit', () => {
          if (column.meaning.frequencyUnit) return column.meaning.frequencyUnit;
          const highest = bare.reduce((most, { value }) => Math.max(most, value), 0);
          const likely = likelyUnit(highest);
          if (!likely)
            throw new AmbiguousFileError(
              'frequencyUnit',
              `the file does not give the unit of its frequencies, which reach ${highest}`,
            );
          context.warn(
            'assumed-unit',
            `The file does not give the unit of its frequencies; ${likely} was assumed.`,
            'frequencyUnit',
          );
          return likely;
        });
  const read = cellReader(block, column, cells, context);
  return numbers.map((cell, i) => {
    const own = cell.unit === '' ? unit : (frequencyUnitOf(cell.unit) ?? unit);
    return scaled(read(used[i], cell, own), toSi(1, own));
  });
}
