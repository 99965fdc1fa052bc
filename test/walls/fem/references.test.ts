import { describe, expect, it } from 'vitest';
import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../../src-shared/design/design-file.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import { curveError, IMPEDANCES, relativeError, RESONANCES } from '../../references.ts';
import { byFem } from './boards.ts';
import { randomBoard } from './random-board.ts';

const exact = (references) => references.filter(({ model }) => model !== 'cavity');

describe('against values computed by another program', () => {
  it.each(exact(RESONANCES))(
    'gives the resonance and Q of $name ($model)',
    ({ design, expect: expected }) => {
      const { frequency, qRadiation, wallAdmittance } = byFem(toDesign(design)).resonance();
      expect(relativeError(frequency, expected.resonance_hz)).toBeLessThan(25e-6);
      expect(relativeError(qRadiation, expected.q_radiation)).toBeLessThan(0.002);
      expect(relativeError(wallAdmittance.re, expected.wall_g_s)).toBeLessThan(0.002);
    },
  );

  it.each(RESONANCES.filter(({ model }) => model === 'fem'))(
    'holds 3 ppm when fine on $name',
    ({ design, expect: expected }) => {
      const { frequency } = byFem(toDesign(design), 'fine').resonance();
      expect(relativeError(frequency, expected.resonance_hz)).toBeLessThan(3e-6);
    },
  );

  it.each(exact(IMPEDANCES))('gives the impedance of $name ($model)', ({ design, expect: points }) => {
    const curve = byFem(toDesign(design)).sweep(points.map((point) => point.frequency_hz));
    expect(curveError(curve, points)).toBeLessThan(0.003);
  });
});

describe('on random designs', () => {
  const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
  /** Above this a patch of air between plates radiates nothing, and its Q is rounding. */
  const SILENT_Q = 1e5;

  function expectSameResonance(found, expected) {
    expect(relativeError(found.frequency, expected.frequency)).toBeLessThan(30e-6);
    if (expected.qRadiation > SILENT_Q) expect(found.qRadiation).toBeGreaterThan(SILENT_Q);
    else expect(relativeError(found.qRadiation, expected.qRadiation)).toBeLessThan(0.003);
  }

  it.each(seeds(24))('agrees with the spectral method on wide board %i', (seed) => {
    const design = randomBoard('wide', seed);
    const spectral = new Antenna(design, { model: 'spectral', accuracy: 'fine' });
    expectSameResonance(byFem(design).resonance(), spectral.resonance());
  });

  it.each(seeds(4))('agrees with the spectral method on the lossy impedance of wide board %i', (seed) => {
    const design = randomBoard('wide', seed);
    const spectral = new Antenna(design, { model: 'spectral', accuracy: 'fine' });
    const { frequency, qRadiation } = spectral.resonance();
    const reach = Math.min(0.1, 2 / qRadiation + 0.005);
    const frequencies = linspace(frequency * (1 - reach), frequency * (1 + reach), 101);
    const { re, im } = spectral.sweep(frequencies);
    const points = Array.from(re, (resistance, i) => ({ resistance_ohm: resistance, reactance_ohm: im[i] }));
    expect(curveError(byFem(design).sweep(frequencies), points)).toBeLessThan(0.005);
  });

  it.each(seeds(3))('agrees with its own fine mesh on real board %i', (seed) => {
    const design = randomBoard('real', seed);
    expectSameResonance(byFem(design).resonance(), byFem(design, 'fine').resonance());
  });
});
