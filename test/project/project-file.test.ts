import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../src-shared/design/errors.ts';
import { safeFileName } from '../../src-shared/project/file-name.ts';
import { readProjectFile, writeProjectFile } from '../../src-shared/project/project-file.ts';
import { fromStoredJson, toStoredJson } from '../../src-shared/project/stored-json.ts';
import { addSample, open, ORIGINAL, withoutIdentity } from '../store/sample.ts';

const stored = new Uint8Array(readFileSync(join(import.meta.dirname, 'fixtures/project-1.roundel')));
const repacked = (changes) => zipSync({ ...unzipSync(stored), ...changes });

function withProject(change) {
  const archive = readProjectFile(stored);
  change(archive.project);
  return writeProjectFile(archive);
}

function claimingGigabytes() {
  const bytes = Buffer.from(zipSync(unzipSync(stored), { level: 0 }));
  bytes.writeUInt32LE(3e9, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test('a file of format 1 reads with all that it held', () => {
  const { project, originals } = readProjectFile(stored);
  expect(withoutIdentity(project)).toEqual(withoutIdentity(addSample(open().library)));
  expect(originals.get(project.measurements[0].id)).toEqual(ORIGINAL);
});

test.each([
  ['empty', new Uint8Array(), /empty/],
  ['text', strToU8('{"version": 1}'), /not a Roundel project/],
  ['another zip', zipSync({ 'a.txt': strToU8('a') }), /not a Roundel project/],
  ['cut short', stored.subarray(0, stored.length - 40), /damaged: it is cut short/],
  [
    'newer',
    repacked({ 'manifest.json': strToU8('{"format":"roundel-project","version":2}') }),
    /newer Roundel/,
  ],
  ['altered', repacked({ 'originals/1': strToU8('other') }), /originals\/1 does not match its checksum/],
  ['too large unpacked', claimingGigabytes(), /at most 500 MB/],
  ['wrong in shape', withProject((project) => (project.target.limit = 'low')), /target\.limit/],
  ['without a linked design', withProject((project) => (project.designs = [])), /dips\.csv belongs to/],
  ['doubled', withProject((project) => project.designs.push(project.designs[0])), /one id/],
])('a file that is %s is refused with its cause', (_, bytes, message) => {
  expect(() => readProjectFile(bytes)).toThrow(message);
});

test('a flipped bit anywhere is refused or harmless, never misread', () => {
  const right = readProjectFile(stored);
  stored.forEach((byte, at) => {
    let read;
    try {
      read = readProjectFile(stored.with(at, byte ^ (1 << (at % 8))));
    } catch (error) {
      return expect(error).toBeInstanceOf(InputError);
    }
    expect(read).toEqual(right);
  });
});

test('stored JSON keeps typed arrays to the bit, and infinities', () => {
  const values = fc.record({ doubles: fc.float64Array(), counts: fc.uint32Array(), text: fc.string() });
  fc.assert(
    fc.property(values, ({ doubles, ...rest }) => {
      const value = { ...rest, part: doubles.subarray(1), limits: [Infinity, -Infinity, null] };
      expect(fromStoredJson(toStoredJson(value))).toEqual(value);
    }),
    { seed: 1 },
  );
});

test.each([
  ['Gehäuse 2.4 GHz.pdf', 'Gehäuse 2.4 GHz.pdf'],
  ['../../etc/passwd.csv', '_.._etc_passwd.csv'],
  ['a\\b:c?\n.roundel', 'a_b_c_.roundel'],
  ['con.json', '_con.json'],
  ['.pdf', 'untitled.pdf'],
  [`${'é'.repeat(300)}.zip`, `${'é'.repeat(60)}.zip`],
])('name %# is saved as a plain file name', (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});
