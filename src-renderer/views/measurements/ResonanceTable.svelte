<script lang="ts">
  import { formatEstimate } from '../../../src-shared/design/format-estimate.ts';
  import { formatNumber } from '../../../src-shared/design/units.ts';
  import type { Coupled, Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import type { Column } from '../../ui/types.ts';

  /** Without phase, a resonance has a second row for its over-coupled reading. */
  interface Row extends Coupled {
    readonly resonance?: Resonance;
  }

  let { resonances, marked }: { resonances: readonly Resonance[]; marked?: Resonance } = $props();

  const rows = $derived(
    resonances.flatMap((resonance): Row[] => [
      { ...resonance, resonance },
      ...(resonance.overCoupled ? [resonance.overCoupled] : []),
    ]),
  );

  const COLUMNS: Column<Row>[] = [
    {
      header: 'Loaded frequency',
      text: ({ resonance }) =>
        resonance ? formatEstimate(resonance.frequency, 'MHz') : 'or, if over-coupled',
    },
    { header: 'Loaded Q', text: ({ resonance }) => (resonance ? formatEstimate(resonance.qLoaded) : '') },
    { header: 'Unloaded Q', text: ({ qUnloaded }) => formatEstimate(qUnloaded) },
    { header: 'Coupling', text: ({ coupling }) => formatEstimate(coupling) },
    { header: 'Residual', text: ({ resonance }) => (resonance ? formatNumber(resonance.residual, 2) : '') },
  ];
</script>

<DataTable
  label="Resonances"
  columns={COLUMNS.map((column) => ({ ...column, numeric: true }))}
  {rows}
  highlighted={({ resonance }) => resonance !== undefined && resonance === marked}
/>
