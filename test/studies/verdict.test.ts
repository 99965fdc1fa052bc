import { expect, test } from 'vitest';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { headlineJobs } from '../../src-shared/jobs/headline-jobs.ts';
import { judgeTarget } from '../../src-shared/studies/verdict.ts';
import references from '../fixtures/impedance.json';

const paper = references.find(({ model }) => model === 'spectral');
const antenna = new Antenna(toDesign(paper.design), { model: 'spectral' });
const level = (r: number, x: number, port = 50) =>
  10 * Math.log10(((r - port) ** 2 + x ** 2) / ((r + port) ** 2 + x ** 2));

test.each([50, 75])('the verdict in %i Ω turns at the reference level of the worse edge', (portImpedance) => {
  const edges = [paper.expect[1], paper.expect[2]];
  const band = { low: edges[0].frequency_hz, high: edges[1].frequency_hz };
  const worst = Math.max(
    ...edges.map((edge) => level(edge.resistance_ohm, edge.reactance_ohm, portImpedance)),
  );
  const passes = (limit: number) => judgeTarget(antenna, { band, limit, portImpedance }).passes;
  expect([passes(worst + 0.02), passes(worst - 0.02)]).toEqual([true, false]);
});

test('a band with a dip at each edge fails on what lies between', () => {
  const band = { low: antenna.resonance(1).frequency, high: antenna.resonance(2).frequency };
  const { worst, frequency } = judgeTarget(antenna, { band, limit: -1, portImpedance: 50 });
  const { re, im } = antenna.sweep(
    Array.from({ length: 2000 }, (_, i) => band.low + (i * (band.high - band.low)) / 2000),
  );
  expect(worst).toBeCloseTo(Math.max(...re.map((r, i) => level(r, im[i]))), 5);
  expect(frequency).toBeGreaterThan(1.1 * band.low);
});

test('a target beyond the solver’s range leaves the numbers, and says why it has no verdict', async () => {
  const target = { band: { low: 9e11, high: 9e11 }, limit: -10, portImpedance: 50 };
  const result = await headlineJobs.headline.run({ design: paper.design, model: 'auto', target }, () => {});
  expect(result).toMatchObject({ verdict: null, unjudged: expect.stringContaining('the frequency must be') });
  expect(result.analysis.resonance).toBe(antenna.resonance().frequency);
});
