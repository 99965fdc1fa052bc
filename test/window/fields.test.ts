import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { positionOf, SLIDER_STEPS, sliderScale, valueAt } from '../../src-renderer/editor/slider-scale.ts';
import { worstLevel } from '../../src-renderer/headline/figures.ts';
import { differences } from '../../src-renderer/projects/differences.ts';
import { withEdge } from '../../src-renderer/projects/target-band.ts';
import { PAPER_ANTENNA } from '../../src-renderer/state/workspace.svelte.ts';
import { inWords, matchLevel } from '../../src-renderer/ui/format.ts';
import { QuantityEntry, type QuantityOptions } from '../../src-renderer/ui/quantity-entry.svelte.ts';
import { designProblems } from '../../src-shared/design/check.ts';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { PARAMETERS } from '../../src-shared/design/parameters.ts';

function typedInto(text: string, more: Partial<QuantityOptions> = {}) {
  const options: QuantityOptions = {
    value: 0.01,
    quantity: 'length',
    unit: 'mm',
    unbounded: 'open',
    ...more,
  };
  options.onchange = (value) => (options.value = value);
  const entry = new QuantityEntry(() => options);
  entry.type(text);
  entry.finish();
  return entry;
}

describe('a numeric field', () => {
  test.each([
    ['0,964', '0.964'],
    ['38 mil', '0.9652'],
    [' Open ', 'open'],
  ])('takes "%s"', (text, shown) =>
    expect(typedInto(text)).toMatchObject({ text: shown, problem: undefined }),
  );

  test.each([
    ['', 'Enter a number'],
    ['2.45G', 'unknown unit'],
    ['1.2.3', 'not a number'],
    ['2 m', 'at most 1000 mm'],
  ])('keeps "%s" with its reason, until the value changes elsewhere', (text, reason) => {
    const entry = typedInto(text, { max: 1 });
    expect(entry).toMatchObject({ text, problem: expect.stringContaining(reason) });
    entry.follow(0.02);
    expect(entry.problem).toBeUndefined();
  });

  test('steps without rounding dust, and stops at its limit', () => {
    const entry = typedInto('0.1', { step: 0.1, min: 0 });
    entry.stepBy(2);
    expect(entry.text).toBe('0.3');
    entry.stepBy(-10);
    expect(entry.text).toBe('0');
  });
});

test.each(Object.values(PARAMETERS))(
  'the slider of $name rises, and stays within a sound design',
  (parameter) => {
    const design = { ...toDesign(PAPER_ANTENNA), boardRadius: 0.03 };
    const scale = sliderScale(parameter, design);
    for (const unit of parameter.unit === 'mm' ? (['mm', 'mil'] as const) : [parameter.unit]) {
      const values = Array.from({ length: SLIDER_STEPS + 1 }, (_, position) =>
        valueAt(scale, position, unit),
      );
      expect(values.filter((value, i) => value <= values[i - 1])).toEqual([]);
      expect(values.filter((value, i) => positionOf(scale, value) !== i)).toEqual([]);
      expect(values.flatMap((value) => designProblems(parameter.set(design, value)))).toEqual([]);
    }
  },
);

test('a target band never ends below its start', () => {
  const frequency = fc.double({ min: 1e6, max: 1e12, noNaN: true });
  const property = fc.property(fc.constantFrom('low', 'high'), frequency, (edge, value) => {
    const band = withEdge({ low: 2.4e9, high: 2.5e9 }, edge, value);
    return band[edge] === value && band.low > 0 && band.low <= band.high;
  });
  fc.assert(property, { seed: 1 });
});

test('a failing level is not rounded to the limit', () => {
  expect(worstLevel({ worst: -9.97, passes: false }, -10)).toBe('−9.97');
  expect(worstLevel({ worst: -10.03, passes: true }, -10)).toBe('−10.0');
});

test('a comparison lists all that differs but the name and spelled-out defaults', () => {
  const patch = { ...PAPER_ANTENNA.patch, copper_um: 0 };
  const after = {
    ...PAPER_ANTENNA,
    name: 'Other',
    patch,
    housing: { gap_mm: 'open' as const },
    tolerances: { gap_mm: 0.254 },
  };
  expect(differences(PAPER_ANTENNA, after, 'mil')).toEqual([
    { label: 'Gap', before: '393.700787 mil', after: 'open' },
    { label: 'Tolerance of gap', before: '–', after: '± 10 mil' },
  ]);
});

test.each([
  ['it needs a cover, but housing.gap_mm is "open"', 'It needs a cover, but the gap is "open"'],
  ['a lifted board needs a board radius (substrate.radius_mm)', 'A lifted board needs a board radius'],
  ['Treat it as wide (no substrate.radius_mm) or open', 'Treat it as wide or open'],
  ['feed.offset_mm must be at most 3 mm', 'The feed offset must be at most 3 mm'],
])('the window names fields, not keys: %s', (message, shown) => {
  expect(inWords(message)).toBe(shown);
});

test('a perfect match shows no digits that only rounding decides', () => {
  expect([-59.94, -96.4, -Infinity, null].map(matchLevel)).toEqual(['−59.9', '< −60', '< −60', '–']);
});
