import { strToU8, zipSync } from 'fflate';
import type { Stamp } from '../source.ts';
import type { Board } from './board.ts';
import { DRILL_FILE, filmsOf, NOTE_FILE, OUTLINE_FILE } from './films.ts';
import { drillFile, filmGerber, outlineGerber } from './gerber.ts';

/** The zip for the board shop. The user's words appear in the note alone, never in a name or a Gerber file. */
export function boardPackage(board: Board, note: string, stamp: Stamp): Uint8Array {
  const files = [
    ...filmsOf(board).map((film) => [film.fileName, filmGerber(film, stamp)]),
    [OUTLINE_FILE, outlineGerber(board, stamp)],
    [DRILL_FILE, drillFile(board, stamp)],
    [NOTE_FILE, note],
  ];
  return zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
}
