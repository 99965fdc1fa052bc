<script lang="ts">
  import type { ResonanceTable } from '../../../src-shared/measurement/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { megahertz } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import type { Column } from '../../ui/types.ts';
  import DataChart from './DataChart.svelte';
  import { gapText } from './describe.ts';

  const HEADERS = {
    dip: 'Dip (MHz)',
    peak: 'Peak of resistance (MHz)',
    resonance: 'Natural resonance (MHz)',
  };

  let { table }: { table: ResonanceTable } = $props();
  const { gaps, frequencies, meaning } = $derived(table);

  const columns: Column<number>[] = $derived([
    {
      header: 'Gap',
      numeric: true,
      text: (row) => gapText(gaps[row], app.lengthUnit),
      sortBy: (row) => gaps[row],
    },
    {
      header: HEADERS[meaning],
      numeric: true,
      text: (row) => megahertz(frequencies[row], 2),
      sortBy: (row) => frequencies[row],
    },
  ]);
</script>

<Grid grow>
  <Panel grow flush><DataChart id="measurements" title="Frequency over gap" data={table} /></Panel>
  <Panel flush>
    <div class="stack"><DataTable label="Rows of the table" {columns} rows={[...gaps.keys()]} /></div>
  </Panel>
</Grid>

<style>
  div {
    max-height: 26rem;
  }
</style>
