<!-- The traces in one of their forms, with the target band and the match limit drawn in. -->
<script lang="ts" module>
  export const FORMS = ['s11', 'vswr', 'impedance', 'smith'] as const;
  export type Form = (typeof FORMS)[number];
</script>

<script lang="ts">
  import { fromDecibels, vswr } from '../../../src-shared/antenna/reflection.ts';
  import { formatNumber, formatQuantity, withMinusSign } from '../../../src-shared/design/units.ts';
  import Chart from '../../charts/Chart.svelte';
  import SmithChart from '../../charts/SmithChart.svelte';
  import type { Axis, Guide, Series } from '../../charts/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import { PERFECT_MATCH } from '../../ui/format.ts';
  import { overlays } from '../overlays/overlays.svelte.ts';
  import type { ResponseTraces } from './traces.svelte.ts';

  /** An automatic scale does not follow a total reflection up. */
  const HIGHEST_VSWR = 10;
  const LARGEST_IN_PORT_IMPEDANCES = 40;

  let { form, traces }: { form: Form; traces: ResponseTraces } = $props();
  const { band, limit, portImpedance } = $derived(app.target);
  const common = $derived({
    id: `${traces.link}/${form}`,
    link: traces.link,
    note: `in ${formatQuantity(portImpedance, 'Ω')}`,
    placeholder: traces.own.error ? 'No result' : 'Solving…',
    warnings: [...traces.warnings, ...(form === 'impedance' || form === 'smith' ? traces.phaseRemarks : [])],
    onpin: overlays.pin,
  });
  const x: Axis = $derived({
    label: 'Frequency',
    unit: 'MHz',
    positive: true,
    min: traces.span?.low,
    max: traces.span?.high,
  });
  const target: Guide[] = $derived(
    band ? [{ axis: 'x', at: band.low, to: band.high, label: 'Target', colour: 'pass' }] : [],
  );
  const withLimit = (at: number, unit = ''): Guide[] => [
    ...target,
    { axis: 'y', at, label: `Limit ${withMinusSign(formatNumber(at, 3))}${unit}`, colour: 'pass' },
  ];
  const seriesOf = (part: 'decibels' | 'vswr'): Series[] =>
    traces.all.map(({ curves, ...trace }) => ({ ...trace, x: curves.frequencies, y: curves[part] }));
  const impedances = (): Series[] =>
    traces.all.flatMap(({ curves: { frequencies: x, impedance }, label, ...trace }) =>
      impedance
        ? [
            {
              ...trace,
              label: `R, ${label}`,
              x,
              y: impedance.re,
              style: trace.style === 'thin' ? 'thin' : 'line',
            },
            {
              ...trace,
              label: `X, ${label}`,
              x,
              y: impedance.im,
              style: trace.style === 'thin' ? 'dotted' : 'dashed',
            },
          ]
        : [],
    );
</script>

{#if form === 's11'}
  <Chart
    {...common}
    title="S11"
    {x}
    y={{
      label: 'S11',
      unit: 'dB',
      include: [0, 1.2 * limit],
      within: { min: Math.min(PERFECT_MATCH, limit) },
    }}
    series={seriesOf('decibels')}
    guides={withLimit(limit, ' dB')}
  />
{:else if form === 'vswr'}
  {@const best = Math.min(...traces.all.slice(0, 1).flatMap(({ curves }) => [...curves.vswr]), 1e6)}
  {@const highest = vswr(fromDecibels(limit))}
  <Chart
    {...common}
    title="VSWR"
    {x}
    y={{
      label: 'VSWR',
      min: 1,
      include: [highest],
      within: { max: Math.max(HIGHEST_VSWR, 2 * best, highest) },
    }}
    series={seriesOf('vswr')}
    guides={withLimit(highest)}
  />
{:else if form === 'impedance'}
  {@const largest = LARGEST_IN_PORT_IMPEDANCES * portImpedance}
  <Chart
    {...common}
    title="R and X"
    note="at the feed"
    {x}
    y={{ label: 'Impedance', unit: 'Ω', signed: true, include: [0], within: { min: -largest, max: largest } }}
    series={impedances()}
    guides={[...target, { axis: 'y', at: portImpedance, label: formatQuantity(portImpedance, 'Ω') }]}
  />
{:else}
  <SmithChart
    {...common}
    title="Smith chart"
    traces={traces.all.flatMap(({ curves: { frequencies, s11 }, ...trace }) =>
      s11 ? [{ ...trace, frequencies, s11 }] : [],
    )}
    reference={portImpedance}
    span={traces.span}
    {band}
    {limit}
  />
{/if}
