import { line } from '../../../src-shared/drawing/shapes.ts';
import { block, moved, stack, type Block, type Column, type TextStyle } from './blocks.ts';
import { BODY_SIZE, INK, SMALL_SIZE } from './theme.ts';

export interface TableColumn extends TextStyle {
  readonly title?: string;
  /** Its part of the width, relative to the other columns'. */
  readonly share: number;
}

const PADDING = 1.4;
const CELL_GAP = 8;
const MOST_LINES_IN_A_CELL = 4;

/** A right-aligned column of figures. */
export const figures = (title: string, share: number): TableColumn => ({ title, share, anchor: 'end' });

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A number broken over two lines reads as another, so a column of figures takes what it needs from those of text. */
function columnWidths(
  { width, type }: Column,
  columns: readonly TableColumn[],
  rows: readonly (readonly string[])[],
): number[] {
  const room = width - CELL_GAP * (columns.length - 1);
  const unit = room / sum(columns.map(({ share }) => share));
  const ofFigures = columns.map(({ anchor, share }, i) =>
    anchor === 'end'
      ? rows.reduce(
          (widest, cells) => Math.max(widest, type.font.widthOf(cells[i] ?? '', BODY_SIZE)),
          share * unit,
        )
      : 0,
  );
  const textUnit =
    (room - sum(ofFigures)) / sum(columns.map(({ anchor, share }) => (anchor === 'end' ? 0 : share)));
  return columns.map(({ share }, i) => ofFigures[i] || share * textUnit);
}

/** A block for each row. Cells wrap, and the header is repeated on a new page. */
export function table(
  column: Column,
  columns: readonly TableColumn[],
  rows: readonly (readonly string[])[],
): Block[] {
  const widths = columnWidths(column, columns, rows);
  const row = (cells: readonly string[], style: TextStyle, stroke: string): Block => {
    let x = 0;
    const filled = columns.map((spec, i) => {
      const cell = stack(column.narrowed(widths[i]).text(cells[i] ?? '', { ...spec, ...style }));
      const parts = moved(cell.parts, x, PADDING);
      x += widths[i] + CELL_GAP;
      return { ...cell, parts };
    });
    const height = Math.max(...filled.map((cell) => cell.height)) + 2 * PADDING;
    const rule = block(0, [line([0, height], [column.width, height], { stroke, width: 0.5 })]);
    return { height, parts: [...filled.flatMap(({ parts }) => parts), ...rule.parts] };
  };
  const titles = columns.map(({ title }) => title ?? '');
  const header = titles.some(Boolean)
    ? { ...row(titles, { size: SMALL_SIZE, fill: INK.muted, bold: false }, INK.rule), keepWithNext: true }
    : undefined;
  /** A name far too long for its column goes across the table, above its figures. */
  const bodyRow = ([name, ...rest]: readonly string[]): Block =>
    column.narrowed(widths[0]).text(name).length > MOST_LINES_IN_A_CELL
      ? stack([block(PADDING, []), ...column.text(name), row(['', ...rest], {}, INK.grid)])
      : row([name, ...rest], {}, INK.grid);
  const body = rows.map((cells, i) => ({
    ...bodyRow(cells),
    repeats: header,
    // Neither the first row nor the last stands alone on a page.
    keepWithNext: i < rows.length - 1 && (i === 0 || i === rows.length - 2),
  }));
  return header ? [header, ...body] : body;
}
