<script lang="ts">
  import { formatEstimate } from '../../../src-shared/design/format-estimate.ts';
  import { formatNumber, type Unit } from '../../../src-shared/design/units.ts';
  import type { Coupled, Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
  import type { Estimate } from '../../../src-shared/numerics/least-squares.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { fixed, megahertz, NO_VALUE } from '../../ui/format.ts';
  import type { Column } from '../../ui/types.ts';

  let { resonances, marked }: { resonances: readonly Resonance[]; marked?: Resonance } = $props();

  const bare = (estimate: Estimate, unit: Unit): string =>
    formatEstimate(estimate, unit).replace(` ${unit}`, '');
  /** Without phase there are two readings, under- and over-coupled. */
  const either = (resonance: Resonance, key: keyof Coupled): string =>
    [resonance, resonance.overCoupled]
      .flatMap((reading) => (reading ? formatEstimate(reading[key]) : []))
      .join(' or ');

  const COLUMNS: Column<Resonance>[] = [
    { header: 'Loaded (MHz)', text: ({ frequency }) => bare(frequency, 'MHz') },
    { header: 'Dip (MHz)', text: ({ dip }) => megahertz(dip.frequency.value, 2) },
    { header: 'Loaded Q', text: ({ qLoaded }) => formatEstimate(qLoaded) },
    { header: 'Unloaded Q', text: (resonance) => either(resonance, 'qUnloaded') },
    { header: 'Coupling', text: (resonance) => either(resonance, 'coupling') },
    { header: 'Delay (ns)', text: ({ delay }) => (delay ? bare(delay, 'ns') : NO_VALUE) },
    { header: 'Loss (dB)', text: ({ loss }) => fixed(loss, 2) },
    { header: 'Residual', text: ({ residual }) => formatNumber(residual, 2) },
  ];
</script>

<DataTable
  label="Resonances"
  columns={COLUMNS.map((column) => ({ ...column, numeric: true }))}
  rows={resonances}
  highlighted={(row) => row === marked}
/>
