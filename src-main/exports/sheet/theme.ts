import { PAPER_PALETTE } from '../../../src-shared/drawing/style.ts';

export const INK = {
  ...PAPER_PALETTE,
  rule: '#c6ccd4',
  grid: '#e3e6eb',
  tint: '#f3f5f8',
  pass: '#17703a',
  passTint: '#e4f3e8',
  fail: '#b3261e',
  failTint: '#fbe9e7',
  caution: '#8a5300',
  target: '#cfe8d6',
};

/** For measured traces; they stay apart for colour-blind readers (Okabe and Ito's set). */
export const TRACE_COLOURS = ['#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555'];

/** In points. */
export const BODY_SIZE = 8;
export const SMALL_SIZE = 7;
export const LEADING = 1.32;
export const GUTTER = 20;
