import fc from 'fast-check';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { inspectMeasurement } from '../../../src-shared/measurement/read/read-measurement.ts';
import { findResonances } from '../../../src-shared/measurement/resonance/find-resonances.ts';
import {
  FREQUENCY_UNITS,
  GAP_UNITS,
  measuredDataSchema,
  VALUE_FORMATS,
  type ReadOptions,
} from '../../../src-shared/measurement/types.ts';
import { expectSweep, pointAt, rows, SWEEP, traceOf, withCommas } from './sweep.ts';

const RUNS = { seed: 20260302, numRuns: 1000 };
const few = (pattern: string) => rows(pattern, SWEEP.slice(10, 16));

const SAMPLES = [
  `! remark\n# MHz S DB R 50\n${few('{mhz} {db} {deg}\n! Port Impedance 50 0')}`,
  `[Version] 2.0\n# Hz Z RI\n[Number of Ports] 2\n[Reference] 50 25\n[Matrix Format] Lower\n[Network Data]\n${few('{hz} {r} {x}\n1 0 20 0')}[End]`,
  `CITIFILE A.01.00\nVAR FREQ MAG 6\nDATA S[1,1] RI\nSEG_LIST_BEGIN\nSEG 1e9 2e9 6\nSEG_LIST_END\nBEGIN\n${few('{re},{im}')}END`,
  `!CSV\nBEGIN CH1_DATA\nFreq(Hz),S11(REAL),S11(IMAG),S21(DB)\n${few('{hz},{re},{im},-40')}END`,
  `Impedance;75\nFormat;SWR\nTrace Data\n${withCommas(few('{ghz};{swr}'))}`,
  `#Parameters = {d=5}\n#"Frequency / GHz"\t"S1,1 [Re]"\t"S1,1 [Im]"\t"Ref.Imp. [Re]"\n${few('{ghz}\t{re}\t{im}\t46')}`.repeat(
    2,
  ),
  'Title\ngap (mm),"frequency (MHz)",notes\n5,2496.7,"a, b"\n10,"2,442.0",\nopen,2397.6\nmean,2445',
  'Gap (mm),5,10,open\nf (GHz),2.49,2.44,2.39',
];
const PIECES = [
  '',
  '\n',
  '\n\n',
  ',',
  ';',
  '\t',
  ' ',
  '"',
  '!',
  '#',
  '[',
  ']',
  '(',
  '-',
  '.',
  'e',
  '0',
  '-1',
  '1e999',
  '1e-999',
  'NaN',
  '-inf',
  'open',
  'j',
  'END',
  'BEGIN',
  'GHz',
  'mm',
  'S21',
  'constructor',
  '__proto__',
  '\0',
  'é',
];

const piece = fc.constantFrom(...PIECES);
const damaged = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 3, 20, 60, 1e4), piece), { maxLength: 5 }),
  )
  .map(([sample, edits]) =>
    edits.reduce((text, [place, cut, put]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + put + text.slice(at + cut);
    }, sample),
  );
const small = fc.integer({ min: 1, max: 4 });
const corrections: fc.Arbitrary<ReadOptions> = fc.record(
  {
    kind: fc.constantFrom('trace', 'table'),
    port: small,
    block: small,
    columns: fc.array(small, { minLength: 2, maxLength: 3 }),
    format: fc.constantFrom(...VALUE_FORMATS),
    frequencyUnit: fc.constantFrom(...FREQUENCY_UNITS),
    gapUnit: fc.constantFrom(...GAP_UNITS),
    reference: fc.constant(75),
    decimal: fc.constantFrom('point', 'comma'),
  },
  { requiredKeys: [] },
);

/** Either a refusal in words, or data that can be stored and fitted. */
async function expectSoundResult(file: string | Uint8Array, options: ReadOptions = {}) {
  const result = await inspectMeasurement(Buffer.from(file), 'file', options);
  if ('problem' in result) return void expect(result.problem).not.toMatch(/undefined|\[object/);
  const data = measuredDataSchema.parse(result.data);
  expect(data.frequencies.length).toBeGreaterThan(0);
  expect(data.frequencies.every((hz) => hz >= 0 && hz < Infinity)).toBe(true);
  if (data.kind === 'table') expect(data.gaps.every((gap) => gap > 0)).toBe(true);
  if (data.kind !== 'trace') return;
  expect(data.frequencies).toEqual(data.frequencies.toSorted());
  expect([...data.magnitude, ...(data.s11?.re ?? []), data.reference].every(Number.isFinite)).toBe(true);
  expect(() => findResonances(data)).not.toThrow();
}

test('a damaged file is read soundly or refused', () =>
  fc.assert(
    fc.asyncProperty(damaged, (file) => expectSoundResult(file)),
    RUNS,
  ));

test('so it is under any corrections', () =>
  fc.assert(fc.asyncProperty(damaged, corrections, expectSoundResult), RUNS));

test('so are stray bytes and words', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.uint8Array({ maxLength: 200 }),
        fc.array(piece, { maxLength: 60, size: 'max' }).map((words) => words.join('')),
      ),
      (file) => expectSoundResult(file),
    ),
    RUNS,
  ));

test('so is a damaged workbook', async () => {
  const whole = await writeXlsxFile([
    ['gap (mm)', 'f (MHz)'],
    [5, 2496.7],
  ]).toBuffer();
  const edited = fc
    .tuple(fc.nat(whole.length - 1), fc.nat(255))
    .map(([at, byte]) => Uint8Array.from(whole).with(at, byte));
  await fc.assert(
    fc.asyncProperty(edited, (file) => expectSoundResult(file)),
    { ...RUNS, numRuns: 150 },
  );
});

// A search that backtracks would not end within the test's time limit.
test.each(['1', '1,', '1 ', '"', '"",', '(', ' ', 's1', 'freq ', '1.', '#', 'a='])(
  'long lines of %j do not hang',
  async (unit) => {
    const line = unit.repeat(90_000 / unit.length);
    for (const start of ['', '# Hz S RI R 50\n', 'CITIFILE A\n'])
      await expectSoundResult(`${start}${line}x\n!${line}\n${few('{hz} {re} {im}')}${line}x\n`);
  },
);

test('any sweep comes back from any separator, decimal mark, line end and encoding', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.integer({ min: 1000, max: 6000 }), { minLength: 1, maxLength: 30 }),
      fc.constantFrom(
        ['S11 (dB)|S11 (deg)', '{db}|{deg}'],
        ['re(S11)|im(S11)', '{re}|{im}'],
        ['R (Ω)|X (Ω)', '{r}|{x}'],
      ),
      fc.constantFrom(
        [',', String],
        [';', withCommas],
        ['\t', withCommas],
        ['\t', String],
        ['   ', String],
        ['   ', withCommas],
      ),
      fc.constantFrom('\n', '\r\n', '\r'),
      fc.constantFrom('utf8', 'utf16le'),
      async (megahertz, [names, pattern], [separator, decimals], lineEnd, encoding) => {
        const points = megahertz.toSorted().map((mhz) => pointAt(mhz * 1e6));
        const text = decimals(`\ufeffFrequency (GHz)|${names}\n${rows(`{ghz}|${pattern}`, points)}`);
        const file = Buffer.from(text.replaceAll('|', separator).replaceAll('\n', lineEnd), encoding);
        expectSweep(await traceOf(file), 'complex', points);
      },
    ),
    { ...RUNS, numRuns: 200 },
  ));
