import { expect, test } from 'vitest';
import { ProgressBar } from '../../src-main/cli/progress.ts';
import { curveError, IMPEDANCES, PAPER_FILE } from '../references.ts';
import { PAPER, refusal, roundel, roundelJson, temporaryFile } from './roundel.ts';

const sweep = (line, path = PAPER) => roundelJson('sweep', path, ...line.split(' '));

test('a sweep over frequency gives the reference impedance', async () => {
  const points = IMPEDANCES.find(({ model }) => model === 'spectral').expect;
  const { rows, warnings } = await sweep(
    `--over frequency --from ${points[0].frequency_hz}Hz --to ${points.at(-1).frequency_hz}Hz --points 5`,
  );
  const curve = { re: rows.map((row) => row.resistance_ohm), im: rows.map((row) => row.reactance_ohm) };
  expect(curveError(curve, points)).toBeLessThan(0.005);
  const { resistance_ohm: r, reactance_ohm: x, s11_db } = rows[2];
  expect(s11_db).toBeCloseTo(20 * Math.log10(Math.hypot(r - 50, x) / Math.hypot(r + 50, x)), 9);
  expect(warnings).toEqual([]);
});

test('output of many chunks is whole in every form', async () => {
  expect((await sweep('--points 3000')).rows).toHaveLength(3000);
  const lines = async (...flags) =>
    (await roundel('sweep', PAPER, '--points', '3000', ...flags)).stdout.split('\n');
  const csv = await lines('--csv');
  expect([csv[0], csv.length]).toEqual(['frequency_hz,resistance_ohm,reactance_ohm,s11_db', 3002]);
  expect(new Set(await lines()).size).toBe(3003);
});

test('each row over the gap is what analyze gives there', async () => {
  const { rows } = await sweep('--over gap --from 12mm --to 4mm --points 3');
  const { modes, ...analysis } = await roundelJson('analyze', PAPER, '--gap', '8mm');
  expect(modes).toHaveLength(3);
  expect(rows.map(({ gap_mm }) => gap_mm)).toEqual([12, 8, 4]);
  expect(rows[1]).toMatchObject({ ...analysis, warnings: [] });
});

test('--only resonance leaves the impedance out, and warnings say where they apply', async () => {
  const { rows, warnings } = await sweep('--over gap --from 50mm --to 62mm --points 7 --only resonance');
  expect(rows[0]).not.toHaveProperty('match_hz');
  expect(warnings).toContainEqual(expect.stringMatching(/^Gap 60 mm to 62 mm.*cuts on/));
});

test('a layer’s parameter can be swept', async () => {
  const path = temporaryFile('a.json', {
    ...PAPER_FILE,
    layers: [{ thickness_mm: 1, eps_r: 3, tan_delta: 0 }],
  });
  const { rows } = await sweep('--over layer1_eps_r --from 1 --to 3 --points 2', path);
  expect(rows.map((row) => row.layer1_eps_r)).toEqual([1, 3]);
  expect(rows[0].resonance_hz).toBeCloseTo((await roundelJson('analyze', PAPER)).resonance_hz, -3);
  expect(rows[1].resonance_hz).toBeLessThan(0.99 * rows[0].resonance_hz);
});

test.each([
  ['--points 1000001', /--points.*from 1 to 1000000/],
  ['--points 2.5', /whole number/],
  ['--from 2GHz', /--to is missing/],
  ['--from 0Hz --to 3GHz', /--from: the frequency must be from/],
  ['--from 2GHz --to 3GHz --points 1', /at least 2/],
  ['--only resonance', /over frequency/],
  ['--over gapp --from 2mm --to 3mm', /did you mean "gap"/],
  ['--over gap --from 0.5mm --to 3mm', /--from: housing\.gap_mm must be at least/],
  ['--over gap --from 2mm --to 3mm --gap 5mm', /--gap cannot be given/],
  ['--over feed_offset --from 2mm --to 30mm', /--to: feed\.offset_mm must be from/],
  ['--over eps_r --from 2 --to 3 --gap open --model cavity', /needs a cover/],
])('sweep %s is refused', async (line, message) => {
  expect(await refusal('sweep', PAPER, ...line.split(' '))).toMatch(message);
});

test.each([
  [false, /^(Work \[#*-*\] \d+ %\n){7}$/],
  [true, /^(\rWork \[#*-*\] \d+ %){61}\r.\[K$/],
])('the bar shows only once the work has proved long (interactive: %s)', (isInteractive, pattern) => {
  let [text, time] = ['', 0];
  const bar = new ProgressBar({ err: (more) => (text += more), isInteractive }, 'Work', () => time);
  for (; time <= 1000; time++) bar.report(time / 1000);
  bar.clear();
  expect(text).toMatch(pattern);
});
