import { capitalLabel } from '../../../src-shared/studies/yield/wording.ts';
import type { ToleranceStudy, YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';
import type { Series } from '../../charts/types.ts';

import { bandGuide, limitGuide, s11Axis, type ChartSettings } from '../synthesis/charts.ts';

export function tornadoChart({ nominal, sensitivities }: ToleranceStudy): ChartSettings {
  const rows = (label: string, end: 'minus' | 'plus'): Series => ({
    label,
    style: 'rows',
    x: sensitivities.map(({ [end]: outcome }) => outcome && outcome.resonance - nominal.resonance),
    y: sensitivities.map((_, row) => row),
    pinnable: false,
  });
  return {
    id: 'yield/tornado',
    title: 'What moves the resonance',
    x: { label: 'Shift of the resonance', unit: 'MHz', include: [0] },
    y: { label: 'Tolerance', categories: sensitivities.map(({ name }) => capitalLabel(name)) },
    series: [rows('At −', 'minus'), rows('At +', 'plus')],
  };
}

export function histogramChart({ histogram, nominal }: YieldReport): ChartSettings {
  const { from, width, passed, failed } = histogram;
  const x = passed.map((_, bin) => from + (bin + 0.5) * width);
  return {
    id: 'yield/histogram',
    title: 'Resonance of the samples',
    note: 'dashed: nominal',
    x: { label: 'Resonance', unit: 'MHz' },
    y: { label: 'Samples', min: 0 },
    series: [
      { label: 'Pass', style: 'bars', colour: 'pass', x, y: passed },
      {
        label: 'Fail',
        style: 'bars',
        colour: 'fail',
        x,
        y: failed.map((count, bin) => count + passed[bin]),
        base: passed,
      },
    ],
    // Not the band: the pin's reactance puts the dip above the resonance.
    guides: [{ axis: 'x', at: nominal.resonance }],
  };
}

export function envelopeChart({ envelope, band, limit, samples }: YieldReport): ChartSettings {
  const { frequencies: x, nominal, min, low, high, max } = envelope;
  const spread: Series[] = [
    { label: 'Lowest to highest', style: 'envelope', colour: 'muted', x, y: max, base: min },
    { label: '5 to 95 %', style: 'envelope', colour: 0, x, y: high, base: low },
  ];
  return {
    id: 'yield/envelope',
    title: 'Envelope of S11',
    note: `${envelope.samples} of ${samples} samples`,
    x: { label: 'Frequency', unit: 'MHz' },
    y: s11Axis('S11', limit),
    series: [...(envelope.samples > 0 ? spread : []), { label: 'Nominal', colour: 0, x, y: nominal }],
    guides: [bandGuide(band), limitGuide(limit)],
  };
}
