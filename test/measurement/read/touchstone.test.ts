import { describe, expect, test } from 'vitest';
import { renormalise } from '../../../src-shared/measurement/trace.ts';
import { codesOf, expectSweep, pointAt, read, refusalOf, rows, SWEEP, traceOf, withCommas } from './sweep.ts';

const RI = `# Hz S RI R 50\n${rows('{hz} {re} {im}')}`;
const version2 = (keywords: string, data: string) =>
  `[Version] 2.0\n${keywords}\n[Network Data]\n${data}[End]\n`;
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 12));
const realsOf = async (file: string, port?: number) => [...(await traceOf(file, { port })).s11.re];

describe('the same sweep', () => {
  test.each(
    Object.entries({
      'as real and imaginary parts': RI,
      'with every default': `#\n${rows('{ghz} {mag} {deg}')}`,
      'with the fields in another order and case': `  # r 50.0 db mhz s ! options\n${rows('{mhz} {db} {deg} ! a point')}`,
      'with old Mac line ends': RI.replaceAll('\n', '\r'),
      'with decimal commas': withCommas(RI),
      'with commas between the numbers': `# Hz S RI R 50\n${rows('{hz}, {re}, {im}')}`,
      'with Fortran exponents': `# Hz S RI R 50\n${rows('{ghz}D+09 {re} {im}')}`,
      'with a remark behind a semicolon': RI.replace('\n', '\n; PortSelection: Port_1\n'),
      'as a two-port with noise rows': `# Hz S RI\n${rows('{hz} {re} {im} 0.1 0 0.2 0 0.3 0')}2.4e9 0.7 0.6 69 0.4\n`,
      'as ohms in version 2': version2('# MHz Z RI\n[Number of Ports] 1', rows('{mhz} {r} {x}')),
      'over several lines in version 2': version2(
        '# Hz S RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21',
        rows('{hz}\n{re} {im} 0 0\n0 0 1 0'),
      ),
    }),
  )('%s', async (_, file) => {
    expectSweep(await traceOf(file), 'complex');
    expect(await codesOf(file)).toEqual([]);
  });

  test.each(['sweep.txt', 'sweep.csv', 'sweep.s2p', 'sweep'])('under the name %s', async (name) =>
    expectSweep(await traceOf(RI, {}, name), 'complex'),
  );
});

test('version 1 normalises Z and Y to R, and version 2 does not', async () => {
  // 150 Ω in 75 Ω reflects a third.
  expect(await realsOf('# MHz Z RI R 75\n2400 2 0')).toEqual(near(1 / 3));
  expect(await realsOf('# MHz Y RI R 75\n2400 0.5 0')).toEqual(near(1 / 3));
  const ports = '[Number of Ports] 1\n[Reference] 75';
  expect(await realsOf(version2(`# MHz Z RI\n${ports}`, '2400 150 0\n'))).toEqual(near(1 / 3));
  expect(await realsOf(version2(`# MHz Y RI\n${ports}`, `2400 ${1 / 150} 0\n`))).toEqual(near(1 / 3));
});

test('a two-port’s Z and Y give the reflection with the other port matched', async () => {
  // A shunt of 50 Ω beside the 50 Ω load is 25 Ω; 50 Ω in series with it is 100 Ω.
  expect(await realsOf('# MHz Z RI R 50\n2400 1 0 1 0 1 0 1 0')).toEqual(near(-1 / 3));
  expect(await realsOf('# MHz Y RI R 50\n2400 1 0 -1 0 -1 0 1 0', 2)).toEqual(near(1 / 3));
});

test.each([
  ['Full', '0.1 0 0.8 0 0.02 0 0.3 0'],
  ['Lower', '0.1 0\n0.8 0 0.3 0'],
  ['Upper', '0.1 0 0.8 0\n0.3 0'],
])('port 2 of a %s matrix has its own value and reference', async (format, pairs) => {
  const file = version2(
    `# MHz S RI\n[Number of Ports] 2\n[Reference] 50\n25\n[Matrix Format] ${format}`,
    `2400 ${pairs}\n`,
  );
  const { s11, reference } = await traceOf(file, { port: 2 });
  expect([s11.re[0], reference]).toEqual([0.3, 25]);
});

test('a three-port of version 1 spans lines', async () => {
  const point = (mhz) => `${mhz} 0.1 0 0 0 0 0\n0 0 0.2 0 0 0\n0 0 0 0 0.3 0\n`;
  expect(await realsOf(`# MHz S RI\n${point(2400)}${point(2500)}`, 3)).toEqual([0.3, 0.3]);
});

test('a repeated frequency in a full row is a segment, not noise', async () => {
  const file = `# MHz S RI\n${[2400, 2450, 2450, 2500].map((mhz) => `${mhz} 0.1 0 1 0 1 0 0.2 0\n`).join('')}`;
  expect((await traceOf(file)).frequencies).toHaveLength(4);
  expect(await codesOf(file)).toEqual(['repeated']);
});

test('a falling sweep is sorted, with a warning', async () => {
  const file = `# Hz S RI\n${rows('{hz} {re} {im}', SWEEP.toReversed())}`;
  expectSweep(await traceOf(file), 'complex');
  expect(await codesOf(file)).toEqual(['unsorted']);
});

test('only the first option line counts', async () => {
  const file = RI.replace('\n', '\n# GHz Z MA R 75\n');
  expectSweep(await traceOf(file), 'complex');
  expect(await codesOf(file)).toEqual(['second-option-line']);
});

test('port impedances in comments are the reference of data that are not renormalised', async () => {
  const points = SWEEP.map(({ hz }, i) => ({ ...pointAt(hz, 40 + i), port: 40 + i }));
  const trace = await traceOf(
    `!Data is not renormalized\n# GHZ S MA\n${rows('{ghz} {mag} {deg}\n! Port Impedance{port} 0', points)}`,
  );
  expect(trace.reference).toBe(40);
  expectSweep(renormalise(trace, 50), 'complex');
});

test('a reference of 0 is asked for', async () => {
  const file = RI.replace('R 50', 'R 0');
  expect((await refusalOf(file)).option).toBe('reference');
  expect((await traceOf(file, { reference: 48 })).reference).toBe(48);
});

test('a phase of 0 throughout is no phase', async () => {
  expectSweep(await traceOf(`# Hz S DB\n${rows('{hz} {db} 0')}`), 'magnitude');
});

test.each([
  ['RI', '0 0'],
  ['RI', '1 0'],
  ['DB', '-200 0'],
])('%s %s at every point is filler', async (format, pair) => {
  const { data } = await read(`# Hz S ${format}\n${rows(`{hz} ${pair} 0.5 0 0.5 0 ${pair}`)}`);
  expect(data).toMatchObject({ kind: 'no-reflection', reason: expect.stringContaining('filler') });
});

test('a one-port file that names S21 is a reflection only if the user says so', async () => {
  const file = `! freq[Hz]  re:Trc1_S21  im:Trc1_S21\n${RI}`;
  expect((await read(file)).data.kind).toBe('no-reflection');
  expectSweep(await traceOf(file, { port: 1 }), 'complex');
});

test.each([
  ['# MHz S RI\n2400 0.1 0\n2450 0.1 O\n', /^line 3: "O" is not a number/],
  ['# MHz S RI\n2400 0.1 0\n2450 NaN 0\n', /^line 3: "NaN"/],
  ['# MHz S RI\n2400 0.1 0\n2450 0.1\n2500 0.1 0\n', /^line 3: 2 numbers where a point has 3/],
  ['# MHz S RI\n-2400 0.1 0\n', /^line 2: the frequency is negative/],
  ['# MHz S MA\n2400 -20 0\n', /^line 2: a magnitude is negative/],
  ['# MHz S IR R 50\n2400 0.1 0\n', /^line 1: "IR" has no meaning/],
  ['# MHz S RI R -50\n2400 0.1 0\n', /^line 1: the reference impedance/],
  ['# GHz S RI\n2400000000 0.1 0\n', /^line 2: .*its unit must be wrong/],
  ['# MHz G RI R 50\n2400 0.1 0 0 0 0 0 0 0\n', /holds G parameters/],
  ['# MHz S RI R 50\n', /no data/],
  [
    '[Version] 2.0\n#\n[Number of Ports] 1\n[Number of Frequencies] 3\n[Network Data]\n1 0.1 0\n',
    /^line 6: the file is cut short/,
  ],
  [`# Hz S RI\n${rows('{hz} 0.1 1.23456e-02')}`.slice(0, -2), /^line 26: the file is cut short/],
])('refusal %#', async (file, problem) => {
  expect((await refusalOf(file)).problem).toMatch(problem);
});
