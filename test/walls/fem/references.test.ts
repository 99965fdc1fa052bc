import { describe, expect, it } from 'vitest';
import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../../src-shared/design/design-file.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import { byFem, references, relativeError } from './boards.ts';
import { randomBoard } from './random-board.ts';

/** The largest difference between two impedance curves, over the second one's largest magnitude. */
function curveError(curve, expected) {
  const indices = Array.from(expected.re, (_, i) => i);
  const apart = indices.map((i) => Math.hypot(curve.re[i] - expected.re[i], curve.im[i] - expected.im[i]));
  return Math.max(...apart) / Math.max(...indices.map((i) => Math.hypot(expected.re[i], expected.im[i])));
}

describe('against values computed by another program', () => {
  it.each([...references('resonance', 'fem'), ...references('resonance', 'spectral')])(
    'gives the resonance and Q of $name ($model)',
    ({ design, expect: expected }) => {
      const { frequency, qRadiation, wallAdmittance } = byFem(toDesign(design)).resonance();
      expect(relativeError(frequency, expected.resonance_hz)).toBeLessThan(25e-6);
      expect(relativeError(qRadiation, expected.q_radiation)).toBeLessThan(0.002);
      expect(relativeError(wallAdmittance.re, expected.wall_g_s)).toBeLessThan(0.002);
    },
  );

  it.each(references('resonance', 'fem'))(
    'holds 3 ppm when fine on $name',
    ({ design, expect: expected }) => {
      const { frequency } = byFem(toDesign(design), 'fine').resonance();
      expect(relativeError(frequency, expected.resonance_hz)).toBeLessThan(3e-6);
    },
  );

  it.each([...references('impedance', 'fem'), ...references('impedance', 'spectral')])(
    'gives the impedance of $name ($model)',
    ({ design, expect: points }) => {
      const curve = byFem(toDesign(design)).sweep(points.map((point) => point.frequency_hz));
      const expected = {
        re: points.map((point) => point.resistance_ohm),
        im: points.map((point) => point.reactance_ohm),
      };
      expect(curveError(curve, expected)).toBeLessThan(0.003);
    },
  );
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
    expect(curveError(byFem(design).sweep(frequencies), spectral.sweep(frequencies))).toBeLessThan(0.005);
  });

  it.each(seeds(3))('agrees with its own fine mesh on real board %i', (seed) => {
    const design = randomBoard('real', seed);
    expectSameResonance(byFem(design).resonance(), byFem(design, 'fine').resonance());
  });
});
