import { describe, expect, test } from 'vitest';
import { toDesign } from '../../../src-shared/design/design-file.ts';
import { atPlane } from '../../../src-shared/measurement/reference-plane.ts';
import { calibrate } from '../../../src-shared/studies/calibration/calibrate.ts';
import { calibrationRecordSchema } from '../../../src-shared/studies/calibration/record.ts';
import { seeded } from '../../measurement/resonance/synthetic.ts';
import { analysisAt, built, codesOf, FR4, PAPER, sweepOf, tableOf } from './bench.ts';

const TRUTH = built(PAPER, { epsR: 2.65, tanDelta: 0.002 });
const LAMINATE = ['eps_r', 'tan_delta'];
const CABLE = { delay: 3e-9, loss: 0.7, phase: 1, noise: 0.002 };

function fit(file, sources, names = LAMINATE, model = 'auto') {
  const result = calibrate(file, sources, { fit: names, model });
  const values = Object.fromEntries(result.record.parameters.map((each) => [each.name, each]));
  return { ...result, ...values, codes: codesOf(result.record) };
}

const expectWithin = ({ value, sigma }, truth) => expect(Math.abs(value - truth)).toBeLessThan(4 * sigma);

describe('from one trace', () => {
  test.each([1.04, 0.96])(
    'FR-4 that is off by a factor %s, behind 1 m of cable, is predicted under a cover',
    (factor) => {
      const truth = built(FR4, { epsR: 4.4 * factor, tanDelta: 0.017 });
      const found = fit(FR4, [
        sweepOf(truth, 'open', { span: 0.25, delay: 9.6e-9, loss: 1.8, noise: 0.003 }),
      ]);
      expect(found.codes).toEqual([]);
      expect(Math.abs(found.eps_r.value - truth.epsR)).toBeLessThan(0.003);
      expect(found.traces[0].delay * 1e9).toBeCloseTo(9.6, 2);
      expect(found.traces[0].loss).toBeCloseTo(1.8, 1);
      for (const gap of [5, 10, 20]) {
        const [predicted, real] = [toDesign(found.file), truth].map(
          (each) => analysisAt(each, gap).match.frequency,
        );
        expect(Math.abs(predicted / real - 1)).toBeLessThan(3e-4);
      }
    },
  );

  test('the residual falls to the noise, and the reference plane takes the cable off', () => {
    const source = sweepOf(TRUTH, 10, CABLE);
    const { record, traces } = fit(PAPER, [source]);
    expect(calibrationRecordSchema.parse(record).sources).toMatchObject([{ fileName: '10.s1p', gap_mm: 10 }]);
    expect(record.sources[0].before).toBeGreaterThan(0.1);
    expect(record.sources[0].after / (0.002 * Math.SQRT2)).toBeCloseTo(1, 0.7);
    const [moved, bare] = [atPlane(source.data, traces[0].plane).s11, sweepOf(TRUTH, 10).data.s11];
    expect(
      Math.max(...bare.re.map((re, i) => Math.hypot(re - moved.re[i], bare.im[i] - moved.im[i]))),
    ).toBeLessThan(0.01);
  });

  test('a sharp dip ten bandwidths from the design’s is found', () => {
    const thin = { ...PAPER, substrate: { eps_r: 2.6, tan_delta: 0.0005, thickness_mm: 0.25 } };
    const found = fit(thin, [sweepOf(built(thin, { epsR: 2.9 }), 'open', { ...CABLE, span: 0.04 })]);
    expectWithin(found.eps_r, 2.9);
    expect(found.codes).toEqual([]);
  });

  test.each([
    ['in 75 Ω', { reference: 75 }],
    ['without phase', { magnitudeOnly: true }],
    ['of 20,001 points behind 20 m of cable', { points: 20_001, delay: 2e-7, noise: 0.02 }],
    ['that also holds other modes', { span: 1.7, points: 1501 }],
  ])('%s gives the laminate', (_, bench) => {
    const found = fit(PAPER, [sweepOf(TRUTH, 20, { ...CABLE, ...bench })]);
    expectWithin(found.eps_r, 2.65);
    expectWithin(found.tan_delta, 0.002);
    expect(found.eps_r.sigma).toBeLessThan(2e-4);
    expect(found.codes).toEqual([]);
  });

  test.each([
    ['cavity', 22],
    ['fem', 22],
  ])('the %s model is fitted too, and a flush board follows the radius', (model, radius_mm) => {
    const flush = { ...PAPER, substrate: { ...PAPER.substrate, radius_mm } };
    const truth = built(flush, { radius: 0.0221, boardRadius: 0.0221 });
    const found = fit(flush, [sweepOf(truth, 10, { ...CABLE, model })], ['radius'], model);
    expectWithin(found.radius, 0.0221);
    expect(found.file.substrate.radius_mm).toBe(found.file.patch.radius_mm);
    expect(found.record.model).toBe(model);
  });

  test('without phase, the other coupling is tried', () => {
    const truth = built(PAPER, { feedOffset: 0.0068 });
    const found = fit(
      PAPER,
      [sweepOf(truth, 'open', { ...CABLE, magnitudeOnly: true })],
      ['eps_r', 'feed_offset'],
    );
    expectWithin(found.feed_offset, 0.0068);
  });

  test('without phase, a second solution that fits as well is named', () => {
    const source = sweepOf(built(FR4), 'open', { ...CABLE, span: 0.25, magnitudeOnly: true });
    const found = fit(FR4, [source], [...LAMINATE, 'feed_offset']);
    expect(found.codes).toContain('magnitude-only');
    expectWithin(found.feed_offset, 0.006);
  });
});

test('traces at several gaps, each behind its own cable, give five parameters', () => {
  const truth = { ...TRUTH, thickness: 0.001, feedOffset: 0.0051 };
  const sources = [3, 8, 'open'].map((stated, seed) =>
    sweepOf(truth, stated === 'open' ? stated : stated + 0.2, { ...CABLE, stated, seed, delay: seed * 4e-9 }),
  );
  const found = fit(PAPER, sources, [...LAMINATE, 'thickness', 'feed_offset', 'gap_offset']);
  expectWithin(found.eps_r, 2.65);
  expectWithin(found.thickness, 0.001);
  expectWithin(found.feed_offset, 0.0051);
  expectWithin(found.gap_offset, 0.0002);
  expect(found.gap_offset.sigma).toBeLessThan(2e-5);
  expect(found.traces.map(({ delay }) => delay * 1e9)).toEqual([0, 4, 8].map((ns) => expect.closeTo(ns, 1)));
  expect(found.file.housing).toEqual(PAPER.housing);
});

test.each([
  ['dip', ({ match }) => match.frequency],
  ['peak', ({ peak }) => peak.frequency],
  ['resonance', ({ resonance }) => resonance],
])('a table of each gap’s %s is fitted as such', (meaning, frequencyOf) => {
  const rows = [4, 10, 20, 'open'].map((gap) => [
    gap,
    frequencyOf(analysisAt({ ...built(FR4), epsR: 4.2 }, gap)),
  ]);
  const found = fit(FR4, [tableOf(rows, meaning)], ['eps_r']);
  expect(found.eps_r.value).toBeCloseTo(4.2, 5);
  expect(found.record.sources[0].before).toBeCloseTo(0.022, 2);
});

describe('what the data cannot fix', () => {
  const oneDip = tableOf([[10, analysisAt(TRUTH, 10).match.frequency]]);

  test.each([
    ['one frequency', oneDip],
    ['one trace', sweepOf(TRUTH, 10, CABLE)],
  ])('εr and the radius from %s', (_, source) => {
    const found = fit(PAPER, [source], ['radius', 'eps_r']);
    expect(found.record.warnings[0].message).toMatch(/εr and the radius cannot be told apart/);
    expect(found.radius).toMatchObject({ value: 0.022, held: true });
    // f ∝ 1/(a·√εr), so 1 % of the radius is worth about 2 % of εr.
    expect(found.eps_r.sigma / 2.65).toBeCloseTo(0.02, 2);
  });

  test('tan δ from frequencies alone, whose errors one row cannot show', () => {
    const found = fit(PAPER, [oneDip]);
    expect(found.codes).toEqual(['not-fixed', 'few-rows']);
    expect(found.file.substrate.tan_delta).toBe(0.0011);
    expect(found.eps_r.sigma / 2.65).toBeCloseTo(2e-4, 4);
  });

  test('the offset of a gap that is open', () => {
    expect(() => fit(PAPER, [sweepOf(TRUTH, 'open')], ['gap_offset'])).toThrow(
      /hardly depend on the gap’s offset/,
    );
  });
});

describe('a fit is called poor', () => {
  test('when a trace has the wrong gap', () => {
    const sources = [sweepOf(TRUTH, 'open', CABLE), sweepOf(TRUTH, 10, { ...CABLE, stated: 15 })];
    expect(fit(PAPER, sources).codes).toContain('poor-fit');
  });

  test('when a row is mistyped, which is named', () => {
    const rows = [5, 10, 15, 20].map((gap) => [
      gap,
      analysisAt(TRUTH, gap).match.frequency + (gap === 15 ? 2e7 : 0),
    ]);
    expect(fit(PAPER, [tableOf(rows)], ['eps_r']).record.warnings[0].message).toMatch(/^Poor fit.*15 mm/);
  });

  test('and a lesser misfit, a limit and mixed conditions are mentioned', () => {
    expect(fit(PAPER, [sweepOf(TRUTH, 'open', CABLE)], ['eps_r']).codes).toEqual(['imperfect-fit']);
    const lossless = sweepOf({ ...TRUTH, tanDelta: 0, conductivity: 1e12 }, 'open', CABLE);
    expect(fit(PAPER, [lossless]).codes).toContain('at-limit');
    const mixed = ['A', 'B'].map((sample, i) => ({
      ...sweepOf(TRUTH, 10, CABLE),
      conditions: { gap_mm: 10, sample, temperature_c: 20 + 40 * i },
    }));
    expect(fit(PAPER, mixed).codes).toEqual(['mixed-samples', 'mixed-temperatures']);
  });
});

test.each([
  [
    'another antenna',
    sweepOf({ ...TRUTH, radius: 0.04 }, 10),
    /^10.s1p: .*no resonance near.*its nearest is at 13/,
  ],
  ['a sweep too coarse', sweepOf(TRUTH, 10, { span: 0.8, points: 21 }), /^10.s1p: only \d points/],
  ['an impossible gap', sweepOf(TRUTH, 10, { stated: 0.5 }), /^10.s1p: housing.gap_mm must be/],
  ['a table in the wrong unit', tableOf([[10, 2.44e6]]), /^table.csv: 2.44 MHz is far.*unit/],
  ['too many rows', tableOf(Array(1001).fill([10, 2.44e9])), /at most 1000/],
])('%s is refused', (_, source, message) => {
  expect(() => fit(PAPER, [source])).toThrow(message);
});

test('a design fed at the centre is refused', () => {
  const centred = { ...PAPER, feed: { ...PAPER.feed, offset_mm: 0 } };
  expect(() => fit(centred, [sweepOf(TRUTH, 10)])).toThrow(/feed at the centre/);
});

test('ripple from a connector is noticed, and widens the standard errors enough', () => {
  const found = fit(PAPER, [sweepOf(TRUTH, 'open', { ...CABLE, delay: 1e-8, echo: 0.02 })]);
  expect(found.codes).toEqual(['imperfect-fit']);
  expectWithin(found.eps_r, 2.65);
  expectWithin(found.tan_delta, 0.002);
});

test.each([0, 1, 2, 3, 4, 5])('a random antenna (seed %i) behind a random cable is recovered', (seed) => {
  const { between, logBetween } = seeded(seed);
  const [radius_mm, eps_r, tan_delta] = [logBetween(8, 50), logBetween(2, 10), logBetween(1e-3, 0.02)];
  const file = {
    ...PAPER,
    patch: { radius_mm },
    substrate: { eps_r, tan_delta, thickness_mm: radius_mm * logBetween(0.02, 0.1) },
    feed: { offset_mm: radius_mm * between(0.2, 0.4), pin_diameter_mm: 1 },
  };
  const truth = built(file, { epsR: eps_r * between(0.93, 1.07), tanDelta: tan_delta * between(0.6, 1.5) });
  const bench = {
    delay: logBetween(1e-10, 2e-8),
    loss: between(0, 3),
    phase: between(-3, 3),
    noise: 0.004,
  };
  const found = fit(file, [
    sweepOf(truth, seed % 2 ? 'open' : radius_mm / 2, { ...bench, seed, span: 0.2, points: 401 }),
  ]);
  expectWithin(found.eps_r, truth.epsR);
  expectWithin(found.tan_delta, truth.tanDelta);
  expect(found.codes).not.toContain('poor-fit');
});

test('one dip of a lossy board does not part εr from the radius, though its shape seems to', () => {
  const file = { ...FR4, patch: { radius_mm: 46 }, feed: { offset_mm: 18, pin_diameter_mm: 1.27 } };
  const source = sweepOf(built(file, { epsR: 4.5, tanDelta: 0.019 }), 15, { span: 0.2, noise: 0.002 });
  const { record } = calibrate(file, [source], { model: 'auto', fit: ['eps_r', 'radius'] });
  expect(record.parameters).toMatchObject([{ value: expect.closeTo(4.5, 2) }, { value: 0.046, held: true }]);
  expect(codesOf(record)).toContain('inseparable');
});

test('the broad and shallow dip under a very low cover gives εr', () => {
  const source = sweepOf(built(FR4, { epsR: 4.49 }), 3, { span: 0.3, noise: 0.003, delay: 1e-9 });
  const { record } = calibrate(FR4, [source], { model: 'auto', fit: ['eps_r'] });
  expect(record.parameters[0].value).toBeCloseTo(4.49, 2);
  expect(codesOf(record)).not.toContain('rough-dip');
});
