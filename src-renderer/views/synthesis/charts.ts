import type { ComponentProps } from 'svelte';
import {
  formatQuantity,
  withMinusSign,
  type Band,
  type Decibels,
  type Unit,
} from '../../../src-shared/design/units.ts';
import type { SynthesisReport } from '../../../src-shared/studies/synthesis/stored-synthesis.ts';
import type Chart from '../../charts/Chart.svelte';
import type { Axis, Guide } from '../../charts/types.ts';

export type ChartSettings = ComponentProps<typeof Chart>;

export const s11Axis = (label: string, limit: Decibels): Axis => ({
  label,
  unit: 'dB',
  max: 0,
  include: [limit - 2],
  within: { min: Math.min(-40, limit - 5) },
});
export const limitGuide = (limit: Decibels): Guide => ({
  axis: 'y',
  at: limit,
  label: `Limit ${withMinusSign(formatQuantity(limit, 'dB', 3))}`,
  colour: 'pass',
});
export const bandGuide = ({ low, high }: Band): Guide => ({
  axis: 'x',
  at: low,
  to: high > low ? high : undefined,
  label: 'Target',
  colour: 'pass',
});

export const responseChart = (
  { frequencies, responses, requirement }: SynthesisReport,
  unit: Unit,
): ChartSettings => ({
  id: 'synthesis/response',
  title: 'S11 of the best design',
  x: { label: 'Frequency', unit: 'MHz' },
  y: s11Axis('S11', requirement.limit),
  series: responses.map(({ gap, s11 }) => ({
    label: gap === Infinity ? 'Open' : `Gap ${formatQuantity(gap, unit)}`,
    x: frequencies,
    y: s11,
  })),
  guides: [bandGuide(requirement.band), limitGuide(requirement.limit)],
});

export const gapChart = (
  { requirement }: SynthesisReport,
  { gaps, s11, met }: NonNullable<SynthesisReport['overGaps']>,
  unit: Unit,
): ChartSettings => ({
  id: 'synthesis/gaps',
  title: 'Worst S11 over the gap',
  x: { label: 'Gap', unit },
  y: s11Axis('Worst S11', requirement.limit),
  series: [{ label: 'Worst S11', x: gaps, y: s11 }],
  guides: [
    ...met.map(({ low, high }): Guide => ({ axis: 'x', at: low, to: high, label: 'Met', colour: 'pass' })),
    limitGuide(requirement.limit),
  ],
});
