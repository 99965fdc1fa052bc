import { describe, expect, test } from 'vitest';
import paper from '../../resources/examples/paper-antenna.json';
import { automaticRange, isPossible, sweptRange, sweptValues } from '../../src-renderer/views/sweep/range.ts';
import { resultFor, RESULTS } from '../../src-renderer/views/sweep/results.ts';
import { formulaSamples, modelSamples, seriesThrough } from '../../src-renderer/views/sweep/series.ts';
import { designProblems } from '../../src-shared/design/check.ts';
import { checkDesignFile, toDesign } from '../../src-shared/design/design-file.ts';
import { PARAMETERS, parametersOf } from '../../src-shared/design/parameters.ts';
import { sweepParameter } from '../../src-shared/studies/sweep/parameter-sweep.ts';

const design = toDesign(checkDesignFile(paper));
const { gap } = PARAMETERS;
const layers = [{ thickness: 2e-3, epsR: 1, tanDelta: 0 }];
const DESIGNS = {
  'the paper’s': design,
  open: { ...design, gap: Infinity, standoff: Infinity, boardRadius: 0.03 },
  'filled to the cover': { ...design, layers, gap: 2.964e-3 },
  'all but touching': { ...design, gap: 1.1e-3, epsR: 1, feedOffset: 0, boardRadius: design.radius },
  'millimetre-wave': {
    ...design,
    radius: 8e-4,
    thickness: 1e-4,
    feedOffset: 2e-4,
    pinDiameter: 5e-5,
    gap: 0.05,
  },
  UHF: { ...design, radius: 0.19, thickness: 0.01, epsR: 1.05, gap: 0.04, copper: 1e-3 },
};

describe('the automatic range', () => {
  test.each(Object.entries(DESIGNS))(
    'of every parameter holds the design and nothing impossible: %s',
    (_, each) => {
      expect(designProblems(each)).toEqual([]);
      // A wide board cannot stand off the lower plate, and a filled gap has no room for copper.
      const fixed = [each.boardRadius === Infinity && 'standoff', each.layers.length > 0 && 'copper'];
      for (const parameter of parametersOf(each).filter(({ name }) => !fixed.includes(name))) {
        for (const unit of parameter.unit === 'mm' ? (['mm', 'mil'] as const) : [parameter.unit]) {
          const { min, max } = automaticRange(each, parameter, unit);
          const own = parameter.get(each);
          expect(min, parameter.name).toBeLessThan(max);
          expect(own === Infinity || (own >= min && own <= max), parameter.name).toBe(true);
          expect(
            [min, max].map((end) => isPossible(each, parameter, end)),
            parameter.name,
          ).toEqual([true, true]);
        }
      }
    },
  );

  test('of the gap passes the first cut-on, and stays as the gap moves within it', () => {
    const range = automaticRange(design, gap, 'mm');
    expect(range.max).toBeGreaterThan(299_792_458 / 2.4e9 / 2);
    expect(automaticRange({ ...design, gap: 0.033 }, gap, 'mm')).toEqual(range);
  });

  test('of the gap reaches measured gaps', () => {
    const { min, max } = automaticRange(design, gap, 'mm', { include: [1.23e-3, 0.3, Infinity] });
    expect(min).toBeLessThanOrEqual(1.23e-3);
    expect(max).toBeGreaterThanOrEqual(0.3);
  });
});

test('a scale that the user has set is swept as far as the parameter goes', () => {
  const automatic = { min: 2, max: 3 };
  expect(sweptRange(automatic, { min: -5, max: 4 }, PARAMETERS.eps_r)).toEqual({ min: 1, max: 4 });
  expect(sweptRange(automatic, { min: 9 }, PARAMETERS.eps_r)).toEqual({ min: 9, max: 10 });
  expect(sweptRange(automatic, { min: -5, max: 0 }, PARAMETERS.eps_r)).toBeUndefined();
});

test.each(['even', 'gap', 'log'] as const)(
  '%s values rise from end to end, however close the zoom',
  (spacing) => {
    for (const range of [
      { min: 1e-3, max: 4 },
      { min: 0.01, max: 0.010_000_1 },
      { min: 0, max: 1 },
    ]) {
      const values = sweptValues(range, 161, spacing);
      expect([values[0], values.at(-1), values.length]).toEqual([range.min, range.max, 161]);
      expect(values.every((value, i) => i === 0 || value > values[i - 1])).toBe(true);
    }
  },
);

describe('results on the paper’s antenna', () => {
  const rows = [...sweepParameter(design, gap, [5e-4, 0.01], { model: 'cavity' })];
  const result = (id: string) => RESULTS.find((each) => each.id === id);
  const valueOf = (id: string) => modelSamples(rows, result(id), design, gap)[1].y;

  test('each has a value, and none where the design is impossible', () => {
    for (const each of RESULTS) {
      const values = modelSamples(rows, each, design, gap).map(({ y }) => Number.isFinite(y));
      expect(values, each.id).toEqual([false, true]);
    }
  });

  test('the losses add up', () => {
    const loss = 1 / valueOf('q-radiation') + 1 / valueOf('q-dielectric') + 1 / valueOf('q-metal');
    expect(loss * valueOf('q-total')).toBeCloseTo(1, 10);
  });

  test('the formula’s Δa and frequency obey Eq. 12, and the model’s Δa lies near it', () => {
    const [extension, frequency] = ['extension', 'resonance'].map(
      (id) => formulaSamples(rows, result(id))[1].y,
    );
    const expected = (1.841_183_781_3 * 299_792_458) / (2 * Math.PI * (0.022 + extension) * Math.sqrt(2.6));
    expect(frequency / expected).toBeCloseTo(1, 9);
    expect(valueOf('extension') / extension).toBeCloseTo(1, 1);
  });

  test('the formula’s dip lies as far from its resonance as the cavity model’s does', () => {
    const [dip, resonance] = ['match', 'resonance'].map((id) => formulaSamples(rows, result(id))[1].y);
    expect(dip - resonance).toBeCloseTo(valueOf('match') - valueOf('resonance'), -4);
  });
});

test('measured dips call for the match, never for the resonance', () => {
  expect([[], ['peak'], ['resonance', 'dip']].map((meanings) => resultFor(meanings as []).id)).toEqual([
    'resonance',
    'peak',
    'match',
  ]);
});

test('a series breaks where there is no value, and draws an open gap as a level line', () => {
  const samples = [
    { x: 1, y: 5 },
    { x: 2, y: undefined },
    { x: Infinity, y: 4 },
  ];
  const range = { min: 0, max: 9 };
  expect(seriesThrough(samples, { label: 'a' }, range)).toMatchObject([
    { label: 'a', x: [1, 2], y: [5, null] },
    { label: 'a, open', x: [0, 9], y: [4, 4] },
  ]);
  expect(seriesThrough([{ x: 1, y: Infinity }], { label: 'lossless Q' }, range)).toEqual([]);
});
