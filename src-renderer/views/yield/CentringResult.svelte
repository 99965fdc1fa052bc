<script lang="ts">
  import { toDesign } from '../../../src-shared/design/design-file.ts';
  import { fromSi, type Metres } from '../../../src-shared/design/units.ts';
  import { formatPercent } from '../../../src-shared/studies/wording.ts';
  import { isWorthTaking } from '../../../src-shared/studies/yield/yield-report.ts';
  import { app } from '../../state/app.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import { fixed } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import type { Column } from '../../ui/types.ts';
  import { study, type Centring } from './yield.svelte.ts';

  let { centring }: { centring: Centring } = $props();
  const { before, after } = $derived(centring);
  const unit = $derived(app.lengthUnit);
  const length = (value: Metres): string => fixed(fromSi(value, unit), unit === 'mm' ? 3 : 2);
  const columns: Column<Centring['before']>[] = $derived([
    { header: 'Design', text: (row) => (row === before ? 'Before' : 'After') },
    { header: `Radius (${unit})`, text: ({ file }) => length(toDesign(file).radius), numeric: true },
    { header: `Feed offset (${unit})`, text: ({ file }) => length(toDesign(file).feedOffset), numeric: true },
    { header: 'Yield', text: ({ report }) => formatPercent(report.yield), numeric: true },
    {
      header: '95 % interval',
      text: ({ report }) => report.interval.map(formatPercent).join(' to '),
      numeric: true,
    },
  ]);
</script>

<Panel
  title="Centring"
  subtitle="Both on the same {after.report.samples} fresh samples, which the search did not see"
  flush
>
  {#snippet actions()}
    {#if study.isCentred}
      <Badge tone="good">Applied</Badge>
    {:else if !isWorthTaking(before.report, after.report)}
      <Badge>No gain: keep the design</Badge>
    {:else}
      <Button onclick={() => study.applyCentring()}>Apply to design</Button>
    {/if}
  {/snippet}
  <DataTable label="Centring" {columns} rows={[before, after]} />
</Panel>
