import { line } from '../../../src-shared/drawing/shapes.ts';
import { block, moved, stack, type Block, type Column, type TextStyle } from './blocks.ts';
import { INK, SMALL_SIZE } from './theme.ts';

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

/** A block for each row. Cells wrap, and the header is repeated on a new page. */
export function table(
  column: Column,
  columns: readonly TableColumn[],
  rows: readonly (readonly string[])[],
): Block[] {
  const room = column.width - CELL_GAP * (columns.length - 1);
  const unit = room / columns.reduce((sum, { share }) => sum + share, 0);
  const row = (cells: readonly string[], style: TextStyle, stroke: string): Block => {
    let x = 0;
    const filled = columns.map((spec, i) => {
      const cell = stack(column.narrowed(spec.share * unit).text(cells[i] ?? '', { ...spec, ...style }));
      const parts = moved(cell.parts, x, PADDING);
      x += spec.share * unit + CELL_GAP;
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
    column.narrowed(columns[0].share * unit).text(name).length > MOST_LINES_IN_A_CELL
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
