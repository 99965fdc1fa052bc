<!-- A band, by preset or by its edges. -->
<script lang="ts">
  import { BAND_PRESETS, findBandPreset } from '../../../src-shared/design/bands.ts';
  import type { Band } from '../../../src-shared/design/units.ts';
  import Grid from '../../ui/Grid.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';

  let { band = $bindable() }: { band: Band } = $props();
  const options = [
    { value: '', label: 'Custom', disabled: true },
    ...BAND_PRESETS.map(({ name, group }) => ({ value: name, label: name, group })),
  ];
  const edge = { quantity: 'frequency', unit: 'MHz', min: 1e6, max: 1e12, step: 1 } as const;

  function choose(name: string): void {
    const { low, high } = BAND_PRESETS.find((preset) => preset.name === name) ?? band;
    band = { low, high };
  }
</script>

<Grid min="8rem">
  <Select label="Band" value={findBandPreset(band)?.name ?? ''} {options} onchange={choose} />
  <QuantityField label="From" value={band.low} {...edge} onchange={(low) => (band = { ...band, low })} />
  <QuantityField
    label="To"
    value={band.high}
    {...edge}
    onchange={(high) => (band = { ...band, high })}
    problem={band.high < band.low ? 'must not be below the start' : undefined}
  />
</Grid>
