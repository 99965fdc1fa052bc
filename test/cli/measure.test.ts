import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { rows } from '../measurement/read/sweep.ts';
import { refusal, roundel, roundelJson, temporaryFile } from './roundel.ts';

const measure = (text: string, ...flags: string[]) =>
  roundelJson('measure', temporaryFile('file.txt', text), ...flags);
const within = (value: number, share: number) =>
  expect.toSatisfy((found) => Math.abs(found - value) <= share * Math.abs(value), `${value}`);

// 40 Ω and Q 60 behind 12 Ω: the port shows the circuit 50/(50² + 12²) S.
const COUPLING = (40 * 50) / (50 ** 2 + 12 ** 2);

test('a trace gives its extent, its lowest sample and its resonance', async () => {
  expect(await measure(`# Hz S RI\n${rows('{hz} {re} {im}')}`)).toMatchObject({
    points: 25,
    first_hz: 2.39e9,
    last_hz: 2.51e9,
    reference_ohm: 50,
    dip_hz: 2.455e9,
    resonances: [{ q_unloaded: within(60, 0.005), coupling: within(COUPLING, 1e-3), over_coupled: null }],
    warnings: [],
  });
});

test('a trace without phase gives both couplings, and says so', async () => {
  const { resonances, warnings } = await measure(`f (MHz),VSWR\n${rows('{mhz},{swr}')}`);
  expect(resonances[0].coupling).toEqual(within(COUPLING, 0.01));
  expect(resonances[0].over_coupled.coupling).toEqual(within(1 / COUPLING, 0.01));
  expect(warnings).toEqual([expect.stringContaining('cannot tell over- from under-coupling')]);
});

test('a table gives its rows, as JSON and as text', async () => {
  const table = 'gap (mil),dip (GHz)\n400,2.442\nopen,2.3976';
  expect((await measure(table)).rows).toEqual([
    { gap_mm: 10.16, frequency_hz: 2442e6 },
    { gap_mm: 'open', frequency_hz: 2397.6e6 },
  ]);
  expect((await roundel('measure', temporaryFile('dips.csv', table))).stdout).toMatch(
    /10\.16 +2442\n +open +2397\.6/,
  );
});

test('a question names its flag, and the flags answer it', async () => {
  const file = `f,a,b\n${rows('{mhz}000,-1,{swr}')}`;
  expect(await refusal('measure', temporaryFile('odd.csv', file))).toMatch(
    /odd\.csv: several columns.*\n.*--columns/,
  );
  const flags = ['--columns', '1,3', '--format', 'swr', '--frequency-unit', 'khz', '--reference', '75ohm'];
  expect(await measure(file, ...flags)).toMatchObject({ dip_hz: 2.455e9, reference_ohm: 75 });
});

test('--port chooses the port, and a flag without effect is reported', async () => {
  const { dip_db, warnings } = await measure(
    '# MHz S DB\n2400 -3 0 -9 0 -9 0 -20 0',
    '--port',
    '2',
    '--gap-unit',
    'mm',
  );
  expect(dip_db).toBeCloseTo(-20);
  expect(warnings).toEqual([expect.stringContaining('--gap-unit')]);
});

test.each([
  ['--port', '0'],
  ['--columns', '1'],
  ['--format', 'smith'],
  ['--gap-unit', 'yard'],
  ['--reference', '-50'],
])('%s %s is refused', async (flag, value) =>
  expect(await refusal('measure', 'any.s1p', flag, value)).toContain(flag),
);

const PUBLIC = '../shared/instrument-files';

describe.skipIf(!existsSync(PUBLIC))('public files from instruments', () => {
  const listed = existsSync(PUBLIC) ? parse(readFileSync(`${PUBLIC}/expected.csv`), { columns: true }) : [];

  test.each(listed.filter(({ points }) => points))('$file', async (row) => {
    expect(await roundelJson('measure', `${PUBLIC}/${row.file}`)).toMatchObject({
      points: Number(row.points),
      first_hz: within(Number(row.f_first_hz), 1e-9),
      last_hz: within(Number(row.f_last_hz), 1e-9),
      reference_ohm: expect.closeTo(Number(/[\d.]+/.exec(row.z_ref_ohm)?.[0] ?? 50), 6),
      dip_hz: row.f_min_s11_hz ? within(Number(row.f_min_s11_hz), 1e-9) : null,
      dip_db: row.min_s11_db ? expect.closeTo(Number(row.min_s11_db), 3) : null,
    });
  });

  test.each([
    ['spec-v2-H.ts', /H parameters/],
    ['keysight-pna-receivers.csv', /no column holds S11/],
  ])('%s is refused', async (file, cause) =>
    expect(await refusal('measure', `${PUBLIC}/${file}`)).toMatch(cause),
  );

  test('NPL’s cavity gives NPL’s fit', async () => {
    expect((await roundelJson('measure', `${PUBLIC}/npl-Table6c27.txt`)).resonances).toMatchObject([
      { loaded_hz: within(3.652938e9, 1e-5), q_loaded: within(708, 0.01), q_unloaded: within(862, 0.02) },
    ]);
  });
});

test('a port without a resonance points to the other', async () => {
  const pair = `# Hz S RI\n${rows('{hz} 0.98 0.1 0 0 0 0 {re} {im}')}`;
  expect((await measure(pair)).warnings).toEqual([expect.stringContaining('--port')]);
  expect(await measure(pair, '--port', '2')).toMatchObject({ dip_hz: 2.455e9, warnings: [] });
});
