import { fromSi, withMinusSign } from '../../../src-shared/design/units.ts';
import { describeBand } from '../../../src-shared/studies/synthesis/wording.ts';
import { formatLevel, formatPercent } from '../../../src-shared/studies/wording.ts';
import {
  describeCorner,
  describeCounts,
  describeInterval,
  describeMethod,
  DISTRIBUTION_WORDS,
  sensitivityRows,
} from '../../../src-shared/studies/yield/wording.ts';
import type { YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';
import type { LengthUnit } from '../formats.ts';
import { axis } from './axis.ts';
import { spaced, type Block, type Column } from './blocks.ts';
import { legend, Plot } from './plot.ts';
import { megahertz } from './results.ts';
import { figures, table } from './table.ts';
import { INK } from './theme.ts';

const HEIGHT = 100;
/** A bar's share of its bin. */
const BAR = 0.9;

function histogram(column: Column, { histogram: { from, width, passed, failed } }: YieldReport): Block[] {
  const edge = (bin: number): number => fromSi(from + bin * width, 'MHz');
  const totals = passed.map((count, i) => count + failed[i]);
  const x = axis('Resonance / MHz', [edge(0), edge(passed.length)], 5, false);
  const plot = new Plot(column.width, HEIGHT, x, axis('Samples', [0, 4, ...totals], 4));
  passed.forEach((count, i) => {
    if (count > 0) plot.bar([edge(i), 0], [edge(i + BAR), count], INK.accent);
    if (failed[i] > 0) plot.bar([edge(i), count], [edge(i + BAR), totals[i]], INK.metal);
  });
  const key = legend(column, [
    { name: 'Pass', colour: INK.accent, mark: 'area' },
    { name: 'Miss the limit', colour: INK.metal, mark: 'area' },
  ]);
  return [plot.toBlock(), ...spaced(2, [key])];
}

function summary(column: Column, report: YieldReport): Block[] {
  const { band, limit, distribution, seed, samples, resonance } = report;
  return [
    ...column.paragraph(formatPercent(report.yield), { size: 15, bold: true }),
    ...column.text(
      `${describeInterval(report)}, for S11 ≤ ${withMinusSign(String(limit))} dB, ${describeBand(band)}.`,
    ),
    ...column.paragraph(`${describeCounts(report)}.`),
    ...(resonance
      ? column.text(`Resonance: mean ${megahertz(resonance.mean)} MHz, σ ${megahertz(resonance.sigma)} MHz.`)
      : []),
    ...column.footnote(
      `${samples} simulated parts. Spreads are ${DISTRIBUTION_WORDS[distribution]}; seed ${seed}; ${describeMethod(report)}.`,
    ),
  ];
}

export function yieldSection(column: Column, report: YieldReport, unit: LengthUnit): Block[] {
  const { sensitivities, corners } = report;
  const overview = column.beside(
    (left) => summary(left, report),
    (right) => (report.resonance ? histogram(right, report) : []),
  );
  return [
    column.heading('Yield and sensitivities'),
    overview,
    ...spaced(
      4,
      table(
        column,
        [
          { title: 'Quantity', share: 1 },
          figures('Tolerance', 1),
          figures('Slope of the resonance', 1),
          figures('Shift at − / + tolerance', 1),
        ],
        sensitivityRows(report, unit).map(({ label, tolerance, slope, shift }) => [
          label,
          tolerance,
          slope,
          shift,
        ]),
      ),
    ),
    ...spaced(
      6,
      table(
        column,
        [
          { title: 'Corner', share: 1.2 },
          { title: 'Tolerances', share: 4 },
          figures('Resonance / MHz', 1.1),
          figures('Worst S11', 0.8),
        ],
        corners.map((corner) => [
          corner.label,
          describeCorner(corner, sensitivities),
          ...(corner.outcome
            ? [megahertz(corner.outcome.resonance), formatLevel(corner.outcome.worstS11)]
            : []),
        ]),
      ),
    ),
  ];
}
