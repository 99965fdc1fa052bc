<script lang="ts">
  import { levelOf, magnitudesOf } from '../../../src-shared/measurement/trace.ts';
  import Chart from '../../charts/Chart.svelte';
  import SmithChart from '../../charts/SmithChart.svelte';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Select from '../../ui/Select.svelte';
  import type { Result } from './calibration.svelte.ts';

  const CURVES = [
    { key: 'after', label: 'Fitted', style: 'dashed', colour: 0 },
    { key: 'measured', label: 'Measured', style: 'line', colour: 1 },
    { key: 'before', label: 'Before', style: 'thin', colour: 'muted' },
  ] as const;

  let { result, stale }: { result: Result; stale: boolean } = $props();
  let place = $state(0);

  const fits = $derived(
    result.traces.flatMap((fit, i) => (fit ? [{ ...fit, fileName: result.record.sources[i].fileName }] : [])),
  );
  const fit = $derived(fits[place]);
  const frame = $derived({ note: `${fit.fileName}, without its cable`, stale });
  const series = $derived(
    CURVES.map(({ key, ...look }) => ({
      ...look,
      x: fit.frequencies,
      y: magnitudesOf(fit[key]).map(levelOf),
    })),
  );
  const circles = $derived(
    CURVES.map(({ key, ...look }) => ({ ...look, frequencies: fit.frequencies, s11: fit[key] })),
  );
</script>

{#if fits.length > 1}
  <Select
    label="Trace shown"
    width="20rem"
    options={fits.map(({ fileName }, value) => ({ value, label: fileName }))}
    bind:value={place}
  />
{/if}
<Grid min="22rem" grow>
  <Panel flush>
    <Chart
      id="calibration/level"
      title="S11"
      {...frame}
      x={{ label: 'Frequency', unit: 'MHz' }}
      y={{ label: 'S11', unit: 'dB', include: [0], within: { min: -60 }, signed: true }}
      {series}
    />
  </Panel>
  {#if fit.hasPhase}
    <Panel flush>
      <SmithChart
        id="calibration/smith"
        title="Smith chart"
        {...frame}
        reference={fit.reference}
        traces={circles}
      />
    </Panel>
  {/if}
</Grid>
