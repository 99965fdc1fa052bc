import { expect, test } from 'vitest';
import { analyze } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { compareLaminates } from '../../src-shared/studies/synthesis/compare-laminates.ts';
import { radiusTrim } from '../../src-shared/studies/synthesis/radius-trim.ts';
import { describeTrim } from '../../src-shared/studies/synthesis/wording.ts';
import { needing, PAPER, worstS11 } from './designs.ts';

const AUTO = { model: 'auto' } as const;

test('each standard thickness gets a matched patch, or the reason for none', () => {
  const material = { name: 'Test', eps_r: 3.5, tan_delta: 0.003, thicknesses_mm: [0.5, 1.5, 12] };
  const { rows } = compareLaminates(PAPER, 'auto', needing(2.45e9), [
    material,
    { name: 'Bare', eps_r: 10, tan_delta: 0.002 },
  ]);
  expect(rows.map(({ isStandard }) => isStandard)).toEqual([true, true, true, false]);
  const [thin, thick, tooThick, ceramic] = rows.map(({ candidate }) => candidate);
  expect(tooThick).toMatch(/cover must clear the patch/);
  if (typeof thin === 'string' || typeof thick === 'string' || typeof ceramic === 'string')
    expect.unreachable();
  expect(thick.bandwidth).toBeGreaterThan(thin.bandwidth ?? Infinity);
  expect(thick.efficiency).toBeGreaterThan(thin.efficiency);
  expect(ceramic.radius / thin.radius).toBeCloseTo(Math.sqrt(3.5 / 10), 1);

  const design = {
    ...PAPER,
    epsR: 3.5,
    tanDelta: 0.003,
    thickness: 1.5e-3,
    radius: thick.radius,
    feedOffset: thick.feedOffset,
  };
  expect(worstS11(design, [2.45e9])).toBeLessThan(-40);
  const resonanceAt = (gap: number): number => new Antenna({ ...design, gap }, AUTO).resonance().frequency;
  expect(Number(thick.gapSlope) / ((resonanceAt(0.0102) - resonanceAt(0.0098)) / 0.0004)).toBeCloseTo(1, 2);
});

test.each([
  [2.48e9, /^Trim 0\.\d+ mm off the radius/],
  [2.44e9, /^Add 0\.\d+ mm to the radius/],
])('a trim puts the dip on %f Hz and leaves the pin', (target, words) => {
  const trim = radiusTrim(PAPER, AUTO, target, 50);
  const { match } = analyze(new Antenna({ ...PAPER, radius: PAPER.radius + trim.change }, AUTO));
  expect(match?.frequency).toBeCloseTo(target, -5);
  expect(trim.change / PAPER.radius / (trim.from / target - 1)).toBeCloseTo(1, 0.7);
  expect(describeTrim(trim)).toMatch(words);
});

test('a trim is refused where the board or the distance rules it out', () => {
  expect(() => radiusTrim({ ...PAPER, boardRadius: 0.0222 }, { model: 'spectral' }, 2.3e9, 50)).toThrow(
    /this board cannot take/,
  );
  expect(() => radiusTrim(PAPER, AUTO, 5.8e9, 50)).toThrow(/too far/);
});
