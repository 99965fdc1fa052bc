import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { refusal, roundel, roundelJson, temporaryFile } from './roundel.ts';

const BENCH = 'resources/examples/simulated-bench';
const NOMINAL = `${BENCH}/nominal.json`;
const OPEN = `${BENCH}/simulated-gap-open.s1p`;
const TABLE = `${BENCH}/simulated-dips.csv`;
/** What the simulated bench was computed from, by a separate program. */
const TRUTH = { eps_r: 2.643, tan_delta: 0.0016, delay: 0.84e-9 };
const DIPS = { '5mm': 2496.685e6, '10mm': 2442.013e6, '20mm': 2415.854e6 };

const copyOfOpen = (name) => temporaryFile(name, readFileSync(OPEN));

test('the open sweep alone gives εr, and the saved design predicts the dips under a cover', async () => {
  const out = temporaryFile('fitted.json');
  const result = await roundelJson(
    'calibrate',
    NOMINAL,
    `${OPEN}@open`,
    '--fit',
    'eps_r,tan_delta',
    '--out',
    out,
  );
  expect(result.warnings).toEqual([]);
  for (const [name, { value, sigma }] of Object.entries(result.parameters)) {
    expect(Math.abs(value - TRUTH[name])).toBeLessThan(3 * sigma);
    expect(sigma).toBeLessThan(1e-4);
    expect(result.design.substrate[name]).toBe(value);
  }
  expect(result.sources[0].delay_s / TRUTH.delay).toBeCloseTo(1, 2);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(result.design);
  expect(result.design).toMatchObject({ name: 'Simulated prototype', housing: { gap_mm: 10 } });
  for (const [gap, dip] of Object.entries(DIPS)) {
    const { match_hz } = await roundelJson('analyze', out, '--gap', gap);
    expect(Math.abs(match_hz / dip - 1)).toBeLessThan(3e-4);
  }
});

test('a table gives εr, and lengths come in millimetres under the name asked for', async () => {
  const { parameters } = await roundelJson(
    'calibrate',
    NOMINAL,
    TABLE,
    '--fit',
    'eps_r',
    '--fit',
    'radius_mm',
  );
  expect(parameters.eps_r.value).toBeCloseTo(TRUTH.eps_r, 3);
  expect(parameters.radius_mm).toEqual({ value: 22, sigma: 0.22, start: 22, unit: 'mm', held: true });
});

test('the text has values, residuals and the cable', async () => {
  const { stdout } = await roundel('calibrate', NOMINAL, `${OPEN}@open`, TABLE);
  expect(stdout).toMatch(/Permittivity εr +2\.6 +2\.6430\d+ ± 0\.0000\d+/);
  expect(stdout).toMatch(/open +0\.\d{4} +0\.004\d +0\.840 ns/);
  expect(stdout).toMatch(/table +0\.7\d\d % +0\.00\d %/);
});

test('a trace without @GAP takes --gap, then its name, then the design, and says what it assumed', async () => {
  const run = async (...args) => {
    const { sources, warnings } = await roundelJson('calibrate', NOMINAL, ...args);
    return [sources[0].gap_mm, warnings.filter((warning) => warning.includes('gap is taken'))];
  };
  expect(await run(copyOfOpen('gap-5.s1p'), '--gap', 'open')).toEqual(['open', []]);
  expect(await run(OPEN)).toEqual(['open', [expect.stringContaining('from its name: open')]]);
  expect(await run(copyOfOpen('me@5mm'))).toEqual([5, [expect.stringContaining('from its name')]]);
  expect(await run(copyOfOpen('trace.s1p'))).toEqual([
    10,
    [expect.stringContaining('from the design: 10 mm')],
  ]);
  expect(await run(`${copyOfOpen('a@b.s1p')}@open`)).toEqual(['open', []]);
});

test('a flag that bears on one of the files is no cause for a warning', async () => {
  const warnings = async (...files) =>
    (await roundelJson('calibrate', NOMINAL, ...files, '--meaning', 'dip')).warnings;
  expect(await warnings(`${OPEN}@open`, TABLE)).toEqual([]);
  expect(await warnings(`${OPEN}@open`)).toEqual([expect.stringContaining('--meaning')]);
});

test.each([
  [[`${OPEN}@10`], /s1p@10: the gap "10" needs a unit/],
  [[`${OPEN}@0.5mm`], /open\.s1p: housing\.gap_mm must be/],
  [[`${TABLE}@5mm`], /a table has its own gaps/],
  [['missing.s1p@5mm'], /missing\.s1p/],
  [[`${OPEN}@open`, '--fit', 'epsr'], /did you mean "eps_r"/],
  [[`${OPEN}@open`, '--fit', ','], /name one or more/],
  [[`${OPEN}@open`, '--model', 'cavity'], /open\.s1p: the cavity model needs a cover/],
  [[], /missing required argument/],
])('%j is refused, and nothing is written', async (args, message) => {
  const out = temporaryFile('fitted.json');
  expect(await refusal('calibrate', NOMINAL, ...args, '--out', out)).toMatch(message);
  expect(existsSync(out)).toBe(false);
});

test('--out never replaces a measurement', async () => {
  const trace = copyOfOpen('trace.s1p');
  expect(await refusal('calibrate', NOMINAL, `${trace}@open`, '--out', trace)).toMatch(
    /is one of the measurements/,
  );
  expect(readFileSync(trace)).toEqual(readFileSync(OPEN));
});
