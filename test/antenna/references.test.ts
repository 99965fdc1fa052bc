import { describe, expect, test } from 'vitest';
import { analyzeResonance } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import direct from '../fixtures/cavity-direct.json';
import { curveError, IMPEDANCES, PAPER_DESIGN, relativeError, RESONANCES } from '../references.ts';

const asArrays = (values) => ({ re: values.map(({ re }) => re), im: values.map(({ im }) => im) });

describe.each([
  ['cavity', 2e-6],
  ['spectral', 20e-6],
])('%s', (model, tolerance) => {
  const ofModel = (cases) => cases.filter((each) => each.model === model);

  test.each(ofModel(RESONANCES))('resonance, Q and wall: $name', ({ design, expect: reference }) => {
    const { resonance, q, wallAdmittance, formula } = analyzeResonance(
      new Antenna(toDesign(design), { model }),
    );
    expect(relativeError(resonance, reference.resonance_hz)).toBeLessThan(tolerance);
    expect(relativeError(q.radiation, reference.q_radiation)).toBeLessThan(0.005);
    expect(relativeError(wallAdmittance.re, reference.wall_g_s)).toBeLessThan(0.005);
    expect(relativeError(wallAdmittance.im, reference.wall_b_s)).toBeLessThan(0.005);
    if (model === 'cavity') expect(relativeError(formula.frequency, reference.formula_hz)).toBeLessThan(2e-6);
  });

  test.each(ofModel(IMPEDANCES))(
    'impedance, solved and interpolated: $name',
    ({ design, expect: points }) => {
      const antenna = new Antenna(toDesign(design), { model });
      const frequencies = points.map(({ frequency_hz }) => frequency_hz);
      const curve = antenna.impedanceCurve({ low: 0.9 * frequencies[0], high: 1.1 * frequencies.at(-1) });
      expect(curveError(asArrays(frequencies.map((f) => antenna.impedanceAt(f))), points)).toBeLessThan(
        0.005,
      );
      expect(curveError(asArrays(frequencies.map(curve)), points)).toBeLessThan(0.005);
    },
  );
});

describe('the paper’s equations summed by brute force', () => {
  test.each(direct.modes)('the mode of order $order', ({ order, resonance_hz, q_radiation }) => {
    const { frequency, qRadiation } = new Antenna(PAPER_DESIGN, { model: 'cavity' }).resonance(order);
    expect(relativeError(frequency, resonance_hz)).toBeLessThan(2e-6);
    expect(relativeError(qRadiation, q_radiation)).toBeLessThan(0.005);
  });

  test.each(direct.curves)('the impedance with the pin at $offset_mm mm', ({ offset_mm, points }) => {
    const antenna = new Antenna({ ...PAPER_DESIGN, feedOffset: offset_mm / 1000 }, { model: 'cavity' });
    const curve = antenna.impedanceCurve({ low: 0.4e9, high: 4.5e9 });
    // Point by point, so that the resonance's size hides no error in the pin's reactance.
    for (const point of points)
      expect(curveError(asArrays([curve(point.frequency_hz)]), [point])).toBeLessThan(0.005);
  });
});

test('the total Q is that of the peak in resistance, by its half-power width', () => {
  const antenna = new Antenna({ ...PAPER_DESIGN, gap: 0.03, tanDelta: 0.004 }, { model: 'spectral' });
  const { resonance, q } = analyzeResonance(antenna);
  const frequencies = linspace(0.97 * resonance, 1.03 * resonance, 6001);
  const { re } = antenna.sweep(frequencies);
  const half = Math.max(...re) / 2;
  const above = frequencies.filter((_, i) => re[i] > half);
  expect(relativeError(q.total, resonance / (above.at(-1) - above[0]))).toBeLessThan(0.01);
});
