import { expect, it } from 'vitest';
import { radiusChoices, studyBoard } from '../../src-shared/studies/equivalent-radius.ts';
import { relativeError } from '../references.ts';
import { femReference, paperBoard } from '../walls/fem/boards.ts';

const advised = (design, board) => radiusChoices(design, board).filter(({ recommended }) => recommended);

it('offers the nearest edge, the equal area and the corner', () => {
  expect(radiusChoices(paperBoard(), { length: 0.06, width: 0.08 })).toEqual([
    { rule: 'nearest-edge', radius: 0.03, recommended: false },
    { rule: 'equal-area', radius: 0.03909, recommended: true },
    { rule: 'corner', radius: 0.05, recommended: false },
  ]);
});

it('advises, on standoffs, the disc that resonates where the length is half a wave', () => {
  const lifted = paperBoard({ boardRadius: 0.03, standoff: 1e-6 });
  for (const width of [0.05, 0.09]) {
    expect(advised(lifted, { length: 0.06, width })).toEqual([
      { rule: 'under-board', radius: expect.closeTo((1.84118 * 0.06) / Math.PI, 4), recommended: true },
    ]);
  }
});

it('refuses a board that is narrower than the patch', () => {
  expect(() => radiusChoices(paperBoard(), { length: 0.06, width: 0.04 })).toThrow(/as the patch, 44 mm/);
});

it('spans the references from a flush board to a generous one', () => {
  const { spread, choices, warnings } = studyBoard(paperBoard(), { length: 0.044, width: 0.044 });
  const [flush, generous] = ['substrate cut flush, gap 10', 'board radius 30'].map(
    (name) => femReference(name).expect.resonance_hz,
  );
  expect(relativeError(choices[0].resonance, flush)).toBeLessThan(25e-6);
  expect(relativeError(spread.high, flush)).toBeLessThan(25e-6);
  expect(relativeError(spread.low, generous)).toBeLessThan(25e-6);
  expect(warnings).toEqual([]);
});
