import { expect, test } from 'vitest';
import { changedSinceMeasured } from '../../../src-shared/studies/calibration/changed-since.ts';
import { compareMeasurements } from '../../../src-shared/studies/calibration/compare-measurements.ts';
import { calibrationOf } from '../../../src-shared/studies/calibration/record.ts';
import { analysisAt, built, codesOf, FR4, PAPER, sweepOf, tableOf } from './bench.ts';

test('each model’s error is that of its published resonance', () => {
  const models = ['formula', 'cavity', 'spectral'];
  const { models: errors } = compareMeasurements(
    built(PAPER),
    [
      tableOf(
        [
          [10, 2.5e9],
          ['open', 2.4e9],
        ],
        'resonance',
      ),
    ],
    { models },
  );
  expect(errors.map(({ predictions }) => predictions[0].error)).toEqual(
    [2511.3, 2509.1, 2460.9].map((megahertz) => expect.closeTo(megahertz / 2500 - 1, 4)),
  );
  expect(errors.map(({ predictions }) => predictions[1].reason)).toEqual([
    'it needs a cover',
    'it needs a cover',
    null,
  ]);
  expect(errors[1].summary.rms).toBe(errors[1].predictions[0].error);
  expect(errors[2].summary.worst).toBe(errors[2].predictions[0].error);
  expect(codesOf(errors[1])).toEqual(['ignored']);
});

test.each([50, 20])('a dip seen in %i Ω is compared with the match in that impedance', (reference) => {
  const design = built(FR4);
  const source = sweepOf(design, 10, { span: 0.3, delay: 5e-9, loss: 2, reference });
  const { points, models } = compareMeasurements(design, [source], { models: ['spectral'] });
  const [{ error, shape }] = models[0].predictions;
  expect(Math.abs(points[0].frequency / analysisAt(design, 10).resonance - 1)).toBeGreaterThan(1e-3);
  expect(Math.abs(error)).toBeLessThan(1e-4);
  expect(shape.level).toBeCloseTo(points[0].shape.level, 0);
  expect(shape.qLoaded / points[0].shape.qLoaded).toBeCloseTo(1, 1);
});

test('the dip nearest the design’s is taken, not the deepest', () => {
  const design = built(PAPER, { feedOffset: 0.014 });
  const source = sweepOf(design, 'open', { span: 1.6, points: 1601 });
  const { magnitude, frequencies } = source.data;
  expect(frequencies[magnitude.indexOf(Math.min(...magnitude))]).toBeGreaterThan(3.5e9);
  expect(compareMeasurements(design, [source], { models: [] }).points[0].frequency / 1e9).toBeCloseTo(
    2.42,
    1,
  );
});

test('what cannot be compared is named, and the rest still is', () => {
  const design = built(PAPER);
  const sources = [tableOf([[10, 2.44e6]]), sweepOf(design, 10, { stated: null })];
  const comparison = compareMeasurements(design, sources, { models: [] });
  expect(codesOf(comparison)).toEqual(['not-compared', 'gap-assumed']);
  expect(comparison.points).toMatchObject([{ source: 1, gap: 0.01 }]);
});

const origin = (name) => ({
  kind: 'calibration',
  model: 'spectral',
  parameters: [{ name, start: 1, value: 1, sigma: 1, held: false }],
  sources: [],
  warnings: [],
});
const trimmed = { ...PAPER, patch: { radius_mm: 21.8 } };

test('a calibration holds for as long as the design has its laminate', () => {
  const revisions = [
    { id: 'a', file: PAPER, origin: origin('eps_r') },
    { id: 'b', file: PAPER },
  ];
  expect(calibrationOf({ file: trimmed, revisions }).revision.id).toBe('a');
  expect(calibrationOf({ file: FR4, revisions })).toBeUndefined();
});

test('a design that is no longer the measured board is noticed, unless a fit made it so', () => {
  const measured = { id: 'a', name: 'As measured', file: PAPER };
  const changes = (file, ...more) =>
    changedSinceMeasured({ file, revisions: [measured, ...more] }, [{ revisionId: 'a' }]);
  expect(changes({ ...PAPER, housing: { gap_mm: 5 } })).toEqual([]);
  expect(changes(trimmed)[0].message).toMatch(/“As measured”, which had patch radius 22 mm/);
  expect(changes(trimmed, { id: 'b', file: trimmed, origin: origin('radius') })).toEqual([]);
});
