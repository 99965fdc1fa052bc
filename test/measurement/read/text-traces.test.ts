import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../../src-shared/measurement/types.ts';
import { codesOf, expectSweep, pointAt, refusalOf, rows, SWEEP, traceOf, withCommas } from './sweep.ts';

const CSV = `Frequency (MHz),S11 (dB),Phase (°)\n${rows('{mhz},{db},{deg}')}`;
const bytes = (...parts: (string | number[])[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe('however it is saved, a trace reads like a clean one', () => {
  test.each(
    Object.entries({
      'UTF-8 with a mark': `\ufeff${CSV}`,
      'UTF-16': Buffer.from(`\ufeff${CSV.replaceAll(',', '\t')}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(CSV, 'utf16le').swap16(),
      'Latin-1 with CRLF and a final Ctrl-Z': Buffer.from(`${CSV.replaceAll('\n', '\r\n')}\x1a`, 'latin1'),
      'Windows-1251': bytes(
        'f, ',
        [0xcc, 0xc3, 0xf6],
        ';S11, ',
        [0xe4, 0xc1],
        `;deg\n${rows('{mhz};{db};{deg}')}`,
      ),
      'semicolons and decimal commas': withCommas(`sep=;\n${CSV.replaceAll(',', ';')}`),
      'quoted decimal commas': `f (GHz),S11 (dB),S11 (deg)\n${withCommas(rows('"{ghz}","{db}","{deg}"'))}`,
      'titles, empty rows and trailing separators': `Antenna 3, 2 March 2026\n,,\n${CSV.replaceAll('\n', ',,\n\n')}`,
      'units in a row of their own': `Frequency,S11,S11\nGHz,dB,deg\n${rows('{ghz},{db},{deg}')}`,
      'units in the cells': `Frequency\tS11\tS11\n${rows('{ghz} GHz\t{db} dB\t{deg}°')}`,
      'typographic minus signs': CSV.replace(/,-/g, ',−'),
      'negatives in brackets': CSV.replace(/-([\d.]+)/g, '($1)'),
      'columns in reverse': `Phase (deg),S11 (dB),Frequency (MHz)\n${rows('{deg},{db},{mhz}')}`,
      'an index column': `,freq_hz,s11_re,s11_im\n${rows('{n},{hz},{re},{im}')}`,
      'a Markdown table': `| f (MHz) | R (Ω) | X (Ω) |\n|---|---|---|\n${rows('| {mhz} | {r} | {x} |')}`,
      'a reflection coefficient in words': `Frequency [Hz],Reflection coefficient [dB],Angle [rad]\n${rows('{hz},{db},{rad}')}`,
      'a resistance that is named after S11': `Frequency (Hz),S11_Resistance,S11_Reactance\n${rows('{hz},{r},{x}')}`,
      'the unit in a title': `All frequencies in GHz\nFrequency,S11 (dB),S11 (deg)\n${rows('{ghz},{db},{deg}')}`,
      'a prediction beside the measurement': `f (MHz),S11 simulated (dB),S11 (dB),S11 (deg)\n${rows('{mhz},-{mag},{db},{deg}')}`,
      'the names of a scikit-rf data frame': `f (Hz),s_db 21,s_deg 21,s_db 11,s_deg 11\n${rows('{hz},-30,0,{db},{deg}')}`,
      'names run together': `freq_hz,Zreal,Zimag\n${rows('{hz},{r},{x}')}`,
      Italian: `Frequenza (MHz);Resistenza (Ω);Reattanza (Ω)\n${withCommas(rows('{mhz};{r};{x}'))}`,
    }),
  )('%s', async (_, file) => {
    expectSweep(await traceOf(file), 'complex');
    expect(await codesOf(file)).toEqual([]);
  });
});

test.each([
  ['Frequenz [MHz];Rückflussdämpfung [dB]', '{mhz};{rl}'],
  ['Fréquence (GHz);Coefficient de réflexion (dB)', '{ghz};{db}'],
  ['Частота, МГц;КСВН', '{mhz};{swr}'],
  ['频率（MHz）;回波损耗（dB）', '{mhz};{db}'],
  ['Συχνότητα (MHz);Ανάκλαση (dB)', '{mhz};{db}'],
  ['Freq (MHz);VSWR', '{mhz};{swr}:1'],
  ['Freq (MHz);SWR;R;|X|', '{mhz};{swr};{r};12'],
])('reads the magnitude under %s', async (names, pattern) => {
  expectSweep(await traceOf(`${names}\n${rows(pattern)}`), 'magnitude');
});

test('two columns of ohms under unknown names are resistance and reactance, with a warning', async () => {
  const file = `Tíðni (MHz);Raunviðnám (Ω);Launviðnám (Ω)\n${rows('{mhz};{r};{x}')}`;
  expectSweep(await traceOf(file), 'complex');
  expect(await codesOf(file)).toEqual(['assumed-format']);
});

test('all that is assumed is said, and a correction silences it', async () => {
  const file = rows('{mhz} {db}');
  expect(await codesOf(file)).toEqual(['assumed-columns', 'assumed-unit', 'assumed-format']);
  expect(await codesOf(file, { columns: [1, 2], frequencyUnit: 'MHz', format: 'db' })).toEqual([]);
});

test.each([
  ['format', `f (MHz),S11\n${rows('{mhz},{swr}')}`, { format: 'swr' }],
  ['columns', `f (MHz),first,second\n${rows('{mhz},-1,{db}')}`, { columns: [1, 3] }],
  ['frequencyUnit', `f,S11 (dB)\n${rows('{mhz}000,{db}')}`, { frequencyUnit: 'kHz' }],
])('an open %s is asked for', async (option, file, answer) => {
  expect((await refusalOf(file)).option).toBe(option);
  expectSweep(await traceOf(file, answer), 'magnitude');
});

test.each([
  ['Freq(Hz),S11 Inverted Smith Real(S),S11 Inverted Smith Imag(S)', '{hz},0.01,{im}'],
  ['Freq (MHz),|S11|^2', '{mhz},{mag}'],
  ['Freq (MHz),S11 Real', '{mhz},{re}'],
])('%s is not taken for a reflection', async (names, pattern) => {
  expect((await refusalOf(`${names}\n${rows(pattern)}`)).option).toBe('columns');
});

test.each([
  [CSV.replace('2400,', '24OO,'), /^line 4: the frequency, "24OO", is not a number/],
  [CSV.replace(/^2390,[^,]*/m, '2390,#DIV/0!'), /^line 2: the value in column 2 .*"#DIV\/0!"/],
  [`${CSV}2515`, /^line 27: .* is missing/],
  ['f (MHz),S11 (dB)\n2400,-3,25\n2450,-20,5\n', /^line 2: .*decimal commas/],
  ['f (MHz),SWR\n2400,3\n2450,0.5\n', /^line 3: a standing wave ratio cannot be 0.5/],
  ['f (MHz)\n2400\n2450\n', /^line 2: "2400" holds only one number/],
  ['f (MHz),S11 (dB)\n', /no data/],
  [' \n', /empty/],
  [bytes([0x89], 'PNG\r\n'), /picture/],
  [bytes('ab', [0, 1, 2, 3], 'cdefghijklmnopqrstuvwxyz'), /not a text file/],
  [bytes('PK', [3, 4], 'cut short'), /workbook is damaged/],
])('refusal %#', async (file, problem) => {
  expect((await refusalOf(file)).problem).toMatch(problem);
});

test('a file over the limit is refused by its size', async () => {
  expect((await refusalOf(new Uint8Array(MAX_FILE_BYTES + 1))).problem).toMatch(/limit is 100 MB/);
});

test.each(['r (normalised),x (normalised)', 'Re(Z/Z0),Im(Z/Z0)'])(
  '%s are in units of the reference',
  async (names) => {
    const points = SWEEP.map((point) => ({ ...point, r: point.r / 50, x: point.x / 50 }));
    expectSweep(await traceOf(`f (MHz),${names}\n${rows('{mhz},{r},{x}', points)}`), 'complex');
  },
);

test.each([
  'f (MHz),S11 re (75 Ω),S11 im (75 Ω)',
  'Measured in a 75-ohm system\nf (MHz),S11 re,S11 im',
  'Normalized to 75 ohms\nf (MHz),S11 re,S11 im',
])('finds the reference in %j', async (head) => {
  const points = SWEEP.map(({ hz }) => pointAt(hz, 75));
  const trace = await traceOf(`${head}\n${rows('{mhz},{re},{im}', points)}`);
  expect(trace.reference).toBe(75);
  expectSweep(trace, 'complex', points);
});

test.each([
  [
    'the angle of an impedance is no phase of S11',
    'f (MHz),S11 (dB),Z phase (deg)',
    '{mhz},{db},{x}',
    'magnitude',
  ],
  ['a prediction yields to a measurement', 'f (MHz),S11 sim (dB),S11 (dB)', '{mhz},-{mag},{db}', 'magnitude'],
  ['a remark is no header', '! first test run', '{ghz} {mag} {deg}', 'complex'],
  [
    'an imaginary part shows its real part',
    'Taajuus (MHz);Reaaliosa;Imaginääriosa',
    '{mhz};{re};{im}',
    'complex',
  ],
])('%s', async (_, head, pattern, holds) => {
  expectSweep(await traceOf(`${head}\n${rows(pattern)}`), holds);
});

test.each(['f (Hz)', 'f (GHz)'])('megahertz under %s get a warning', async (name) => {
  expect(await codesOf(`${name},S11 (dB)\n${rows('{mhz},{db}')}`)).toEqual(['unlikely-unit']);
});

test.each([
  'Re(Yin),Im(Yin)',
  'Re Y (S),Im Y (S)',
  'Parallel R (Ω),Parallel X (Ω)',
  'R (mΩ),X (mΩ)',
  'Mismatch loss (dB),Gain (dB)',
])('%s is not taken for a reflection', async (names) => {
  expect((await refusalOf(`f (MHz),${names}\n${rows('{mhz},{mag},{im}')}`)).option).toBe('columns');
});
