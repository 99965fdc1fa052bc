import { strToU8 } from 'fflate';
import { checkedDesign } from '../../../src-shared/jobs/job.ts';
import type { Exported } from '../formats.ts';
import { designName, type Source } from '../source.ts';
import { boardPackage } from './board-package.ts';
import { boardWarnings, describeOutline, layOutBoard, type Board } from './board.ts';
import { fabricationNote } from './fabrication-note.ts';
import { contoursPicture, filmsPicture } from './pictures.ts';
import { boardDxf, boardSvg } from './true-size.ts';

function boardOf({ design: { file } }: Source): Board {
  checkedDesign({ design: file });
  return layOutBoard(file);
}

const trueSize = (board: Board, text: string): Exported => ({
  bytes: strToU8(text),
  summary: `true size in mm; the outline is ${describeOutline(board)}`,
  warnings: boardWarnings(board),
  preview: { pages: [contoursPicture(board)] },
});

export function dxfFile(source: Source): Exported {
  const board = boardOf(source);
  return trueSize(board, boardDxf(board));
}

export function svgFile(source: Source): Exported {
  const board = boardOf(source);
  return trueSize(board, boardSvg(board, designName(source.design.file)));
}

export function boardShopFile(source: Source): Exported {
  const board = boardOf(source);
  const warnings = boardWarnings(board);
  const note = fabricationNote(source, board, warnings);
  return {
    bytes: boardPackage(board, note, source.stamp),
    summary: `the outline is ${describeOutline(board)}`,
    warnings,
    preview: { pages: [filmsPicture(board)], text: note },
  };
}
