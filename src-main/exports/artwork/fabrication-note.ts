import type { DesignFile } from '../../../src-shared/design/design-file.ts';
import type { Warning } from '../../../src-shared/design/errors.ts';
import { formatNumber } from '../../../src-shared/design/units.ts';
import { identify, type Source } from '../source.ts';
import { oneLine } from '../text.ts';
import { describeOutline, millimetres, type Board } from './board.ts';
import { DRILL_FILE, filmsOf, OUTLINE_FILE } from './films.ts';

type Entry = readonly [name: string, text: string];

const within = (limit: number | undefined, unit = ''): string =>
  limit ? ` +/- ${formatNumber(limit)}${unit}` : '';

function describeMask({ layers }: DesignFile, { maskOpeningDiameter }: Board): string {
  if (!layers || !maskOpeningDiameter) return 'none: the design has none, and a mask lowers the frequency';
  const [{ thickness_mm, eps_r }] = layers;
  return `top only, ${millimetres(thickness_mm)} thick, Dk ${formatNumber(eps_r)}, open ${millimetres(maskOpeningDiameter)} around the hole`;
}

/** How the board is made, beyond what the design's parameters say. */
function fabricationEntries(file: DesignFile, board: Board): Entry[] {
  const copper = file.patch.copper_um;
  const loose = (file.layers?.length ?? 0) - (board.maskOpeningDiameter ? 1 : 0);
  const pullBack = board.outlineRadius - board.groundRadius;
  return [
    ['Outline', describeOutline(board)],
    [
      'Copper',
      copper ? `${formatNumber(copper)} um finished` : '18 um (1/2 oz); it was modelled as ideally thin',
    ],
    ['Hole', `${millimetres(board.holeDiameter)}, NOT plated; keep the patch's copper right up to it`],
    [
      'Ground',
      `${millimetres(board.clearanceDiameter)} clearance around the hole; ${pullBack ? `ends ${millimetres(pullBack)} inside the outline` : 'runs to the outline: do not pull it back'}`,
    ],
    ['Solder mask', describeMask(file, board)],
    ...(loose
      ? [
          [
            'Other layers',
            `the design's ${loose} other layer(s) above the patch are not part of this board`,
          ] as const,
        ]
      : []),
  ];
}

/** Plain text, in ASCII apart from the user's own words. */
export function fabricationNote(source: Source, board: Board, warnings: readonly Warning[]): string {
  const { file } = source.design;
  const { substrate, tolerances = {} } = file;
  const section = (title: string, entries: readonly Entry[]): string[] => {
    const width = Math.max(...entries.map(([name]) => name.length)) + 2;
    return [title, ...entries.map(([name, text]) => `  ${name.padEnd(width)}${oneLine(text)}`), ''];
  };
  return [
    ...section('FABRICATION NOTE: circular patch antenna, two copper layers', identify(source)),
    ...section('BOARD', [
      ['Laminate', `${substrate.material || 'not named: agree it with the designer'}; no substitutes`],
      [
        'Dk, Df',
        `${formatNumber(substrate.eps_r)}${within(tolerances.eps_r)} and ${formatNumber(substrate.tan_delta)}, as used in the design`,
      ],
      [
        'Thickness',
        `${millimetres(substrate.thickness_mm)}${within(tolerances.thickness_mm, ' mm')}, without copper`,
      ],
      [
        'Patch',
        `${millimetres(2 * board.patchRadius)}${within(2 * (tolerances.radius_mm ?? 0), ' mm')} diameter after etching; it sets the frequency`,
      ],
      [
        'Hole position',
        `${millimetres(board.feedOffset)}${within(tolerances.feed_offset_mm, ' mm')} from the patch's centre, along +X`,
      ],
      ...fabricationEntries(file, board),
      ['Finish', 'immersion silver or OSP (nickel adds loss); no legend, no added copper'],
      [
        'Assembly',
        `the ${millimetres(file.feed.pin_diameter_mm)} pin is soldered to the patch and must not touch the ground`,
      ],
    ]),
    ...section("FILES: millimetres, origin at the patch's centre, all seen from the top, none mirrored", [
      ...filmsOf(board).map(({ fileName, title }): Entry => [fileName, title]),
      [OUTLINE_FILE, 'Outline: cut along the centre of the line'],
      [DRILL_FILE, 'Excellon drill file'],
    ]),
    ...(warnings.length
      ? section(
          'CAUTIONS',
          warnings.map(({ message }): Entry => ['-', message]),
        )
      : []),
  ].join('\r\n');
}
