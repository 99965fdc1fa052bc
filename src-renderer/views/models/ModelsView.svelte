<script lang="ts">
  import { toDesign } from '../../../src-shared/design/design-file.ts';
  import { MODELS } from '../../../src-shared/walls/wall.ts';
  import { headline } from '../../headline/headline.svelte.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import Grid from '../../ui/Grid.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Panel from '../../ui/Panel.svelte';
  import View from '../../ui/View.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { JobSet } from '../overlays/job-set.svelte.ts';
  import { overlays } from '../overlays/overlays.svelte.ts';
  import { MODEL_COLOURS } from '../overlays/subject.ts';
  import ResponseChart from '../response/ResponseChart.svelte';
  import { ResponseTraces } from '../response/traces.svelte.ts';
  import { explain } from './explain.ts';
  import { groupedRemarks, modeColumns, modelColumns, modelRows } from './rows.ts';

  const key = $derived(app.designId);
  const comparisons = new JobSet('compareModels', () => {
    const { band, portImpedance } = app.target;
    const operatingFrequency = band ? (band.low + band.high) / 2 : undefined;
    return [
      {
        key,
        input: { ...app.solveInput, portImpedance, operatingFrequency },
        lane: 'background',
        slow: true,
      },
    ];
  });
  const neighbours = new JobSet('modes', () => [
    { key, input: app.solveInput, lane: 'background', slow: app.model === 'fem' },
  ]);
  const traces = new ResponseTraces('models', () =>
    MODELS.filter((model) => model !== app.model && (model !== 'cavity' || app.design.gap < Infinity)).map(
      (model) => ({
        ...overlays.current,
        key: `${key} ${model}`,
        label: model,
        model,
        colour: MODEL_COLOURS[model],
        style: 'dashed',
      }),
    ),
  );

  const comparison = $derived(comparisons.get(key));
  const modes = $derived(neighbours.get(key));
  const rows = $derived(
    comparison.value ? modelRows(comparison.value, comparison.input?.operatingFrequency) : [],
  );
  const reference = $derived(rows.find(({ name }) => name === comparison.value?.recommended));
  const error = $derived(comparison.error ?? modes.error);

  function retry(): void {
    comparisons.retry();
    neighbours.retry();
  }
</script>

<View>
  {#if error}
    <Callout tone="bad" message={error}>
      {#snippet actions()}<Button onclick={retry}>Try again</Button>{/snippet}
    </Callout>
  {/if}
  {#if comparison.value && comparison.input}
    <Panel
      title="All models"
      subtitle="{reference?.name} is the fastest that sees the whole design. The one in use is lit."
      stale={comparison.stale}
      flush
    >
      <DataTable
        label="All models"
        columns={modelColumns(reference)}
        {rows}
        highlighted={({ name }) => name === app.model}
      />
      <WarningList warnings={groupedRemarks(rows)} />
    </Panel>
    <Grid grow min="22rem">
      <Panel title="Why they differ" stale={comparison.stale}>
        <dl class="stack">
          {#each explain(comparison.value, toDesign(comparison.input.design).radius) as { title, shift, cause } (title)}
            <div>
              <dt>{title} <span class="numeric">{shift ?? 'no result to compare'}</span></dt>
              <dd class="muted">{cause}</dd>
            </div>
          {/each}
        </dl>
      </Panel>
      <Panel flush><ResponseChart form="s11" {traces} /></Panel>
    </Grid>
  {:else if !error}
    <Panel><JobProgress label="Solving with every model" /></Panel>
  {/if}
  {#if modes.value}
    <Panel title="Neighbouring modes" subtitle="by {app.model}, without loss" stale={modes.stale} flush>
      <DataTable
        label="Neighbouring modes"
        columns={modeColumns(headline.value?.analysis.resonance)}
        rows={modes.value}
      />
      <WarningList
        warnings={groupedRemarks(
          modes.value.map(({ name, warnings }) => ({
            name,
            remarks: warnings.map(({ message }) => message),
          })),
        )}
      />
    </Panel>
  {/if}
</View>

<style>
  dt {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 var(--space-2);
    font-weight: 600;
  }
</style>
