import { describe, expect, test } from 'vitest';
import paper from '../../resources/examples/paper-antenna.json';
import type { Frame } from '../../src-renderer/charts/figure.ts';
import { graphFigure } from '../../src-renderer/charts/figures/graph.ts';
import { fieldAt } from '../../src-renderer/charts/figures/map.ts';
import { formatImpedance, smithFigure } from '../../src-renderer/charts/figures/smith.ts';
import { drawsTheSame, steady } from '../../src-renderer/charts/steady.ts';
import { rowsOf } from '../../src-renderer/charts/table.ts';
import { scalarField } from '../../src-renderer/views/field/field-map.ts';
import { differences, withDistinctLabels } from '../../src-renderer/views/overlays/subject.ts';
import { checkDesignFile } from '../../src-shared/design/design-file.ts';

describe('a graph', () => {
  const figure = graphFigure({
    x: { label: 'Frequency', unit: 'MHz' },
    y: { label: 'S11', unit: 'dB' },
    guides: [],
    series: [
      { label: 'a', colour: 0, x: [1e6, 2e6, 3e6], y: [-1, -9, -2] },
      { label: 'b', colour: 1, x: [2e6, 3e6], y: [-4, null] },
    ],
  });
  const frame = figure.scales({}) as Frame;

  test('reads between samples, and nothing beyond a trace or across a break', () => {
    expect(figure.read({ x: 1.5e6 }, frame)).toMatchObject({
      place: '1.500 MHz',
      values: [{ text: '−5.000 dB' }],
    });
    expect(figure.read({ x: 2.5e6 }, frame).values.map(({ label }) => label)).toEqual(['a']);
  });

  test('finds the dip of its first trace', () => expect(figure.extreme('lowest', frame)).toEqual({ x: 2e6 }));

  test('gives its data in the units that its headers name', () => {
    expect(rowsOf(figure.columns()).slice(0, 2)).toEqual([
      ['Frequency (MHz)', 'a: S11 (dB)', 'b: Frequency (MHz)', 'b: S11 (dB)'],
      [1, -1, 2, -4],
    ]);
  });
});

test('a Smith chart reads Γ = 0.2 + j0.4 as 1 + j1 times its reference', () => {
  const s11 = { re: Float64Array.of(-0.9, 0.2), im: Float64Array.of(0, 0.4) };
  const figure = smithFigure({
    reference: 75,
    traces: [{ label: 'a', colour: 0, frequencies: [1e9, 2e9], s11 }],
  });
  const frame = figure.scales({}) as Frame;
  expect(figure.read(figure.extreme('lowest', frame), frame).values[0].text).toBe('75.0 + j75.0 Ω');
  expect(formatImpedance({ re: NaN, im: NaN })).toBe('open');
});

test('a field map has x along its rows, from edge to edge of the patch', () => {
  const re = Float64Array.of(0, 0, 0, -3, 0, 3, 0, 0, 0);
  const map = { radius: 0.02, size: 3, field: { re, im: re.map((value) => (4 * value) / 3) } };
  expect(fieldAt(scalarField(map, 'real'), -0.01, 0)).toBe(-1.5);
  expect(fieldAt(scalarField(map, 'magnitude'), 0.02, 0)).toBe(5);
  expect(fieldAt(scalarField(map, 'imaginary'), 0.03, 0)).toBeNaN();
});

test('a figure is made again only when what it draws has changed', () => {
  const data = (last: number) => ({
    y: Float64Array.of(NaN, last),
    onremove: () => last,
    guides: [{ at: 1 }],
  });
  const make = steady((given: object) => ({ given }));
  const first = make(data(1));
  expect(make(data(1))).toBe(first);
  expect(make(data(2))).not.toBe(first);
  expect(drawsTheSame([1], [1, 2])).toBe(false);
  expect(drawsTheSame({ min: undefined }, { max: undefined })).toBe(false);
});

test('a pin is named by what sets it apart from the open design', () => {
  const pin = { design: checkDesignFile(paper), model: 'spectral' } as const;
  const against = (change: object, model: 'spectral' | 'fem' = 'spectral') =>
    differences(pin, { design: checkDesignFile({ ...paper, ...change }), model }, 'mm');
  const layers = [{ thickness_mm: 1, eps_r: 3, tan_delta: 0 }];
  expect(against({ name: 'Another' })).toBe('');
  expect(against({ housing: { gap_mm: 5 } }, 'fem')).toBe('Gap 10 mm, spectral');
  expect(against({ layers })).toBe('no layers');
  expect(against({ layers, housing: { gap_mm: 5 } }, 'fem')).toBe('Gap 10 mm, no layers and 1 more');
});

test('traces of one name are told apart', () => {
  const labels = withDistinctLabels(['a', 'a (2)', 'a'].map((label) => ({ label }))).map(
    ({ label }) => label,
  );
  expect(labels).toEqual(['a', 'a (2)', 'a (3)']);
});
