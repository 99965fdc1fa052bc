import { expect, test } from 'vitest';
import { expectSweep, read, refusalOf, rows, traceOf } from './sweep.ts';

const LIST = `VAR_LIST_BEGIN\n${rows('{hz}')}VAR_LIST_END\n`;
const SEGMENT = 'SEG_LIST_BEGIN\nSEG 2390000000 2510000000 25\nSEG_LIST_END\n';

function citi(frequencies: string, arrays: Record<string, string>): string {
  const names = Object.keys(arrays).map((name) => `DATA ${name}\n`);
  const data = Object.values(arrays).map((pattern) => `BEGIN\n${rows(pattern)}END\n`);
  return `CITIFILE A.01.01\n#NA VERSION 1\nNAME CH1_DATA\nVAR Freq MAG 25\n${names.join('')}${frequencies}${data.join('')}`;
}

test.each([
  ['a list of frequencies', citi(LIST, { 'S[1,1] RI': '{re},{im}' })],
  ['a segment', citi(SEGMENT, { 'S RI': '{re}, {im}' })],
  ['S11 after S21', citi(LIST, { 'S[2,1] MAGANGLE': '0.1,0', 'S[1,1] MAGANGLE': '{mag},{deg}' })],
  ['decibels', citi(LIST, { 'S11 DBANGLE': '{db},{deg}' })],
  [
    'S11 in the second package',
    citi(LIST, { 'S[2,1] RI': '0.1,0' }) + citi(LIST, { 'S[1,1] RI': '{re},{im}' }),
  ],
])('reads %s', async (_, file) => expectSweep(await traceOf(file), 'complex'));

test('the user chooses the port, which has its own impedance', async () => {
  const file = citi(LIST, { 'S[1,1] RI': '0.1,0.1', 'S[2,2] RI': '{re},{im}', 'PortZ[2] RI': '75,0' });
  const trace = await traceOf(file, { port: 2 });
  expectSweep(trace, 'complex');
  expect(trace.reference).toBe(75);
});

test('a transmission alone is no reflection', async () => {
  expect((await read(citi(LIST, { 'S[2,1] RI': '{re},{im}' }))).data.kind).toBe('no-reflection');
});

test.each([
  [citi('', { 'S RI': '{re},{im}' }), /does not list its frequencies/],
  [citi(SEGMENT.replace('25\n', '26\n'), { 'S RI': '{re},{im}' }), /^line 5: S has 25 values for 26/],
  [citi(SEGMENT.replace('25\n', '1e12\n'), { 'S RI': '{re},{im}' }), /^line 7: a segment/],
  [citi(SEGMENT, { 'S RI': '{re},x' }), /^line 10: "x" is not a number/],
])('refusal %#', async (file, problem) => {
  expect((await refusalOf(file)).problem).toMatch(problem);
});
