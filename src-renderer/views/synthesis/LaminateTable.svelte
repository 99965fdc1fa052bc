<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { LAMINATE_CAUTION } from '../../../src-shared/design/laminates.ts';
  import type { LaminateRow } from '../../../src-shared/studies/synthesis/compare-laminates.ts';
  import { app } from '../../state/app.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import { sentence } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import { candidateOf, laminateColumns, remarksOf } from './laminate-columns.ts';
  import { synthesis } from './synthesis.svelte.ts';

  const { comparing, job } = synthesis;
  const table = $derived(synthesis.comparison);
  const stale = $derived(table !== undefined && synthesis.comparisonIsStale);
  const isCurrent = ({ material, thickness }: LaminateRow): boolean =>
    material.name === app.file.substrate.material && Math.abs(thickness - app.design.thickness) < 1e-9;
</script>

<Panel
  title="Laminates"
  subtitle="The best patch for this requirement on each standard thickness"
  flush
  {stale}
>
  {#snippet actions()}
    {#if stale}<Badge tone="warning" title="The design or the requirement has changed since.">
        Stale
      </Badge>{/if}
    <Button disabled={comparing.running} onclick={() => synthesis.compare()}>Compare laminates</Button>
  {/snippet}
  {#if comparing.error}<Callout tone="bad" message={comparing.error} />{/if}
  {#if table}
    <DataTable
      label="Laminates"
      columns={laminateColumns(app.lengthUnit, app.target.limit)}
      rows={table.rows}
      highlighted={isCurrent}
    >
      {#snippet actions(row)}
        {@const remarks = remarksOf(row).map(sentence).join('\n')}
        {#if remarks}
          <Button icon={TriangleAlert} label={remarks} onclick={() => app.notices.show(remarks, 'warning')} />
        {/if}
        <Button
          variant="ghost"
          disabled={job.running || !candidateOf(row)}
          onclick={() => synthesis.useLaminate(row)}
        >
          Use
        </Button>
      {/snippet}
    </DataTable>
    <p class="muted small">
      By the {table.model} model{table.model === app.model
        ? ''
        : ' on a wide board; “Use” solves your own board'}. Bandwidth is at −10 dB. * No standard thicknesses
      are listed, so the design's stands in. {LAMINATE_CAUTION}
    </p>
  {/if}
</Panel>

<style>
  p {
    padding: 0 0.75rem 0.75rem;
  }
</style>
