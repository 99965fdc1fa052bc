import { describe, expect, test } from 'vitest';
import { measuredCurves, predictedCurves } from '../../src-renderer/views/response/curves.ts';
import { automaticSpan, bandRound, shownSpan, within } from '../../src-renderer/views/response/span.ts';
import type { Trace } from '../../src-shared/measurement/types.ts';

const band = (low: number, high: number) => ({ low: low * 1e6, high: high * 1e6 });
const one = (value: number) => Float64Array.of(value);

describe('the span of frequencies', () => {
  const own = band(2361, 2561);

  test('holds the resonance and a dip that lies far from it', () => {
    const q = { total: 100, radiation: 100, dielectric: Infinity, metal: Infinity };
    const match = { frequency: 1100e6, s11: -3, impedance: { re: 1, im: 0 } };
    expect(bandRound({ resonance: 1000e6, q, match })).toEqual(band(975, 1125));
  });

  test('ends on round numbers', () => expect(automaticSpan([own], [])).toEqual(band(2360, 2570)));

  test('holds still under a small move, and follows a large one', () => {
    const first = automaticSpan([own], []);
    expect(automaticSpan([band(2391, 2591)], [], first)).toBe(first);
    expect(automaticSpan([band(2461, 2661)], [], first)).toEqual(band(2460, 2670));
  });

  test('closes in on a resonance that has grown sharp', () => {
    expect(automaticSpan([band(2450, 2470)], [], own)).toEqual(band(2450, 2470));
  });

  test('takes in every overlay and a near target, but not a far target', () => {
    expect(automaticSpan([own, band(5700, 5900)], []).high).toBeGreaterThanOrEqual(5900e6);
    expect(automaticSpan([own], [band(2700, 2750)]).high).toBeGreaterThan(2750e6);
    expect(automaticSpan([own], [band(902, 928)])).toEqual(automaticSpan([own], []));
  });

  test('never reaches zero, however far apart the overlays are', () => {
    expect(automaticSpan([band(60_000, 62_000), band(430, 440)], []).low).toBe(430e6);
  });

  test('gives way to an end that the user has set', () => {
    expect(shownSpan(own, { min: 2400e6 })).toEqual(band(2400, 2561));
    expect(shownSpan(own, { min: 3000e6 })).toEqual(band(3000, 3200));
    expect(shownSpan(own, { max: 1000e6 })).toEqual(band(800, 1000));
  });

  test('is solved only where the model allows', () => {
    expect(within(band(-100, 500), band(1, 9000))).toEqual(band(1, 500));
    expect(within(band(-100, -50), band(1, 9000))).toBeUndefined();
  });
});

describe('curves', () => {
  const frequencies = one(1e9);
  /** 100 Ω, seen in 50 Ω. */
  const trace: Trace = {
    kind: 'trace',
    frequencies,
    magnitude: one(1 / 3),
    s11: { re: one(1 / 3), im: one(0) },
    reference: 50,
    references: null,
  };

  test('of 50 + j50 Ω have the golden ratio squared as their VSWR', () => {
    const impedance = { re: one(50), im: one(50) };
    const curves = predictedCurves({ model: 'spectral', frequencies, impedance, warnings: [] }, 50);
    expect(curves.vswr[0]).toBeCloseTo(((1 + Math.sqrt(5)) / 2) ** 2, 12);
    expect(curves.decibels[0]).toBeCloseTo(-10 * Math.log10(5), 12);
  });

  test('of a measurement keep its impedance in another port', () => {
    const curves = measuredCurves(trace, undefined, 75);
    expect(curves.impedance.re[0]).toBeCloseTo(100, 10);
    expect(curves.vswr[0]).toBeCloseTo(100 / 75, 12);
  });

  test('are taken at the reference plane: a quarter wave turns 100 Ω into 25 Ω', () => {
    const plane = { delay_ps: 500, phase_deg: 0, loss_db: 0 };
    expect(measuredCurves(trace, plane, 75).impedance.re[0]).toBeCloseTo(25, 10);
    expect(measuredCurves(trace, { ...plane }, 75)).toBe(measuredCurves(trace, plane, 75));
  });

  test('without a phase stay in their own reference and have no impedance', () => {
    expect(measuredCurves({ ...trace, s11: null }, undefined, 75)).toMatchObject({
      reference: 50,
      impedance: null,
    });
  });
});
