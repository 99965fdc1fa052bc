import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { toDesign, updateDesignFile } from '../../src-shared/design/design-file.ts';
import { readDesignFile, writeDesignFile } from '../../src-shared/design/read-design.ts';

const TEXT = readFileSync(new URL('design-1.json', import.meta.url), 'utf8');
const SAMPLE = JSON.parse(TEXT);
const read = (text) => readDesignFile(Buffer.from(text));

test('a stored file of version 1 opens whole, in SI', () => {
  expect(read(TEXT)).toEqual(SAMPLE);
  expect(read(writeDesignFile(SAMPLE))).toEqual(SAMPLE);
  expect(toDesign(SAMPLE)).toMatchObject({
    radius: expect.closeTo(0.022, 12),
    copper: expect.closeTo(35e-6, 12),
    conductivity: 4.1e7,
    boardRadius: expect.closeTo(0.03, 12),
    layers: [{ thickness: expect.closeTo(30e-6, 12), epsR: 3.8, tanDelta: 0.02 }],
    standoff: Infinity,
  });
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252 with CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'), 'latin1')],
])('%s reads like a clean file', (_, bytes) => {
  expect(readDesignFile(bytes)).toEqual(SAMPLE);
});

test.each([
  ['"offset_mm": 4.9', '"offset_mm": 25', /feed\.offset_mm must be from 0 mm to 21\.365 mm/],
  ['"gap_mm": 10', '"gap_mm": 0.5', /housing\.gap_mm must be at least 1\.029 mm/],
  ['"gap_mm": 10', '"gap_mm": 1e6', /housing\.gap_mm must be from 0\.01 mm to 5000 mm/],
  ['"gap_mm": 10', '"gap_mm": "10mm"', /housing\.gap_mm must be a number of millimetres or "open"/],
  ['"eps_r": 2.6', '"eps_r": 0.9', /substrate\.eps_r must be from 1 to 200/],
  ['"eps_r": 3.8', '"eps_r": 1e999', /layers\[0\]\.eps_r/],
  ['"eps_r": 2.6', '"eps_r": "2.6"', /substrate\.eps_r must be a number \(without quotes/],
  ['"eps_r": 2.6', '"eps_r": 2,6', /broken JSON at line \d+/],
  ['"eps_r": 2.6', '"eps_r": 2.6, "eps_r": 3', /"eps_r" is given twice/],
  ['"copper_um"', '"coper_um"', /unknown key "coper_um": did you mean "copper_um"/],
  ['"copper_um"', '"__proto__"', /unknown key "__proto__"/],
  ['"radius_mm": 30,', '', /standoff_mm must be 0 on a wide board/],
  ['"radius_mm": 30', '"radius_mm": 20', /substrate\.radius_mm must be at least 22 mm/],
  ['"version": 1', '"version": 2', /newer Roundel/],
])('%s changed to %s is refused by name', (before, after, message) => {
  expect(() => read(TEXT.replace(before, after))).toThrow(message);
});

test.each([
  ['Windows-1251', '\xc0\xed\xf2\xe5\xed\xed\xe0'],
  ['Shift JIS', '\x95\x5c'],
])('a name in %s is not shown as other letters', (_, name) => {
  const bytes = Buffer.from(TEXT.replace('Every key of version 1', `${name}n`), 'latin1');
  expect(() => readDesignFile(bytes)).toThrow(/line 3: .* save the file as UTF-8/);
});

test('an update changes only the numbers that moved', () => {
  const updated = updateDesignFile(SAMPLE, { ...toDesign(SAMPLE), gap: Infinity, thickness: 0.001524 });
  expect(updated).toEqual({
    ...SAMPLE,
    substrate: { ...SAMPLE.substrate, thickness_mm: 1.524 },
    housing: { gap_mm: 'open', standoff_mm: 'open' },
  });
});
