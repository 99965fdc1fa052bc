import { expect, test } from 'vitest';
import type { DesignFile } from '../../src-shared/design/design-file.ts';
import { findMaterial, withMaterial } from '../../src-shared/design/laminates.ts';
import { synthesisFingerprint } from '../../src-shared/studies/synthesis/stored-synthesis.ts';
import { defaultLimit, spreadsOf, withSpreads } from '../../src-shared/studies/yield/spreads.ts';
import { yieldFingerprint } from '../../src-shared/studies/yield/stored-yield.ts';
import { needing, PAPER_FILE } from './designs.ts';

const TARGET = needing(2.45e9, 2.46e9);

test.each<[string, Partial<DesignFile>, boolean, boolean]>([
  ['a name', { name: 'Other' }, false, false],
  ['a default that is spelt out', { patch: { radius_mm: 22, copper_um: 0 } }, false, false],
  ['the radius', { patch: { radius_mm: 22.001 } }, false, true],
  ['a tolerance', { tolerances: { gap_mm: 0.2 } }, false, true],
  ['an open top', { housing: { gap_mm: 'open' } }, true, true],
  ['a layer', { layers: [{ thickness_mm: 0.03, eps_r: 3.8, tan_delta: 0.02 }] }, true, true],
])('whether %s makes a synthesis and a yield stale', (_, change, ...expected) => {
  const isStale = [synthesisFingerprint, yieldFingerprint].map(
    (of) => of(PAPER_FILE, 'auto', TARGET) !== of({ ...PAPER_FILE, ...change }, 'auto', TARGET),
  );
  expect(isStale).toEqual(expected);
});

test.each([synthesisFingerprint, yieldFingerprint])('the model and the target count in %o', (of) => {
  const others = [needing(2.45e9), { ...TARGET, limit: -12 }, { ...TARGET, portImpedance: 75 }];
  const prints = [
    of(PAPER_FILE, 'auto', TARGET),
    of(PAPER_FILE, 'cavity', TARGET),
    ...others.map((target) => of(PAPER_FILE, 'auto', target)),
  ];
  expect(new Set(prints).size).toBe(5);
  expect(of(PAPER_FILE, 'spectral', TARGET)).toBe(prints[0]);
});

test('default tolerances come from the laminate, and are the same once saved', () => {
  const file = withMaterial(PAPER_FILE, findMaterial('RO4003C') ?? expect.unreachable());
  const { spreads } = spreadsOf(file, (varied) => defaultLimit(file, varied));
  expect(spreads).toContainEqual({ name: 'eps_r', limit: 0.05 });
  expect(spreads).toContainEqual({ name: 'temperature', limit: 25 });
  expect(spreadsOf(withSpreads(file, spreads)).spreads).toEqual(spreads);
});

test('a saved tolerance that cannot act is named', () => {
  const { spreads, warnings } = spreadsOf({
    ...PAPER_FILE,
    housing: { gap_mm: 'open' },
    tolerances: { gap_mm: 1 },
  });
  expect(spreads).toEqual([]);
  expect(warnings[0].message).toMatch(/gap has no effect: it is open/);
});
