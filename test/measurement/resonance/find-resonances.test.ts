import { describe, expect, test } from 'vitest';
import { findResonances } from '../../../src-shared/measurement/resonance/find-resonances.ts';
import { nearestResonance } from '../../../src-shared/measurement/resonance/resonance.ts';
import { complex } from '../../../src-shared/numerics/complex.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import { rootMeanSquare } from '../../../src-shared/numerics/statistics.ts';
import { record, resonators, seeded } from './synthetic.ts';

const overCoupled = resonators({ frequency: 2.45e9, q: 60, coupling: 2 });
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('an RLC circuit behind a cable', () => {
  test.each([0, 3e-9, 40e-9, 150e-9])('is recovered exactly behind %s s', (delay) => {
    const found = findResonances(
      record(overCoupled, linspace(2.35e9, 2.55e9, 41), { delay, loss: 2, phase: 1 }),
    );
    expect(found.warnings).toEqual([]);
    expect(found.resonances).toHaveLength(1);
    const [resonance] = found.resonances;
    expect(resonance.frequency.value / 2.45e9).toBeCloseTo(1, 7);
    expect(resonance.qLoaded.value).toBeCloseTo(20, 4);
    expect(resonance.qUnloaded.value).toBeCloseTo(60, 4);
    expect(resonance.coupling.value).toBeCloseTo(2, 5);
    expect(resonance.delay.value * 1e9).toBeCloseTo(delay * 1e9, 5);
    expect(resonance.loss).toBeCloseTo(2, 5);
    expect(resonance.dip.level).toBeCloseTo(20 * Math.log10(1 / 3) - 2, 4);
  });

  test('gives both couplings, and says so, without phase', () => {
    const found = findResonances(
      record(overCoupled, linspace(2.3e9, 2.6e9, 101), { loss: 1, magnitudeOnly: true }),
    );
    const [{ coupling, qUnloaded, overCoupled: other, delay }] = found.resonances;
    expect([coupling, qUnloaded, other.coupling, other.qUnloaded].map(({ value }) => value)).toEqual(
      [0.5, 30, 2, 60].map((value) => expect.closeTo(value, 4)),
    );
    expect(delay).toBeNull();
    expect(codes(found)).toEqual(['magnitude-only']);
  });

  test('is found under heavy noise in 100,001 points', () => {
    const trace = record(overCoupled, linspace(1e9, 4e9, 100_001), { delay: 20e-9, noise: 0.1 });
    const { resonances } = findResonances(trace);
    expect(resonances).toHaveLength(1);
    expect(Math.abs(resonances[0].qUnloaded.value - 60)).toBeLessThan(1);
  });

  test('is found on a logarithmic sweep', () => {
    const frequencies = linspace(0, 1, 1201).map((u) => 1e8 * 60 ** u);
    const { resonances } = findResonances(record(overCoupled, frequencies, { delay: 12e-9 }));
    expect(resonances.map(({ qUnloaded }) => qUnloaded.value)).toEqual([expect.closeTo(60, 3)]);
  });

  test.each([false, true])('has honest standard errors (magnitude only: %s)', (magnitudeOnly) => {
    const errors = Array.from({ length: 80 }, (_, seed) => {
      const bench = { delay: 8e-9, loss: 1, noise: 0.005, seed, magnitudeOnly };
      const [found] = findResonances(record(overCoupled, linspace(2.2e9, 2.7e9, 201), bench)).resonances;
      const { coupling, qUnloaded } = found.overCoupled ?? found;
      const truths = [2.45e9, 20, 60, 2];
      return [found.frequency, found.qLoaded, qUnloaded, coupling].map(
        ({ value, sigma }, k) => (value - truths[k]) / sigma,
      );
    });
    for (const k of errors[0].keys()) {
      const spread = rootMeanSquare(errors.map((row) => row[k]));
      expect(spread).toBeGreaterThan(0.75);
      expect(spread).toBeLessThan(1.25);
    }
  });
});

test('every resonance is found, and the nearest is chosen over the deepest', () => {
  const modes = [
    { frequency: 1.2e9, q: 80, coupling: 1 },
    { frequency: 2.4e9, q: 70, coupling: 0.1 },
    { frequency: 4.1e9, q: 200, coupling: 4 },
  ];
  const { resonances } = findResonances(
    record(resonators(...modes), linspace(0, 5e9, 2001), { delay: 5e-9, noise: 0.002 }),
  );
  expect(resonances.map(({ qUnloaded }, k) => qUnloaded.value / modes[k].q)).toEqual(
    modes.map(() => expect.closeTo(1, 1)),
  );
  expect(nearestResonance(resonances, 2.2e9)).toBe(resonances[1]);
});

describe('a shallow dip that stands alone', () => {
  test.each([
    ['broad and strongly over-coupled', 33, 5, linspace(1.3e9, 3.6e9, 201), {}],
    ['behind a lossy cable', 29, 3.6, linspace(1.3e9, 3.6e9, 201), { loss: 7, delay: 30e-9 }],
    ['swept over less than its bandwidth', 29, 2, linspace(2.37e9, 2.53e9, 401), {}],
  ])('is a resonance when %s', (_, q, coupling, frequencies, bench) => {
    const antenna = resonators({ frequency: 2.45e9, q, coupling });
    const { resonances } = findResonances(
      record(antenna, frequencies, { delay: 3e-9, noise: 5e-4, ...bench }),
    );
    expect(resonances).toHaveLength(1);
    expect(resonances[0].qUnloaded.value / q).toBeCloseTo(1, 1);
    expect(resonances[0].coupling.value / coupling).toBeCloseTo(1, 1);
  });

  test('is read from its magnitude where an echo spoils its phase', () => {
    const antenna = resonators({ frequency: 2.45e9, q: 47, coupling: 0.17 });
    const found = findResonances(record(antenna, linspace(2.2e9, 2.7e9, 401), { delay: 6e-9, echo: 0.04 }));
    expect(found.resonances.map(({ frequency }) => frequency.value / 2.45e9)).toEqual([expect.closeTo(1, 2)]);
    expect(codes(found)).toContain('phase-unused');
  });
});

test('a loss that grows with frequency does not move the resonance', () => {
  const trace = record(overCoupled, linspace(2.1e9, 2.8e9, 201), { delay: 50e-9 });
  const gains = trace.frequencies.map((f) => 10 ** ((-8 * Math.sqrt(f / 2.45e9)) / 20));
  const lossy = (values) => values.map((value, i) => value * gains[i]);
  const s11 = { re: lossy(trace.s11.re), im: lossy(trace.s11.im) };
  const [found] = findResonances({ ...trace, s11, magnitude: lossy(trace.magnitude) }).resonances;
  expect(found.frequency.value / 2.45e9).toBeCloseTo(1, 4);
  expect(found.residual).toBeLessThan(1e-3);
});

test('points too far apart to fix the delay are mentioned', () => {
  const found = findResonances(record(overCoupled, linspace(1.95e9, 2.95e9, 15), { delay: 17e-9 }));
  expect(found.resonances[0].qUnloaded.value).toBeCloseTo(60, 2);
  expect(found.warnings).toEqual([
    { code: 'uncertain-delay', message: expect.stringContaining('multiple of 14 ns') },
  ]);
});

test('overlapping resonances are fitted together', () => {
  const pair = resonators(
    { frequency: 2.4e9, q: 100, coupling: 0.5 },
    { frequency: 2.48e9, q: 100, coupling: 0.8 },
  );
  const found = findResonances(record(pair, linspace(2.2e9, 2.7e9, 501), { delay: 4e-9, noise: 0.001 }));
  expect(found.resonances.map(({ frequency }) => frequency.value / 1e9)).toEqual([
    expect.closeTo(2.4, 2),
    expect.closeTo(2.48, 2),
  ]);
  expect(codes(found)).toContain('overlapping');
});

describe('no resonance is found in', () => {
  const frequencies = linspace(2e9, 3e9, 801);
  test.each([
    ['noise', () => 0],
    ['cable ripple', (random) => random.logBetween(0.005, 0.15)],
  ])('%s', (_, echo) => {
    for (let seed = 0; seed < 30; seed++) {
      const random = seeded(seed + 100);
      const load = complex(random.logBetween(0.1, 100), 20);
      const bench = {
        echo: echo(random),
        delay: random.logBetween(3e-9, 50e-9),
        noise: random.logBetween(1e-4, 0.03),
      };
      const trace = record(() => load, frequencies, {
        ...bench,
        loss: 1,
        seed,
        magnitudeOnly: seed % 2 === 0,
      });
      expect(findResonances(trace).resonances, `seed ${seed}`).toEqual([]);
    }
  });

  test('a single bad point, which is mentioned', () => {
    const found = findResonances(record((f) => complex(f === 2.5e9 ? 50 : 1), frequencies, { noise: 0.002 }));
    expect(found.resonances).toEqual([]);
    expect(codes(found)).toEqual(['unfitted-dip']);
  });

  test.each([1, 2, 3, 4])('%i points', (count) => {
    expect(findResonances(record(overCoupled, linspace(2.4e9, 2.5e9, count))).resonances).toEqual([]);
  });
});
