import type { Warning } from '../../../src-shared/design/errors.ts';
import type { Model } from '../../../src-shared/walls/wall.ts';
import type { Solver } from '../solver.ts';
import type { Block, Column } from './blocks.ts';
import { INK } from './theme.ts';

export const ATTACHMENT_NAME = 'design.json';

const MODEL_WORDS: Record<Model, string> = {
  cavity: 'the paper’s wall admittance, for a thin patch under a cover with air beside it',
  spectral: 'a full-wave solution in the spectral domain, for a thin patch on a wide board under any layers',
  fem: 'a full-wave solution by finite elements, which sees the board’s edge, thick copper and a standoff',
};

const ASSUMPTIONS = [
  'Resonance is that of TM11 with lossless materials. The peak and the match include the losses and the pin; compare a measured dip with the match.',
  'The plates are flat, parallel and without end: side walls, screws and cables are not modelled. Efficiency counts all power that leaves the patch, waves between the plates included.',
  'Materials are uniform and isotropic, and the metal is smooth. The reference plane is the ground plane; the connector and its clearance are not modelled.',
  'The formula is that of Nakamoto, Ban and Kobayashi, “Resonant Frequency of a Circular Microstrip Antenna in a Parallel-plate Waveguide”, Eq. 12 and 16.',
];

export function warningList(column: Column, warnings: readonly Warning[]): Block[] {
  if (warnings.length === 0) return [column.heading('Warnings'), ...column.paragraph('None.')];
  return [
    column.heading('Warnings', INK.caution),
    ...column.bullets(
      warnings.map(({ message }) => message),
      '▲',
      INK.caution,
    ),
  ];
}

export function modelAndAssumptions(
  column: Column,
  { antenna: { model, accuracy }, target }: Solver,
): Block[] {
  const flags = [
    `--model ${model}`,
    ...(accuracy === 'normal' ? [] : [`--accuracy ${accuracy}`]),
    ...(target.portImpedance === 50 ? [] : [`--ohms ${target.portImpedance}`]),
  ];
  const blocks = [
    column.heading('Model and assumptions'),
    ...column.bullets([
      `Results are computed by the ${model} model at ${accuracy} accuracy: ${MODEL_WORDS[model]}.`,
      ...ASSUMPTIONS,
      `The design is attached to this PDF. To reproduce the results, save it and run: roundel analyze ${ATTACHMENT_NAME} ${flags.join(' ')}`,
    ]),
  ];
  // In one piece with the signatures that follow, which would mean little on a page alone.
  return blocks.map((item) => ({ ...item, keepWithNext: true }));
}

/** About two pages. */
const LONGEST_NOTES = { characters: 12_000, lines: 130 };

export function designNotes(column: Column, notes: string): Block[] {
  const whole = notes.trim();
  if (whole === '') return [];
  const shown = whole.slice(0, LONGEST_NOTES.characters).split('\n', LONGEST_NOTES.lines).join('\n');
  return [
    column.heading('Notes'),
    ...column.paragraph(shown),
    ...(shown === whole
      ? []
      : column.footnote('The notes are cut short here; the project and the workbook hold the rest.')),
  ];
}
