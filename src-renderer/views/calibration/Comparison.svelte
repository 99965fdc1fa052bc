<script lang="ts">
  import type { ComparedModel } from '../../../src-shared/studies/calibration/compare-measurements.ts';
  import Chart from '../../charts/Chart.svelte';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import Callout from '../../ui/Callout.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import Grid from '../../ui/Grid.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Panel from '../../ui/Panel.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { MODEL_COLOURS } from '../overlays/subject.ts';
  import { calibration } from './calibration.svelte.ts';
  import { errorColumns, remarksOn, shapeColumns, SUMMARY_COLUMNS } from './comparison-tables.ts';

  const question = $derived({
    design: app.solveInput.design,
    sources: calibration.compared,
    portImpedance: app.target.portImpedance,
  });
  const compare = (...models: ComparedModel[]): LiveJob<'compareMeasurements'> =>
    new LiveJob('compareMeasurements', () => ({ ...question, models }), 'background');
  const quick = compare('formula', 'cavity', 'spectral');
  const slow = compare('fem');

  const inStep = $derived(
    slow.input?.design === quick.input?.design && slow.input?.sources === quick.input?.sources,
  );
  const models = $derived([...(quick.value?.models ?? []), ...((inStep && slow.value?.models) || [])]);
  const rows = $derived(quick.value?.points.map((point, index) => ({ ...point, index })) ?? []);
  const covered = $derived(rows.filter(({ gap }) => gap < Infinity));
  const dips = $derived(rows.filter(({ shape }) => shape));
  const inUse = $derived(models.find(({ model }) => model === app.model));
  const series = $derived(
    models.map(({ model, predictions }) => ({
      label: model,
      colour: model === 'formula' ? ('muted' as const) : MODEL_COLOURS[model],
      style: 'points' as const,
      x: covered.map(({ gap }) => gap),
      y: covered.map(({ index }) => predictions[index].error),
    })),
  );
  const { stale } = $derived(quick);
  const error = $derived(quick.error ?? slow.error);
</script>

{#if error}<Callout tone="bad" message={error} />{/if}
<WarningList warnings={quick.value?.warnings ?? []} />
{#if !quick.value && !error}
  <JobProgress label="Comparing" fraction={quick.fraction} />
{:else if rows.length > 0}
  <Panel
    title="Error in frequency"
    subtitle="predicted minus measured; a dip is compared with the match"
    {stale}
    flush
  >
    {#snippet actions()}
      {#if slow.pending}<JobProgress label="Finite elements" fraction={slow.fraction} />{/if}
    {/snippet}
    <DataTable label="Error of each model" columns={errorColumns(models, app.lengthUnit)} {rows} />
  </Panel>
  <Grid min="25rem" grow>
    <Panel title="Over all points" {stale}>
      <DataTable
        label="Summary"
        columns={SUMMARY_COLUMNS}
        rows={models}
        highlighted={(row) => row === inUse}
      />
      <p class="muted small">
        The formula gives only a resonance, so the cavity model supplies its step to a dip or a peak.
      </p>
      {#each models.flatMap(remarksOn) as remark (remark)}<p class="muted small">{remark}</p>{/each}
    </Panel>
    {#if covered.length > 0}
      <Panel flush>
        <Chart
          id="calibration/errors"
          title="Error against gap"
          {stale}
          x={{
            label: 'Gap',
            unit: app.lengthUnit,
            include: [0, 1.05 * Math.max(...covered.map(({ gap }) => gap))],
          }}
          y={{ label: 'Error', unit: { symbol: '%', size: 0.01 }, include: [0], signed: true }}
          guides={[{ axis: 'y', at: 0, colour: 'muted' }]}
          {series}
        />
      </Panel>
    {/if}
  </Grid>
  {#if inUse && dips.length > 0}
    <Panel
      title="Dips"
      subtitle="measured / predicted by the {inUse.model} model, without the cable’s loss"
      {stale}
      flush
    >
      <DataTable label="Dips" columns={shapeColumns(inUse, app.lengthUnit)} rows={dips} />
    </Panel>
  {/if}
{/if}
