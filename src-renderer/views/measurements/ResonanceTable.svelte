<script lang="ts">
  import { formatEstimate } from '../../../src-shared/design/format-estimate.ts';
  import { formatNumber, fromSi } from '../../../src-shared/design/units.ts';
  import type { Coupled, Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { fixed } from '../../ui/format.ts';
  import type { Column } from '../../ui/types.ts';

  let { resonances, marked }: { resonances: readonly Resonance[]; marked?: Resonance } = $props();

  /** Without phase there are two readings, under- and over-coupled. */
  const either = (resonance: Resonance, key: keyof Coupled): string =>
    [resonance, resonance.overCoupled]
      .flatMap((reading) => (reading ? formatEstimate(reading[key]) : []))
      .join(' or ');

  const COLUMNS: Column<Resonance>[] = [
    { header: 'Loaded (MHz)', text: ({ frequency }) => formatEstimate(frequency, 'MHz').replace(' MHz', '') },
    { header: 'Loaded Q', text: ({ qLoaded }) => formatEstimate(qLoaded) },
    { header: 'Unloaded Q', text: (resonance) => either(resonance, 'qUnloaded') },
    { header: 'Coupling', text: (resonance) => either(resonance, 'coupling') },
    { header: 'Residual', text: ({ residual }) => formatNumber(residual, 2) },
    {
      header: 'Cable',
      text: ({ delay, loss }) =>
        `${delay ? `${fixed(fromSi(delay.value, 'ns'), 2)} ns, ` : ''}${fixed(loss, 2)} dB`,
    },
  ];
</script>

<DataTable
  label="Resonances"
  columns={COLUMNS.map((column) => ({ ...column, numeric: true }))}
  rows={resonances}
  highlighted={(row) => row === marked}
/>
