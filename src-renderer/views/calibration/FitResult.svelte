<script lang="ts">
  import { middleOf } from '../../../src-shared/studies/synthesis/requirement.ts';
  import { formatCable } from '../../../src-shared/studies/calibration/wording.ts';
  import { app } from '../../state/app.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import Panel from '../../ui/Panel.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import TrimAdvice from '../synthesis/TrimAdvice.svelte';
  import { calibration, type Result } from './calibration.svelte.ts';
  import { parameterColumns, residualColumns } from './columns.ts';
  import FitCharts from './FitCharts.svelte';
  import MaterialDialog from './MaterialDialog.svelte';

  let { result }: { result: Result } = $props();
  let saving = $state(false);

  const { record, traces } = $derived(result);
  const { stale, applied } = $derived(calibration);
  const isPoor = $derived(record.warnings.some(({ code }) => code === 'poor-fit'));
  const hasLaminate = $derived(record.parameters.some(({ name, held }) => name === 'eps_r' && !held));
  const hasTraces = $derived(traces.some(Boolean));
  const residuals = $derived(
    record.sources.map((source, i) => ({ ...source, cable: formatCable(traces[i]) })),
  );
  const cableColumn = {
    header: 'Cable, there and back',
    numeric: true,
    text: ({ cable }: { cable: string }) => cable,
  };
</script>

<Panel title="Fitted values" subtitle="{record.model} model" {stale}>
  {#snippet actions()}
    {#if stale}<Badge tone="warning">Stale</Badge>
    {:else if applied}<Badge tone="good">Applied</Badge>{/if}
    {#if isPoor}<Badge tone="bad">Poor fit</Badge>{/if}
    <Button disabled={stale || !hasLaminate} onclick={() => (saving = true)}>Save as material…</Button>
    <Button
      variant={isPoor ? 'plain' : 'primary'}
      disabled={!calibration.canApply}
      onclick={() => calibration.apply(result)}
    >
      Apply to design
    </Button>
  {/snippet}
  <DataTable label="Fitted values" columns={parameterColumns(app.lengthUnit)} rows={record.parameters} />
  <WarningList warnings={record.warnings} />
  <p class="muted small">The standard errors cover noise, not errors in what was not fitted.</p>
</Panel>

{#if hasTraces}<FitCharts {result} {stale} />{/if}

<Panel title="Residuals" subtitle="rms: of S11 for a trace, of frequency for a table" {stale} flush>
  {#snippet actions()}
    {#if hasTraces}
      <Button disabled={stale || isPoor} onclick={() => calibration.removeCables(result)}>
        Take the cables off the traces
      </Button>
    {/if}
  {/snippet}
  <DataTable
    label="Residuals"
    columns={[...residualColumns(app.lengthUnit), ...(hasTraces ? [cableColumn] : [])]}
    rows={residuals}
  />
</Panel>

{#if app.target.band && !stale && !isPoor}
  <Panel title="Trim" subtitle="the fitted board in the design’s housing, to the middle of the target band">
    <TrimAdvice design={result.file} model={record.model} target={middleOf(app.target.band)} />
  </Panel>
{/if}

{#if saving}<MaterialDialog file={result.file} onclose={() => (saving = false)} />{/if}
