import type { Placed } from '../../../src-shared/drawing/page.ts';
import { line, type Drawing, type Label, type Shape } from '../../../src-shared/drawing/shapes.ts';
import { BODY_SIZE, GUTTER, INK, LEADING, SMALL_SIZE } from './theme.ts';
import type { Typesetter } from './typesetter.ts';

/** A strip across a column, which is never split between pages. */
export interface Block {
  readonly height: number;
  readonly parts: readonly Placed[];
  /** Left out at the top of a page. */
  readonly spaceAbove?: number;
  readonly keepWithNext?: boolean;
  /** Set again above this block if it opens a page: a table's header. */
  readonly repeats?: Block;
}

export interface TextStyle {
  readonly size?: number;
  readonly bold?: boolean;
  readonly fill?: string;
  readonly anchor?: 'start' | 'end';
}

export const block = (height: number, shapes: readonly Shape[]): Block => ({
  height,
  parts: [{ x: 0, y: 0, scale: 1, shapes }],
});

export const moved = (parts: readonly Placed[], right: number, down: number): Placed[] =>
  parts.map((part) => ({ ...part, x: part.x + right, y: part.y + down }));

export const spaced = (spaceAbove: number, [first, ...rest]: Block[]): Block[] =>
  first ? [{ ...first, spaceAbove }, ...rest] : [];

/** The blocks one under another, as one. */
export function stack(blocks: readonly Block[]): Block {
  const parts: Placed[] = [];
  let height = 0;
  blocks.forEach((item, i) => {
    height += i > 0 ? (item.spaceAbove ?? 0) : 0;
    parts.push(...moved(item.parts, 0, height));
    height += item.height;
  });
  return { height, parts, spaceAbove: blocks.at(0)?.spaceAbove };
}

/** A column of some width, and the ways to fill it. */
export class Column {
  readonly type: Typesetter;
  readonly width: number;

  constructor(type: Typesetter, width: number) {
    this.type = type;
    this.width = width;
  }

  narrowed(width: number): Column {
    return new Column(this.type, width);
  }

  /** A block for each line, so that a long text can run on to the next page. */
  text(text: string, { size = BODY_SIZE, bold, fill = INK.text, anchor }: TextStyle = {}): Block[] {
    const x = anchor === 'end' ? this.width : 0;
    const lines = this.type.wrap(text, this.width, size, bold);
    return lines.map((words, i) => {
      const label: Label = { kind: 'text', text: words, x, y: size, size, bold, fill, anchor };
      const keepWithNext = i < lines.length - 1 && (i === 0 || i === lines.length - 2);
      return { ...block(size * LEADING, words ? [label] : []), keepWithNext };
    });
  }

  paragraph(text: string, style?: TextStyle): Block[] {
    return spaced(3, this.text(text, style));
  }

  footnote(text: string): Block[] {
    return this.paragraph(text, { size: SMALL_SIZE, fill: INK.muted });
  }

  bullets(texts: readonly string[], mark = '•', fill = INK.muted): Block[] {
    const indent = 10;
    return texts.flatMap((text) =>
      this.narrowed(this.width - indent)
        .paragraph(text)
        .map((item, i) => {
          const bullet = i === 0 ? this.text(mark, { fill })[0].parts : [];
          return { ...item, parts: [...bullet, ...moved(item.parts, indent, 0)] };
        }),
    );
  }

  heading(text: string, fill = INK.text): Block {
    const rule = block(4, [line([0, 1], [this.width, 1], { stroke: fill, width: 0.7 })]);
    return {
      ...stack([...this.text(text, { size: 9.5, bold: true, fill }), rule]),
      spaceAbove: 13,
      keepWithNext: true,
    };
  }

  /** A drawing scaled to the column's width. */
  figure({ width, height, shapes }: Drawing): Block {
    const scale = this.width / width;
    return { height: height * scale, parts: [{ x: 0, y: 0, scale, shapes }], spaceAbove: 3 };
  }

  /** Two columns as one block; the left takes `share` of the width. */
  beside(left: (column: Column) => Block[], right: (column: Column) => Block[], share = 0.5): Block {
    const leftWidth = (this.width - GUTTER) * share;
    const first = stack(left(this.narrowed(leftWidth)));
    const second = stack(right(this.narrowed(this.width - GUTTER - leftWidth)));
    return {
      height: Math.max(first.height, second.height),
      parts: [...first.parts, ...moved(second.parts, leftWidth + GUTTER, 0)],
      spaceAbove: first.spaceAbove,
    };
  }
}
