import { formatNumber, fromSi, toSi } from '../../../src-shared/design/units.ts';
import { describeBand } from '../../../src-shared/studies/synthesis/wording.ts';
import { formatLevel, formatPercent } from '../../../src-shared/studies/wording.ts';
import {
  describeCorner,
  describeCounts,
  describeInterval,
  describeMethod,
  DISTRIBUTION_WORDS,
  sensitivityRows,
  unitOfSpread,
} from '../../../src-shared/studies/yield/wording.ts';
import type { YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';
import { megahertz } from '../analysis-report.ts';
import { formatTable } from '../output.ts';

export const headlineFields = ({ yield: share, interval, resonance, counts }: YieldReport): object => ({
  yield: share,
  interval,
  resonance_mean_hz: resonance?.mean ?? null,
  resonance_sigma_hz: resonance?.sigma ?? null,
  ...counts,
});

/** The public keys of `yield --json` (docs/design-and-yield.md). */
export function yieldFields(report: YieldReport): object {
  const {
    model,
    band,
    limit,
    distribution,
    samples,
    seed,
    nominal,
    sensitivities,
    corners,
    histogram,
    envelope,
    surface,
  } = report;
  return {
    model,
    ...headlineFields(report),
    samples,
    seed,
    distribution,
    band_hz: [band.low, band.high],
    limit_db: limit,
    nominal: { resonance_hz: nominal.resonance, worst_db: nominal.worstS11 },
    sensitivities: sensitivities.map(({ name, limit, slope, minus, plus }) => {
      const unit = unitOfSpread(name);
      const shifts = [minus, plus].map((end) => end && end.resonance - nominal.resonance);
      return {
        name,
        unit,
        tolerance: fromSi(limit, unit),
        hz_per_unit: slope && slope * toSi(1, unit),
        shift_hz: shifts,
      };
    }),
    corners: corners.map(({ label, signs, outcome }) => ({
      name: label,
      ends: Object.fromEntries(sensitivities.map(({ name }, i) => [name, signs[i]])),
      resonance_hz: outcome?.resonance ?? null,
      worst_db: outcome?.worstS11 ?? null,
    })),
    histogram: {
      from_hz: histogram.from,
      width_hz: histogram.width,
      passed: histogram.passed,
      failed: histogram.failed,
    },
    envelope: {
      samples: envelope.samples,
      frequency_hz: envelope.frequencies,
      min_db: envelope.min,
      p5_db: envelope.low,
      p95_db: envelope.high,
      max_db: envelope.max,
    },
    surface: surface && {
      checks: surface.checks,
      resonance_error_hz: surface.resonanceError,
      reflection_error: surface.reflectionError,
    },
  };
}

export const yieldLine = (report: YieldReport): string =>
  `${formatPercent(report.yield)} (${describeInterval(report)})`;

export function yieldText(report: YieldReport): string {
  const { resonance, nominal, sensitivities, corners } = report;
  const summary = [
    ['Yield', yieldLine(report)],
    ['Requirement', `S11 at most ${formatLevel(report.limit)} over ${describeBand(report.band)}`],
    ['Samples', `${report.samples}: ${describeCounts(report)}`],
    ['Spreads', `${DISTRIBUTION_WORDS[report.distribution]}; seed ${report.seed}`],
    ['Method', describeMethod(report)],
    [
      'Nominal design',
      `resonance ${megahertz(nominal.resonance)} MHz, worst S11 ${formatLevel(nominal.worstS11)}`,
    ],
    [
      'Resonance',
      resonance
        ? `mean ${megahertz(resonance.mean)} MHz, σ ${formatNumber(fromSi(resonance.sigma, 'MHz'), 3)} MHz`
        : 'none',
    ],
  ];
  if (sensitivities.length === 0) return formatTable(summary);
  const effects = sensitivityRows(report).map(({ label, tolerance, slope, shift, worstS11 }) => [
    label,
    tolerance,
    slope,
    shift,
    worstS11,
  ]);
  const extremes = corners.map((corner) => [
    corner.label,
    corner.outcome ? `${megahertz(corner.outcome.resonance)} MHz` : '',
    corner.outcome ? formatLevel(corner.outcome.worstS11) : '',
    describeCorner(corner, sensitivities),
  ]);
  return [
    formatTable(summary),
    formatTable(
      [['Quantity', 'Tolerance', 'Sensitivity', 'Shift at − / +', 'Worst S11'], ...effects],
      'lrrrr',
    ),
    formatTable([['Corner', 'Resonance', 'Worst S11', 'Where'], ...extremes], 'lrrl'),
  ].join('\n\n');
}
