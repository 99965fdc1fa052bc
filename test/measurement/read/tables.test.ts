import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { codesOf, read, refusalOf } from './sweep.ts';

const TABLE = {
  kind: 'table',
  gaps: Float64Array.of(0.005, 0.01, Infinity),
  frequencies: Float64Array.of(2496.7e6, 2442e6, 2397.6e6),
  meaning: 'dip',
};
const CSV = 'gap (mm),resonant frequency (MHz)\n5,2496.7\n10,2442.0\nopen,2397.6\n';
const CELLS = [
  ['Gap (mm)', 'Dip (GHz)'],
  [5, 2.4967],
  [10, 2.442],
  ['open', 2.3976],
];
const workbook = (...sheets) =>
  writeXlsxFile(sheets.map((data, i) => ({ data, sheet: `Sheet ${i + 1}` }))).toBuffer();

test.each(
  Object.entries({
    CSV,
    'pasted cells': CSV.replaceAll(',', '\t').replaceAll('\n', '\r\n'),
    tolerances: 'gap (mm),f (MHz)\n5 ± 0.1,2496.7 ± 0.5\n10 +/- 0.1,2442±1\nopen (no lid),2397.6 ± 0.5 MHz',
    'other words for open': CSV.replace('open', 'No plate'),
    'keys as names': 'frequency_hz,gap_mm\n2496700000,5\n2.442e9,10\n2397600000,inf',
    'units in the cells': '5 mm\t2496.7 MHz\n1 cm\t2.442 GHz\nopen\t2397.6 MHz',
    'a row of units': 'gap,frequency\nµm,MHz\n5000,2496.7\n10000,2442\n∞,2397.6',
    'rows across the page': 'Gap (mm),5,10,open\nFrequency (MHz),2496.7,2442,2397.6',
    'grouped thousands in German': 'Plattenabstand (mm);Resonanz (MHz)\n5;2.496,7\n10;2.442,0\noffen;2.397,6',
    'a title and more columns':
      'Cover test, 2 March 2026\n\nSample;d [mm];f_res [GHz];S11 [dB];Notes\nA;5;2,4967;-21;"good; first"\nA;10;2,442;-18;\nB;no lid;2,3976;-15;',
  }),
)('a table reads from %s', async (_, file) => {
  expect(await read(file)).toMatchObject({ data: TABLE, warnings: [] });
});

test('a table reads from a workbook, wherever it stands', async () => {
  const moved = [['Cover test'], [null], ...CELLS.map((row) => [null, ...row])];
  expect((await read(await workbook(CELLS))).data).toEqual(TABLE);
  expect((await read(await workbook([['Notes only']], moved))).data).toEqual(TABLE);
});

test('of two sheets the first is read, with a warning, until the user chooses', async () => {
  const file = await workbook([CELLS[0], [7, 2.47]], CELLS);
  expect(await codesOf(file)).toEqual(['assumed-block']);
  expect(await read(file, { block: 2 })).toMatchObject({ data: TABLE, warnings: [] });
});

test('the measured column is preferred to the computed, with a warning', async () => {
  const file = 'gap (mm),simulated (MHz),measured (MHz)\n5,2500,2496.7\n10,2440,2442\nopen,2400,2397.6';
  expect(await read(file)).toMatchObject({ data: TABLE, warnings: [{ code: 'assumed-columns' }] });
});

test('frequencies are dips unless the user says otherwise', async () => {
  const file = CSV.replace('resonant frequency', 'peak');
  expect(await read(file)).toMatchObject({ data: TABLE, warnings: [{ option: 'meaning' }] });
  expect(await read(file, { meaning: 'peak' })).toMatchObject({ data: { meaning: 'peak' }, warnings: [] });
});

test.each(['Mean,2445.4', '15,n/a'])('the row "%s" is left out with a warning', async (row) => {
  expect(await read(CSV + row)).toMatchObject({ data: TABLE, warnings: [{ code: 'rows-skipped' }] });
});

test('the unit of a gap is never guessed', async () => {
  const file = CSV.replace(' (mm)', '');
  expect((await refusalOf(file)).option).toBe('gapUnit');
  expect((await read(file, { gapUnit: 'mm' })).data).toEqual(TABLE);
});

test('"2,442" MHz is asked about', async () => {
  const file = 'gap (mm);f (MHz)\n10;2,442';
  expect((await refusalOf(file)).option).toBe('decimal');
  expect((await read(file, { decimal: 'point' })).data.frequencies[0]).toBe(2442e6);
});

test.each([
  [CSV.replace('10,', 'ten,'), /^line 3: the gap, "ten"/],
  [CSV.replace('5,', '-5,'), /^line 2: the gap, -5 mm, must be from/],
  [CSV.replace('2442.0', 'about 2442'), /^line 3: the frequency/],
  [CSV.replace('MHz', 'Hz'), /^line 2: .*where no patch resonates/],
  ['gap (mm),f1 (MHz),f2 (MHz)\n5,2496.7,2496.8', /several columns may hold the resonant frequency/],
])('refusal %#', async (file, problem) => {
  expect((await refusalOf(file)).problem).toMatch(problem);
});
