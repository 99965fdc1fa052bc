<!-- A trace's S11 over frequency, or a table's frequencies over the gap. -->
<script lang="ts">
  import { formatQuantity } from '../../../src-shared/design/units.ts';
  import { levelOf } from '../../../src-shared/measurement/trace.ts';
  import type { ResonanceTable, Trace } from '../../../src-shared/measurement/types.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Series } from '../../charts/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import { FIT_TRACE } from './fitted-curve.ts';

  interface Props {
    id: string;
    title: string;
    data: Trace | ResonanceTable;
    fitted?: Trace;
  }

  let { id, title, data, fitted }: Props = $props();

  const levels = ({ frequencies, magnitude }: Trace): Pick<Series, 'x' | 'y'> => ({
    x: frequencies,
    y: magnitude.map(levelOf),
  });
</script>

{#if data.kind === 'trace'}
  <Chart
    id="{id}/trace"
    {title}
    note={data.references ? 'In the port’s own impedance' : `In ${formatQuantity(data.reference, 'Ω')}`}
    x={{ label: 'Frequency', unit: 'MHz' }}
    y={{ label: 'S11', unit: 'dB', signed: true, include: [0], within: { min: -80 } }}
    series={[
      ...(fitted ? [{ ...FIT_TRACE, ...levels(fitted) }] : []),
      {
        label: 'Measured',
        colour: 0,
        ...levels(data),
        style: data.frequencies.length > 1 ? 'line' : 'points',
      },
    ]}
  />
{:else}
  {@const open = data.frequencies.filter((_, row) => data.gaps[row] === Infinity)}
  <Chart
    id="{id}/table"
    {title}
    x={{ label: 'Gap', unit: app.lengthUnit, include: [0] }}
    y={{ label: 'Frequency', unit: 'MHz', include: [...open] }}
    series={[{ label: 'Measured', x: data.gaps, y: data.frequencies, style: 'points' }]}
    guides={[...open].map((at) => ({ axis: 'y', at, label: 'open' }))}
  />
{/if}
