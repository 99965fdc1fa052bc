import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAPER_ANTENNA, subjectOf } from '../exports/fixtures.ts';
import { measurementOf, projectFileOf, simulatedTrace } from '../exports/projects.ts';
import { PAPER, refusal, roundelJson, temporaryFile } from './roundel.ts';

const named = (name, id, change = {}) => ({ ...subjectOf({ ...PAPER_ANTENNA, name, ...change }).design, id });

test.each([
  ['PDF', '%PDF-'],
  ['xlsx', 'PK'],
  ['csv', 'frequency_hz,'],
  ['s1p', '! Computed'],
  ['dxf', '999'],
  ['svg', '<?xml'],
  ['zip', 'PK'],
])('writes a .%s file by its extension', async (extension, start) => {
  const path = temporaryFile(`out.${extension}`);
  const { files, warnings } = await roundelJson('export', PAPER, '--out', path);
  const content = readFileSync(path, 'latin1');
  expect(content.slice(0, start.length)).toBe(start);
  expect({ files, warnings }).toMatchObject({ files: [{ path, bytes: content.length }], warnings: [] });
});

test('the options reach the curve as they do in sweep', async () => {
  const options = [
    '--gap',
    '5mm',
    '--model',
    'cavity',
    '--ohms',
    '75',
    '--from',
    '2.5GHz',
    '--to',
    '2.6GHz',
    '--points',
    '11',
  ];
  const path = temporaryFile('curve.csv');
  await roundelJson('export', PAPER, '--out', path, ...options);
  const { rows } = await roundelJson('sweep', PAPER, '--over', 'frequency', ...options);
  const written = readFileSync(path, 'utf8').trim().split('\r\n').slice(1);
  expect(written.map((line) => line.split(',', 4).map(Number))).toEqual(
    rows.map((row) => Object.values(row).map((value) => expect.closeTo(value, 6))),
  );
});

test('--all writes each design of a project to a file of its own, with its measurements', async () => {
  const measurements = [measurementOf('m', 'bench.s1p', simulatedTrace(PAPER_ANTENNA, 10), null)];
  const subject = subjectOf({ ...PAPER_ANTENNA, name: 'Lid' }, { measurements });
  const project = temporaryFile(
    'p.roundel',
    projectFileOf(subject, named('lid', 'b'), named('../$& up', 'c')),
  );
  const folder = dirname(project);
  const { warnings } = await roundelJson('export', project, '--all', '--out', join(folder, '{name}.pdf'));
  expect(readdirSync(folder).sort()).toEqual(['Lid.pdf', '_$& up.pdf', 'lid (2).pdf', 'p.roundel']);
  expect(warnings).toEqual([
    expect.stringMatching(/Lid\.pdf: Measurements: bench\.s1p: its gap is not given/),
  ]);
  expect(await refusal('export', project, '--all', '--out', join(folder, 'a.pdf'))).toContain('{name}');
  expect(await refusal('export', project, '--out', join(folder, 'a.pdf'))).toContain('--design');
});

test('a design that fails is named, and none of the set is written', async () => {
  const open = { ...named('No lid', 'b', { housing: { gap_mm: 'open' } }), model: 'cavity' };
  const project = temporaryFile('p.roundel', projectFileOf(subjectOf(), open));
  const out = join(dirname(project), '{name}.csv');
  expect(await refusal('export', project, '--all', '--out', out)).toContain('design "No lid"');
  expect(readdirSync(dirname(project))).toEqual(['p.roundel']);
});

test.each([
  ['a.png', [], '.pdf, .xlsx'],
  ['missing/a.svg', [], 'does not exist'],
  ['a.csv', ['--from', '2GHz'], 'both --from and --to'],
  ['a.csv', ['--from', '3GHz', '--to', '2GHz'], '--to must be above'],
  ['a.csv', ['--points', '1'], '--points'],
  ['a.pdf', ['--band', '3GHz:2GHz'], '--band'],
  ['a.pdf', ['--paper', 'a3'], 'a4, letter'],
])('refuses --out %s %j', async (name, options, cause) => {
  const folder = dirname(temporaryFile('unused'));
  expect(await refusal('export', PAPER, '--out', join(folder, name), ...options)).toContain(cause);
  expect(readdirSync(folder)).toEqual([]);
});

test('says when an option has no effect', async () => {
  const { warnings } = await roundelJson('export', PAPER, '--out', temporaryFile('a.dxf'), '--unit', 'mil');
  expect(warnings).toEqual(['--unit has no effect on a .dxf file.']);
});
