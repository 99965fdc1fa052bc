import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PAPER_ANTENNA } from '../exports/fixtures.ts';
import { fullSubject, projectFileOf } from '../exports/projects.ts';
import { timeCommand, type Figure } from './benchmark.ts';

const SHEET_SECONDS = 1.5;

const board = (housing) =>
  JSON.stringify({ ...PAPER_ANTENNA, substrate: { ...PAPER_ANTENNA.substrate, radius_mm: 28 }, housing });

export default async function* (): AsyncGenerator<Figure> {
  const paper = JSON.stringify(PAPER_ANTENNA);
  const cases = [
    ['design sheet', 'pdf', paper],
    ['design sheet with four sweeps, calibration and yield', 'pdf', projectFileOf(await fullSubject())],
    ['design sheet, fem', 'pdf', board({ gap_mm: 10 })],
    ['design sheet, fem on standoffs', 'pdf', board({ gap_mm: 10, standoff_mm: 5 })],
    ['workbook', 'xlsx', paper],
    ['zip for the board shop', 'zip', paper],
  ];
  const folder = mkdtempSync(join(tmpdir(), 'roundel-'));
  try {
    for (const [name, format, content] of cases) {
      const input = join(folder, 'input');
      writeFileSync(input, content);
      const { seconds, megabytes } = timeCommand(
        ['export', input, '--out', join(folder, `out.${format}`)],
        3,
      );
      const target = format === 'pdf' ? SHEET_SECONDS : undefined;
      yield {
        name: `export: ${name}`,
        value: seconds,
        unit: 's',
        target,
        note: `whole process, ${Math.round(megabytes)} MB`,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
