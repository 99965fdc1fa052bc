import { strToU8 } from 'fflate';
import { csvLine } from '../../../src-shared/design/csv.ts';
import type { ReportProgress } from '../../../src-shared/jobs/job.ts';
import { previewOf, PREVIEW_ROWS, type Exported, type Settings } from '../formats.ts';
import { Solver } from '../solver.ts';
import { identify, type Source } from '../source.ts';
import { ascii } from '../text.ts';
import { curveOf } from './curve.ts';

const DIGITS = 12;

/** A header and numbers, so that any script reads it. The columns are named as `sweep` names them. */
export function csvFile(source: Source, settings: Settings, report: ReportProgress): Exported {
  const { points, summary, warnings } = curveOf(new Solver(source, settings), settings, report);
  const header = ['frequency_hz', 'resistance_ohm', 'reactance_ohm', 's11_db', 's11_deg'];
  const rows = points.map(({ frequency, impedance: { re, im }, level, degrees }) => [
    frequency,
    re,
    im,
    level,
    degrees,
  ]);
  return {
    bytes: strToU8([header, ...rows].map((row) => `${csvLine(row)}\r\n`).join('')),
    summary,
    warnings,
    preview: { tables: [previewOf({ name: 'Response', header, rows })] },
  };
}

/** Touchstone 1.1, which every instrument and simulator reads. */
export function touchstoneFile(source: Source, settings: Settings, report: ReportProgress): Exported {
  const solver = new Solver(source, settings);
  const { points, summary, warnings } = curveOf(solver, settings, report);
  const comments = [
    `Computed, not measured: the ${solver.antenna.model} model, with the reference plane at the ground plane.`,
    ...identify(source).map(([name, text]) => `${name}: ${text}`),
    ...warnings.map(({ message }) => `Warning: ${message}`),
  ];
  const head = [...comments.map((text) => `! ${ascii(text)}`), `# Hz S RI R ${solver.target.portImpedance}`];
  const rows = points.map(
    ({ frequency, s11 }) =>
      `${Number(frequency.toPrecision(15))} ${s11.re.toFixed(DIGITS)} ${s11.im.toFixed(DIGITS)}`,
  );
  const shown = [...head, ...rows.slice(0, PREVIEW_ROWS), ...(rows.length > PREVIEW_ROWS ? ['…'] : [])];
  return {
    bytes: strToU8([...head, ...rows, ''].join('\n')),
    summary,
    warnings,
    preview: { text: shown.join('\n') },
  };
}
