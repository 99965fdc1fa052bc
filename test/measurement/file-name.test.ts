import { expect, test } from 'vitest';
import { dateFromFileName, gapFromFileName } from '../../src-shared/measurement/file-name.ts';

test.each([
  ['gap-10.s1p', 10],
  ['C:\\bench\\gap 3mm\\Gap_7.5mm.S1P', 7.5],
  ['patch_7p5mm.csv', 7.5],
  ['sample2_12mm_gap.s2p', 12],
  ['2026-03-02 d=400mil.csv', 10.16],
  ['r22mm_gap1cm.s1p', 10],
  ['gap 1 inch.csv', 25.4],
  ['gap-0p5in.s1p', 12.7],
  ['gap 10 in housing.s1p', 10],
  ['fr4_1.6mm_gap_5mm.s1p', 5],
  ['gap-open.s1p', Infinity],
  ['free_space_2.s1p', Infinity],
])('%s suggests a gap of %d mm', (name, millimetres) => {
  expect(gapFromFileName(name) * 1e3).toBeCloseTo(millimetres, 9);
});

test.each([
  'trace01.csv',
  'gap_20260302.s1p',
  'radius_22mm.s1p',
  '22mm_5mm.s1p',
  'gap 24 GHz.s1p',
  'fr4_1.6mm.s1p',
  'RO4003C_32mil.s1p',
  'openems.s1p',
  'gap_2450MHz.s1p',
])('%s suggests no gap', (name) => expect(gapFromFileName(name)).toBeNull());

test.each([
  ['a_2026-03-02.s1p', '2026-03-02'],
  ['20260302_0912.csv', '2026-03-02'],
  ['2026-02-30.csv', null],
  ['02-03-2026.csv', null],
])('the date in %s is %s', (name, date) => expect(dateFromFileName(name)).toBe(date));
