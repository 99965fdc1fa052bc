import { box, circle, line, type Label } from '../../../src-shared/drawing/shapes.ts';
import type { Identity } from '../source.ts';
import { oneLine } from '../text.ts';
import type { Verdict } from '../verdict.ts';
import { block, moved, spaced, stack, type Block, type Column } from './blocks.ts';
import { note } from './plot.ts';
import { INK, SMALL_SIZE } from './theme.ts';

const TITLE_SIZES = [19, 15, 12, 10];
const CELL_PADDING = 5;
const FRAME = { stroke: INK.rule, width: 0.6 };

type Field = readonly [name: string, text: string, share: number];

/** A ruled row of labelled boxes, as in a drawing's title block. */
function fieldRow(column: Column, fields: readonly Field[], leastHeight = 0): Block {
  let x = 0;
  const cells = fields.map(([name, text, share]) => {
    const inner = column.narrowed(share * column.width - 2 * CELL_PADDING);
    const content = stack([...inner.text(name, { size: 6, fill: INK.muted }), ...inner.text(text)]);
    const cell = { left: x, height: content.height, parts: moved(content.parts, x + CELL_PADDING, 3) };
    x += share * column.width;
    return cell;
  });
  const height = Math.max(leastHeight, ...cells.map((cell) => cell.height + 6));
  const rules = cells.slice(1).map(({ left }) => line([left, 0], [left, height], FRAME));
  const frame = block(height, [box([0, 0], [column.width, height], FRAME), ...rules]);
  return { height, parts: [...frame.parts, ...cells.flatMap(({ parts }) => parts)] };
}

/** The design's name, as large as fits on one line, over its particulars. */
export function titleBlock(column: Column, identity: Identity): Block[] {
  const name = identity.Design.replace(/\s+/g, ' ');
  const size = TITLE_SIZES.find(
    (each) => column.type.wrap(name, column.width, each, true).length <= (each < 15 ? 2 : 1),
  );
  const field = (key: keyof Identity, share: number): Field => [key, oneLine(identity[key]) || '–', share];
  const mark = [circle([5, 5], 5, { fill: INK.copper }), circle([7, 5], 1.1, { fill: INK.background })];
  const isShort = [identity.Project, identity.Revision, identity.Author].every((text) => text.length <= 22);
  const rows = isShort
    ? [
        [
          field('Project', 0.22),
          field('Revision', 0.2),
          field('Author', 0.2),
          field('Date', 0.115),
          field('Program', 0.15),
          field('Checksum', 0.115),
        ],
      ]
    : [
        [field('Project', 0.5), field('Revision', 0.5)],
        [field('Author', 0.5), field('Date', 0.16), field('Program', 0.18), field('Checksum', 0.16)],
      ];
  return [
    block(13, [...mark, { ...note('Design sheet  ·  Circular patch antenna', [15, 7.8], 'start'), size: 8 }]),
    ...column.text(name, { size: size ?? TITLE_SIZES.at(-1), bold: true }),
    ...spaced(
      5,
      rows.map((fields) => fieldRow(column, fields)),
    ),
  ];
}

const TONES = {
  pass: { ink: INK.pass, tint: INK.passTint },
  fail: { ink: INK.fail, tint: INK.failTint },
  none: { ink: INK.muted, tint: INK.tint },
};

/** `caveat` says what the verdict rests on. */
export function verdictBox(column: Column, { outcome, headline, detail }: Verdict, caveat: string): Block {
  const { ink, tint } = TONES[outcome];
  const [indent, headlineWidth, padding] = [11, 112, 6];
  const inner = column.narrowed(column.width - indent - headlineWidth - padding);
  const words = stack([...inner.text(detail), ...inner.text(caveat, { size: SMALL_SIZE, fill: INK.muted })]);
  const height = words.height + 2 * padding;
  const title: Label = { ...note(headline, [indent, height / 2 + 3.6], 'start', ink), size: 10, bold: true };
  const ground = block(height, [
    box([0, 0], [column.width, height], { fill: tint }),
    box([0, 0], [3, height], { fill: ink }),
    title,
  ]);
  return {
    height,
    spaceAbove: 8,
    parts: [...ground.parts, ...moved(words.parts, indent + headlineWidth, padding)],
  };
}

export const signatures = (column: Column): Block => ({
  ...fieldRow(
    column,
    ['Designed', 'Checked', 'Approved'].map((role) => [`${role} (name, date)`, '', 1 / 3]),
    34,
  ),
  spaceAbove: 13,
});

export function footer({ width, type }: Column, identity: Identity, page: number, pages: number): Block {
  const place = `${identity.Checksum}  ·  ${identity.Date}  ·  Page ${page} of ${pages}`;
  const room = width - type.font.widthOf(place, SMALL_SIZE) - 20;
  return block(12, [
    line([0, 0], [width, 0], FRAME),
    note(type.shorten(identity.Design, room, SMALL_SIZE), [0, 10], 'start'),
    note(place, [width, 10], 'end'),
  ]);
}
