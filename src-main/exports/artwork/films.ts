import type { Board } from './board.ts';

/** A circle on the x axis, in millimetres. */
export interface Disc {
  readonly x: number;
  readonly diameter: number;
  /** Its Gerber aperture function. */
  readonly role: string;
  /** It erases what was drawn before it. */
  readonly clears?: boolean;
}

/** One layer of the board. All are seen from the top, the bottom ones too: none is mirrored. */
export interface Film {
  readonly fileName: string;
  readonly title: string;
  readonly fileFunction: string;
  /** What the image shows: copper, or openings in a mask (a negative). */
  readonly shows: 'copper' | 'openings';
  readonly discs: readonly Disc[];
}

export const OUTLINE_FILE = 'outline.gko';
export const DRILL_FILE = 'pin-hole.drl';
export const NOTE_FILE = 'fabrication-note.txt';

/** Beyond the outline, so that no sliver of mask is left along the edge. */
const MASK_OVERRUN = 0.1;

export function filmsOf(board: Board): Film[] {
  const { feedOffset: x, maskOpeningDiameter } = board;
  const bare: Disc = { x: 0, diameter: 2 * (board.outlineRadius + MASK_OVERRUN), role: 'Material' };
  return [
    {
      fileName: 'top-copper.gtl',
      title: 'Top copper: the patch',
      fileFunction: 'Copper,L1,Top',
      shows: 'copper',
      discs: [{ x: 0, diameter: 2 * board.patchRadius, role: 'EtchedComponent' }],
    },
    {
      fileName: 'bottom-copper.gbl',
      title: 'Bottom copper: the ground, clear of the pin',
      fileFunction: 'Copper,L2,Bot',
      shows: 'copper',
      discs: [
        { x: 0, diameter: 2 * board.groundRadius, role: 'Conductor' },
        { x, diameter: board.clearanceDiameter, role: 'AntiPad', clears: true },
      ],
    },
    {
      fileName: 'top-mask.gts',
      title: `Top mask opening: ${maskOpeningDiameter ? 'the solder joint' : 'the whole side'}`,
      fileFunction: 'Soldermask,Top',
      shows: 'openings',
      discs: [maskOpeningDiameter ? { ...bare, x, diameter: maskOpeningDiameter } : bare],
    },
    {
      fileName: 'bottom-mask.gbs',
      title: 'Bottom mask opening: the whole side',
      fileFunction: 'Soldermask,Bot',
      shows: 'openings',
      discs: [bare],
    },
  ];
}
