import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAPER_FILE, relativeError, RESONANCES } from '../references.ts';
import { PAPER, refusal, roundel, roundelJson, temporaryFile } from './roundel.ts';

const reference = (model, gap) =>
  RESONANCES.find((each) => each.model === model && each.name === `paper antenna, gap ${gap}`).expect;
const PROJECT = 'test/project/fixtures/project-1.roundel';

test('the JSON has the promised keys and the reference values', async () => {
  const result = await roundelJson('analyze', PAPER);
  const number = expect.any(Number);
  expect(result).toMatchObject({
    model: 'spectral',
    q_radiation: number,
    q_total: number,
    efficiency: expect.closeTo(result.q_total / result.q_radiation, 9),
    peak_hz: number,
    peak_ohm: number,
    match_hz: number,
    match_db: number,
    band_hz: [number, number],
    modes: [{ name: 'TM21' }, { name: 'TM01' }, { name: 'TM31' }],
    warnings: [],
  });
  expect(relativeError(result.resonance_hz, reference('spectral', 10).resonance_hz)).toBeLessThan(20e-6);
  expect(relativeError(result.formula_hz, reference('cavity', 10).formula_hz)).toBeLessThan(2e-6);
});

test('--gap, --model and --ohms are obeyed', async () => {
  const narrow = await roundelJson('analyze', PAPER, '--gap', '0.5cm', '--model', 'cavity');
  expect(relativeError(narrow.resonance_hz, reference('cavity', 5).resonance_hz)).toBeLessThan(2e-6);
  expect((await roundelJson('analyze', PAPER, '--gap', 'open')).formula_hz).toBeNull();
  expect((await roundelJson('analyze', PAPER, '--ohms', '32')).match_db).toBeLessThan(-25);
});

test('the formula taken at the cavity model’s resonance all but returns it', async () => {
  const { resonance_hz } = reference('cavity', 10);
  const { formula_at_hz } = await roundelJson('analyze', PAPER, '--formula-at', `${resonance_hz}Hz`);
  expect(relativeError(formula_at_hz, resonance_hz)).toBeLessThan(6e-4);
});

test('the table shows units and warnings, and a name cannot steer the terminal', async () => {
  const path = temporaryFile('a.json', { ...PAPER_FILE, name: 'Lid\x1b[2J' });
  const { stdout } = await roundel('analyze', path, '--gap', '62mm');
  expect(stdout).toMatch(/Resonance +2\d{3}\.\d\d MHz/);
  expect(stdout).toMatch(/Warning: A mode of the plates cuts on/);
  expect(stdout).not.toContain('\x1b');
});

test('CSV is a header and a row, with warnings kept out of it', async () => {
  const { stdout, stderr } = await roundel('analyze', PAPER, '--gap', '62mm', '--csv');
  const [header, row, ...rest] = stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  expect([header[1], row.length, rest]).toEqual(['resonance_hz', header.length, []]);
  expect(stderr).toContain('cuts on');
});

test('a design is read from a project', async () => {
  expect((await roundelJson('analyze', PROJECT, '--design', '1')).resonance_hz).toBeGreaterThan(1e9);
  expect(await refusal('analyze', PROJECT, '--design', 'absent')).toMatch(
    /no design named "absent".*\n +1: /,
  );
});

test.each(readdirSync('resources/examples').filter((name) => name.endsWith('.json')))(
  'the example %s is matched, without a warning',
  async (name) => {
    const { match_db, warnings } = await roundelJson('analyze', `resources/examples/${name}`);
    expect(match_db).toBeLessThan(-10);
    expect(warnings).toEqual([]);
  },
);

test.each([
  [['absent.json'], /absent\.json: there is no such file/],
  [['resources'], /resources: this is a folder/],
  [['package.json'], /package\.json: /],
  [[PAPER, '--gap', '10'], /--gap.*needs a unit/],
  [[PAPER, '--gap', '0.5mm'], /--gap: housing\.gap_mm must be at least/],
  [[PAPER, '--gap', '1000m'], /gap_mm must be from/],
  [[PAPER, '--gap', '5mm', '--gap', '6mm'], /--gap is given twice/],
  [[PAPER, '--gap', 'open', '--model', 'cavity'], /needs a cover/],
  [[PAPER, '--model', 'fdtd'], /auto, cavity, spectral, fem/],
  [[PAPER, '--jsn'], /Did you mean --json/],
  [[PAPER, '--json', '--csv'], /cannot be used with/],
  [[PAPER, '--design', '1'], /is a single design/],
  [[PAPER, PAPER], /too many arguments/],
])('analyze %j is refused', async (args, message) => {
  expect(await refusal('analyze', ...args)).toMatch(message);
});

test('every command’s help shows examples', async () => {
  for (const name of readdirSync('src-main/cli/commands').map((file) => file.replace('.ts', ''))) {
    const { code, stdout } = await roundel(name, '--help');
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  roundel ${name} `)]);
  }
});
