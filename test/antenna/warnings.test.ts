import { expect, test } from 'vitest';
import { analyze } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { idealFrequency } from '../../src-shared/antenna/ideal-modes.ts';
import { SPEED_OF_LIGHT } from '../../src-shared/design/constants.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { PAPER_DESIGN } from '../references.ts';

const analysisOf = (changes, model) => analyze(new Antenna({ ...PAPER_DESIGN, ...changes }, { model }));
const codes = (changes, model) => analysisOf(changes, model).warnings.map(({ code }) => code);
const MASK = { thickness: 30e-6, epsR: 3.8, tanDelta: 0.02 };
const FORMULA_CUT_ON = SPEED_OF_LIGHT / (2 * idealFrequency(PAPER_DESIGN));

test.each([
  [{ boardRadius: PAPER_DESIGN.radius }, 'cavity'],
  [{}, 'spectral'],
  [{ gap: Infinity, layers: [MASK] }, 'spectral'],
])('a design within its model’s range has no warning: %o, %s', (changes, model) => {
  expect(codes(changes, model)).toEqual([]);
});

test.each([
  ['cut-on', { gap: 0.0605 }, 'cavity'],
  ['cut-on', { gap: 0.062 }, 'spectral'],
  ['formula-cut-on', { gap: FORMULA_CUT_ON }, 'spectral'],
  ['wide-gap', { gap: 0.08 }, 'cavity'],
  ['low-q', { gap: 0.0018 }, 'spectral'],
  ['thick-substrate', { thickness: 0.005, gap: 0.02 }, 'spectral'],
  ['pin-near-edge', { feedOffset: 0.021 }, 'spectral'],
  ['thick-pin', { pinDiameter: 0.005 }, 'spectral'],
  ['skin-depth', { conductivity: 1e4, thickness: 2e-4 }, 'spectral'],
  ['no-dip', { feedOffset: 0 }, 'spectral'],
  ['ignored', { layers: [MASK] }, 'cavity'],
  ['ignored', { boardRadius: 0.03 }, 'spectral'],
  ['ignored', { copper: 35e-6 }, 'spectral'],
  ['ignored', { boardRadius: 0.022, standoff: 0.005 }, 'cavity'],
])('%s is warned of: %o, %s', (code, changes, model) => {
  expect(codes(changes, model)).toContain(code);
});

test('a feed at the centre has a resonance but no match', () => {
  expect(analysisOf({ feedOffset: 0 }, 'spectral')).toMatchObject({
    resonance: analysisOf({}, 'spectral').resonance,
    match: null,
    band: null,
  });
});

test.each(['cavity', 'spectral'])('%s gives sound numbers all through a cut-on', (model) => {
  for (const gap of [...linspace(0.058, 0.064, 25), FORMULA_CUT_ON]) {
    const { resonance, q, efficiency, formula } = analysisOf({ gap }, model);
    expect(Math.abs(resonance / 2.45e9 - 1)).toBeLessThan(0.05);
    expect(q.total).toBeGreaterThan(1);
    expect(efficiency).toBeLessThanOrEqual(1);
    expect(formula?.frequency).not.toBeNaN();
  }
});
