import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PAPER_FILE } from '../studies/designs.ts';
import { refusal, roundel, roundelJson, temporaryFile } from './roundel.ts';

const design = (more = {}) => temporaryFile('design.json', { ...PAPER_FILE, ...more });
const words = (line: string) => line.split(' ');

describe('synthesize', () => {
  test('saves a design that analyses as it says, and keeps the rest of the file', async () => {
    const out = temporaryFile('matched.json');
    const more = { name: 'Lid', tolerances: { gap_mm: 0.2 } };
    const result = await roundelJson(
      'synthesize',
      design(more),
      ...words('--target 915MHz --ohms 75 --gap 30mm --out'),
      out,
    );
    const { modes, ...analysis } = await roundelJson('analyze', out, '--ohms', '75');
    expect(modes).toBeDefined();
    expect(result.match_db).toBeLessThan(-40);
    expect(analysis.match_db).toBeLessThan(-40);
    expect(analysis.match_hz).toBeCloseTo(915e6, -5);
    expect(Object.keys(result)).toEqual(expect.arrayContaining(Object.keys(analysis)));
    expect(result.design).toMatchObject({ ...more, housing: { gap_mm: 30 } });
    expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(result.design);
  });

  test('says over which gaps the limit is met', async () => {
    const args = ['synthesize', design(), ...words('--target 2.45GHz --gap-range 8:12mm')];
    expect(await roundelJson(...args)).toMatchObject({ meets_limit: true, gaps_met_mm: [[8, 12]] });
    const { stdout } = await roundel(...args, '--limit', '14dB');
    expect(stdout).toMatch(/misses the limit of -14.0 dB\nLimit met at +8\.\d+ mm to 11\.\d+ mm/);
  });

  test('--trim moves the radius alone', async () => {
    const result = await roundelJson('synthesize', design(), ...words('--target 2.48GHz --trim'));
    expect(result.match_hz).toBeCloseTo(2.48e9, -5);
    expect(result.design.feed).toEqual(PAPER_FILE.feed);
    expect(result.design.patch.radius_mm).toBeCloseTo(22 + result.radius_change_mm, 9);
  });

  test('--laminates adds a row for each board', async () => {
    const { laminates } = await roundelJson(
      'synthesize',
      design(),
      ...words('--target 2.45GHz --model cavity --laminates'),
    );
    const row = laminates.find(
      ({ laminate, thickness_mm }) => laminate === 'RO4003C' && thickness_mm === 1.524,
    );
    const substrate = { eps_r: 3.55, tan_delta: 0.0027, thickness_mm: 1.524 };
    const direct = await roundelJson(
      'synthesize',
      design({ substrate }),
      ...words('--target 2.45GHz --model cavity'),
    );
    expect(row.radius_mm).toBeCloseTo(direct.design.patch.radius_mm, 3);
    expect(row.worst_db).toBeLessThan(-40);
  });

  test.each([
    ['--json', /--target or --band is needed/],
    ['--target 2.45', /needs a unit/],
    ['--target 2.45GHz --gap-range 12mm:8mm', /--gap-range.*must not end below/],
    ['--target 2.45GHz --gap-range 8mm:', /FROM:TO/],
    ['--target 2.45GHz --out all.roundel', /not a project/],
  ])('refuses %s', async (line, message) => {
    expect(await refusal('synthesize', design(), ...words(line))).toMatch(message);
  });
});

describe('yield', () => {
  const STUDY = words('--model cavity --band 2.51GHz:2.515GHz --samples 500');
  const tolerancesOf = ({ sensitivities }) =>
    Object.fromEntries(sensitivities.map(({ name, tolerance }) => [name, tolerance]));

  test('gives the same result on one thread and on three', async () => {
    const args = ['yield', design(), ...STUDY, ...words('--vary eps_r=0.04 --vary gap=0.5mm --jobs')];
    const result = await roundelJson(...args, '1');
    expect(await roundelJson(...args, '3')).toEqual(result);
    expect(result.yield).toBeGreaterThan(result.interval[0]);
    expect(result.passed + result.failed).toBe(500);
    const shifts = result.sensitivities.map(({ hz_per_unit, tolerance }) => hz_per_unit * tolerance);
    expect((3 * result.resonance_sigma_hz) / Math.hypot(...shifts)).toBeCloseTo(1, 0.7);
  });

  test('--vary overrides the saved tolerances; without it, defaults fill in and are named', async () => {
    const args = [
      'yield',
      design({ tolerances: { eps_r: 0.05, gap_mm: 0.3, radius_mm: 0.01 } }),
      ...STUDY,
      '--jobs',
      '1',
    ];
    const given = await roundelJson(
      ...args,
      ...words('--vary gap=0 --vary radius=1mil --vary thickness=10%'),
    );
    expect(tolerancesOf(given)).toEqual({ eps_r: 0.05, radius: 0.0254, thickness: 0.0964 });
    const assumed = await roundelJson(...args);
    expect(tolerancesOf(assumed)).toMatchObject({ eps_r: 0.05, gap: 0.3, feed_offset: 0.075 });
    expect(assumed.warnings[0]).toMatch('assumed for thickness, feed_offset.');
  });

  test('without any spread, every sample is the nominal design', async () => {
    const result = await roundelJson('yield', design(), ...STUDY, ...words('--vary eps_r=0 --jobs 1'));
    expect(result).toMatchObject({
      yield: 1,
      resonance_sigma_hz: 0,
      resonance_mean_hz: result.nominal.resonance_hz,
    });
  });

  test('--centre shows before and after, and saves the design', async () => {
    const out = temporaryFile('centred.json');
    const { stdout } = await roundel(
      'yield',
      design(),
      ...words('--model cavity --band 2.45GHz --samples 100 --vary eps_r=0.01 --jobs 1 --centre --out'),
      out,
    );
    expect(stdout).toMatch(/Before +22 mm +4.9 mm +0 %.*\nAfter .* 100 %/);
    expect((await roundelJson('analyze', out, '--model', 'cavity')).match_hz).toBeCloseTo(2.45e9, -6.5);
  });

  test.each([
    ['--vary epsr=0.04', /did you mean "eps_r"/],
    ['--vary eps_r', /NAME=LIMIT/],
    ['--vary gap=0.5', /--vary gap=0.5: .*needs a unit/],
    ['--vary gap=-1mm', /negative/],
    ['--vary gap=1mm --vary gap_mm=2mm', /gap twice/],
    ['--vary gap=1mm --gap open', /gap cannot vary: it is open/],
    ['--vary temperature=20', /tcdk_ppm_per_c/],
    ['--limit 0dB', /--limit/],
    ['--out centred.json', /needs --centre/],
  ])('refuses %s', async (line, message) => {
    expect(await refusal('yield', design(), ...STUDY, ...words(line))).toMatch(message);
  });
});
