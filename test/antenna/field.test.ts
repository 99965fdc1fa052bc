import { expect, test } from 'vitest';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { patchField, patchFieldMap } from '../../src-shared/antenna/field.ts';
import { edgeImpedance } from '../../src-shared/antenna/impedance.ts';
import { abs, add, scale, sub, ZERO } from '../../src-shared/numerics/complex.ts';
import { PAPER_DESIGN, relativeError } from '../references.ts';

const { radius, thickness, feedOffset, pinDiameter } = PAPER_DESIGN;
const antenna = new Antenna({ ...PAPER_DESIGN, gap: 0.03 }, { model: 'spectral' });
const { frequency } = antenna.resonance();

test('the voltage round the pin is the input impedance', () => {
  const field = patchField(antenna, 2.4e9);
  const ring = Array.from({ length: 8 }, (_, i) => (i * Math.PI) / 4).map((angle) =>
    field(feedOffset + (pinDiameter / 2) * Math.cos(angle), (pinDiameter / 2) * Math.sin(angle)),
  );
  const voltage = scale(ring.reduce(add, ZERO), -thickness / ring.length);
  expect(abs(sub(voltage, antenna.impedanceAt(2.4e9)))).toBeLessThan(0.01);
});

test('at resonance the field is J1(kρ)·cos φ', () => {
  const field = patchField(antenna, frequency);
  const edge = abs(field(-radius, 0));
  // J1(0.9)/J1(1.8), from tables, with ka = 1.80.
  expect(abs(field(-radius / 2, 0)) / edge).toBeCloseTo(0.40595 / 0.58152, 2);
  expect(abs(field(-radius / 2, (radius * Math.sqrt(3)) / 2)) / edge).toBeCloseTo(0.5, 2);
  expect(abs(field(0, radius)) / edge).toBeLessThan(0.03);
});

test('the field is reciprocal between the pin and the point seen', () => {
  const there = patchField(antenna, 3e9)(0.015, 0);
  const back = patchField(antenna.withFeed(0.015), 3e9)(feedOffset, 0);
  expect(abs(sub(there, back))).toBeLessThan(1e-4 * abs(there));
});

test('the map covers the patch and nothing else', () => {
  const { re } = patchFieldMap(antenna, frequency, 101);
  expect(re.filter(Number.isFinite).length / 100 ** 2).toBeCloseTo(Math.PI / 4, 2);
});

test('the one-mode form (Eq. 9) is the resistance of a feed at the edge', () => {
  const oneMode = edgeImpedance(antenna.design, frequency, antenna.wallAdmittance(1, frequency));
  const full = antenna.withFeed(radius - pinDiameter / 2).impedanceAt(frequency);
  expect(relativeError(oneMode.re, full.re)).toBeLessThan(0.01);
});
