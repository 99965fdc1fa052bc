import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designProblems } from '../../src-shared/design/check.ts';
import { parametersOf } from '../../src-shared/design/parameters.ts';
import { crossSection } from '../../src-shared/drawing/cross-section.ts';
import { roomFor } from '../../src-shared/drawing/shapes.ts';
import { smithGrid } from '../../src-shared/drawing/smith-grid.ts';
import { PAPER_PALETTE } from '../../src-shared/drawing/style.ts';
import { topView } from '../../src-shared/drawing/top-view.ts';

const design = {
  radius: 0.022,
  copper: 35e-6,
  conductivity: 5.8e7,
  epsR: 2.6,
  tanDelta: 0.001,
  thickness: 0.000964,
  boardRadius: 0.0254,
  feedOffset: 0.0049,
  pinDiameter: 0.00127,
  layers: [1, 2, 3].map((mm) => ({ thickness: mm / 1000, epsR: 3, tanDelta: 0 })),
  gap: 0.01,
  standoff: 0.005,
};
const both = (design, options) => [crossSection(design, options), topView(design, options)];
const labels = (drawing) => drawing.shapes.filter(({ kind }) => kind === 'text');
const texts = (options) => both(design, options).flatMap(labels);

const logarithmic = (min, max) =>
  fc.double({ min: Math.log(min), max: Math.log(max), noNaN: true }).map(Math.exp);
const designs = fc
  .record({
    thickness: logarithmic(1e-5, 0.02),
    copper: fc.constantFrom(0, 35e-6, 0.002),
    boardRadius: fc.oneof(fc.constant(Infinity), logarithmic(0.022, 4)),
    feedOffset: logarithmic(1e-6, 0.021),
    layers: fc.array(fc.record({ thickness: logarithmic(1e-6, 0.01) }), { maxLength: 32 }),
    gap: fc.oneof(fc.constant(Infinity), logarithmic(1e-4, 4)),
    standoff: fc.constantFrom(0, 1e-5, 1.23456, Infinity),
  })
  .map((parts) => ({
    ...design,
    ...parts,
    layers: parts.layers.map((one) => ({ ...design.layers[0], ...one })),
  }))
  .filter((candidate) => designProblems(candidate).length === 0);

describe('the cross-section and top view', () => {
  it('give every length, in millimetres or mils', () => {
    const millimetres = [
      '22 mm',
      '25.4 mm',
      '4.9 mm',
      '1.27 mm',
      '0.964 mm',
      '35 µm',
      '10 mm',
      '5 mm',
      '6 mm',
    ];
    expect(texts({}).map(({ text }) => text)).toEqual(expect.arrayContaining(millimetres));
    expect(texts({ unit: 'mil' }).map(({ text }) => text)).toEqual(
      expect.arrayContaining(['1000 mil', '50 mil']),
    );
  });

  it.each([
    ['gap', ['Gap d', '10 mm']],
    ['radius', ['Patch radius', '22 mm']],
    ['layer2_thickness', ['Layer 2', '2 mm']],
    [null, []],
  ])('light the caption of %s alone', (lit, expected) => {
    const litLabels = texts({ lit }).filter(({ fill }) => fill === PAPER_PALETTE.accent);
    expect(litLabels.map(({ text }) => text)).toEqual(expected);
  });

  it.each(parametersOf(design).map(({ name }) => name))('light some part for %s', (lit) => {
    const strokes = both(design, { lit }).flatMap(({ shapes }) => shapes.map(({ stroke }) => stroke));
    expect(strokes).toContain(PAPER_PALETTE.accent);
  });

  it('keep their labels apart and inside the picture, whatever the proportions', () => {
    const bounds = ({ text, x, y, size, anchor }) => {
      const width = roomFor(text, size);
      const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
      return { left, right: left + width, top: y - 0.75 * size, bottom: y + 0.2 * size };
    };
    const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const property = fc.property(designs, fc.constantFrom('mm', 'mil'), (candidate, unit) => {
      for (const drawing of both(candidate, { unit })) {
        expect(drawing.shapes.map(({ d }) => d).join()).not.toMatch(/NaN|Infinity/);
        const boxes = labels(drawing).map(bounds);
        expect(
          boxes.filter(
            (b) => !(b.left >= 0 && b.right <= drawing.width && b.top >= 0 && b.bottom <= drawing.height),
          ),
        ).toEqual([]);
        expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});

describe('the Smith grid', () => {
  it('lies on the textbook circles, within the rim', () => {
    for (const { kind, value, points } of smithGrid()) {
      for (const { re, im } of points) {
        const miss =
          kind === 'resistance'
            ? Math.hypot(re - value / (1 + value), im) - 1 / (1 + value)
            : value === 0
              ? im
              : Math.hypot(re - 1, im - 1 / value) - Math.abs(1 / value);
        expect(miss).toBeCloseTo(0, 12);
        expect(Math.hypot(re, im)).toBeLessThan(1 + 1e-12);
      }
    }
  });
});
