import { describe, expect, test } from 'vitest';
import { analyze } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { designProblems } from '../../src-shared/design/check.ts';
import type { Design } from '../../src-shared/design/design.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { uniformDeviate } from '../../src-shared/numerics/random.ts';
import type { Requirement } from '../../src-shared/studies/synthesis/requirement.ts';
import { synthesize, type Synthesis } from '../../src-shared/studies/synthesis/synthesize.ts';
import { MODELS } from '../../src-shared/walls/wall.ts';
import { needing, PAPER, worstS11 } from './designs.ts';

const AUTO = { model: 'auto' } as const;
const TARGET = 2.45e9;
const warning = ({ warnings }: Synthesis, wanted: string): string | undefined =>
  warnings.find(({ code }) => code === wanted)?.message;

/** The eight designs one step away in radius, feed or both. */
const neighbours = (design: Design, radiusStep: number, feedStep: number): Design[] =>
  [-1, 0, 1]
    .flatMap((i) => [-1, 0, 1].map((j) => [i, j]))
    .filter(([i, j]) => i !== 0 || j !== 0)
    .map(([i, j]) => ({
      ...design,
      radius: design.radius + i * radiusStep,
      feedOffset: design.feedOffset + j * feedStep,
    }));

describe('a match at one frequency', () => {
  test.each(MODELS)('analyses as matched there in the %s model', (model) => {
    const { design, meetsLimit } = synthesize(PAPER, { model }, needing(TARGET));
    const { match } = analyze(new Antenna(design, { model }));
    expect(worstS11(design, [TARGET], model)).toBeLessThan(-40);
    expect(match?.frequency).toBeCloseTo(TARGET, -5);
    expect(meetsLimit).toBe(true);
    expect({ ...design, radius: 0, feedOffset: 0 }).toEqual({ ...PAPER, radius: 0, feedOffset: 0 });
  });

  test.each([
    [1.5e-3, 0],
    [0.4, 0.399],
    [0.0365, 0.02],
  ])('owes nothing to a start with radius %f m and feed %f m', (radius, feedOffset) => {
    const found = (start: Design): Design => synthesize(start, AUTO, needing(TARGET)).design;
    expect(found({ ...PAPER, radius, feedOffset })).toEqual(found(PAPER));
  });

  test('is found for seeded laminates, gaps, layers and impedances from 0.4 to 24 GHz', () => {
    for (let draw = 0; draw < 30; draw++) {
      let count = 0;
      const between = (low: number, high: number): number =>
        low * (high / low) ** ((1 + uniformDeviate([6, 0], [draw, count++])) / 2);
      const [frequency, epsR, portImpedance] = [between(0.4e9, 24e9), between(1.05, 11), between(30, 75)];
      const wavelength = 3e8 / frequency;
      const thickness = (between(0.008, 0.025) * wavelength) / Math.sqrt(epsR);
      const start = {
        ...PAPER,
        epsR,
        thickness,
        pinDiameter: between(0.005, 0.015) * wavelength,
        layers: draw % 3 ? [] : [{ thickness: thickness / 2, epsR: 3.5, tanDelta: 0.01 }],
        gap: draw % 5 ? between(0.06, 1.2) * wavelength : Infinity,
      };
      const { design } = synthesize(start, AUTO, needing(frequency, frequency, { portImpedance }));
      expect(designProblems(design)).toEqual([]);
      expect(worstS11(design, [frequency], 'auto', portImpedance), `draw ${draw}`).toBeLessThan(-40);
    }
  });

  test('is found where the space over the patch resonates with it', () => {
    const start = { ...PAPER, epsR: 1.02, thickness: 2.4e-3, gap: 4.4e-3, pinDiameter: 1e-3 };
    expect(worstS11(synthesize(start, AUTO, needing(TARGET)).design, [TARGET])).toBeLessThan(-40);
  });

  test.each([8e-3, 0])('keeps a margin of %f m of board round the patch', (margin) => {
    const { design } = synthesize({ ...PAPER, boardRadius: PAPER.radius + margin }, AUTO, needing(1.575e9));
    expect(design.radius).toBeGreaterThan(0.033);
    expect(design.boardRadius - design.radius).toBeCloseTo(margin, 12);
    expect(worstS11(design, [1.575e9])).toBeLessThan(-40);
  });
});

describe('without a match', () => {
  test('a long thin pin is named, with remedies that hold', () => {
    const start = { ...PAPER, thickness: 12e-3, gap: Infinity, pinDiameter: 0.5e-3 };
    const result = synthesize(start, AUTO, needing(TARGET));
    expect(result.meetsLimit).toBe(false);
    expect(warning(result, 'no-match')).toMatch(/pin's own reactance/);
    expect(warning(result, 'remedies')).toMatch(/a thinner substrate \(6 mm matches\); a thicker pin/);
    expect(synthesize({ ...start, thickness: 6e-3 }, AUTO, needing(TARGET)).worst.s11).toBeLessThan(-40);
  });

  test('a lossy patch is named, and no design nearby does better', () => {
    const result = synthesize({ ...PAPER, tanDelta: 0.15 }, AUTO, needing(TARGET));
    expect(warning(result, 'no-match')).toMatch(/heavily loaded/);
    expect(warning(result, 'remedies')).toMatch(/less loss/);
    expect(worstS11(result.design, [TARGET])).toBeCloseTo(result.worst.s11, 3);
    for (const other of neighbours(result.design, 2e-4, 5e-4).filter(
      (each) => designProblems(each).length === 0,
    ))
      expect(worstS11(other, [TARGET])).toBeGreaterThan(result.worst.s11 - 0.01);
  });
});

describe('a band or a range of gaps', () => {
  const worstOver = (design: Design, { band, gaps }: Requirement): number =>
    Math.max(
      ...[...linspace(gaps?.low ?? design.gap, gaps?.high ?? design.gap, gaps ? 9 : 2)].map((gap) =>
        worstS11({ ...design, gap }, linspace(band.low, band.high, 3)),
      ),
    );

  test.each([
    ['a band', needing(2.445e9, 2.46e9)],
    ['gaps', needing(TARGET, TARGET, { gaps: { low: 8e-3, high: 12e-3 } })],
    ['both', needing(2.448e9, 2.452e9, { gaps: { low: 9e-3, high: 14e-3 } })],
  ])('over %s the worst S11 is as stated, and the lowest there is', (_, requirement) => {
    const { design, worst } = synthesize(PAPER, AUTO, requirement);
    expect(worstOver(design, requirement)).toBeCloseTo(worst.s11, 1);
    for (const other of neighbours(design, 5e-6, 2e-4))
      expect(worstOver(other, requirement)).toBeGreaterThan(worst.s11 - 0.01);
  });

  test('a resonator of quality Q reaches VSWR S over a band of (S − 1/S)/2Q', () => {
    const { worst, analysis } = synthesize({ ...PAPER, thickness: 0.4e-3 }, AUTO, needing(2.44e9, 2.46e9));
    const width = (analysis.q.total * 0.02) / 2.45;
    const vswr = width + Math.hypot(1, width);
    expect(10 ** (worst.s11 / 20)).toBeCloseTo((vswr - 1) / (vswr + 1), 2);
  });

  test('a missed limit is said, with the gaps at which it is met', () => {
    const result = synthesize(PAPER, AUTO, needing(TARGET, TARGET, { gaps: { low: 7.5e-3, high: 13e-3 } }));
    expect(result.meetsLimit).toBe(false);
    expect(warning(result, 'limit-not-met')).toMatch(/meets it for gaps of [\d.]+ mm to [\d.]+ mm/);
    expect(result.overGaps?.met).toHaveLength(1);
    for (const gap of Object.values(result.overGaps?.met[0] ?? {}))
      expect(worstS11({ ...result.design, gap }, [TARGET])).toBeCloseTo(-10, 1);
  });

  test('a cut-on inside the range is not missed', () => {
    const requirement = needing(TARGET, TARGET, { gaps: { low: 0.045, high: 0.075 } });
    const { design, worst, warnings } = synthesize(PAPER, AUTO, requirement);
    const dense = [...linspace(0.045, 0.075, 301)].map((gap) => worstS11({ ...design, gap }, [TARGET]));
    expect(Math.max(...dense)).toBeLessThan(worst.s11 + 0.05);
    expect(design.gap).toBeCloseTo(0.06, 9);
    expect(warnings.map(({ code }) => code)).toEqual(expect.arrayContaining(['gap-moved', 'cut-on']));
  });
});

test.each([
  [needing(2.5e9, 2.4e9), /must not end below/],
  [needing(2e9, 4e9), /at most 1.5 times/],
  [needing(2.45), /from 1 MHz/],
  [needing(300e9), /radius of about 0\.18\d mm.*\n.*thickness/],
  [needing(TARGET, TARGET, { gaps: { low: 0.5e-3, high: 0.01 } }), /range of gaps must be at least/],
  [needing(TARGET, TARGET, { gaps: { low: 0.012, high: 0.008 } }), /range of gaps must not end below/],
])('refuses %j', (requirement, message) => {
  expect(() => synthesize(PAPER, AUTO, requirement)).toThrow(message);
});
