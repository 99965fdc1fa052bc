<script lang="ts">
  import {
    describeCorner,
    sensitivityRows,
    type SensitivityRow,
  } from '../../../src-shared/studies/yield/wording.ts';
  import type { Corner } from '../../../src-shared/studies/yield/yield-report.ts';
  import Chart from '../../charts/Chart.svelte';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import Callout from '../../ui/Callout.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import { fixed, megahertz } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Panel from '../../ui/Panel.svelte';
  import type { Column } from '../../ui/types.ts';
  import { tornadoChart } from './charts.ts';
  import { study } from './yield.svelte.ts';

  const job = new LiveJob('studyTolerances', () => study.request, 'background');
  const { value: result, stale } = $derived(job);

  const SENSITIVITY_COLUMNS: Column<SensitivityRow>[] = [
    { header: 'Quantity', text: ({ label }) => label },
    { header: 'Tolerance', text: ({ tolerance }) => tolerance, numeric: true },
    { header: 'Resonance moves by', text: ({ slope }) => slope, numeric: true },
    { header: 'Shift at − / +', text: ({ shift }) => shift, numeric: true },
    { header: 'Worst S11', text: ({ worstS11 }) => worstS11, numeric: true },
  ];
  const CORNER_COLUMNS: Column<Corner>[] = [
    { header: 'Corner', text: ({ label }) => label },
    { header: 'Resonance (MHz)', text: ({ outcome }) => megahertz(outcome?.resonance), numeric: true },
    {
      header: 'Worst S11 (dB)',
      text: ({ outcome }) => fixed(outcome?.worstS11, 1),
      tone: ({ outcome }) => ((outcome?.worstS11 ?? 0) <= app.target.limit ? 'good' : 'bad'),
      numeric: true,
    },
    { header: 'Where', text: (corner) => describeCorner(corner, result?.sensitivities ?? []) },
  ];
</script>

{#if job.error}<Callout tone="bad" message={job.error} />{/if}
{#if job.slow && !result}<JobProgress label="Sensitivities" fraction={job.fraction} />{/if}
{#if result}
  <Grid min="30rem" grow>
    <Panel flush grow><Chart {...tornadoChart(result)} {stale} /></Panel>
    <Panel title="Sensitivities" subtitle="Each tolerance alone" flush {stale}>
      <DataTable
        label="Sensitivities"
        columns={SENSITIVITY_COLUMNS}
        rows={sensitivityRows(result, app.lengthUnit)}
      />
    </Panel>
  </Grid>
  <Panel title="Worst-case corners" subtitle="Every tolerance at one of its ends" flush {stale}>
    <DataTable label="Worst-case corners" columns={CORNER_COLUMNS} rows={result.corners} />
  </Panel>
{/if}
