<script lang="ts">
  import { MAX_NAME_LENGTH } from '../../../src-shared/design/design-file.ts';
  import { LAMINATE_CAUTION } from '../../../src-shared/design/laminates.ts';
  import { PARAMETERS } from '../../../src-shared/design/parameters.ts';
  import { formatNumber, fromSi, toSi } from '../../../src-shared/design/units.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Grid from '../../ui/Grid.svelte';
  import type { QuantityOptions } from '../../ui/quantity-entry.svelte.ts';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import BandFields from './BandFields.svelte';
  import { NewDesign } from './new-design.svelte.ts';
  import NewDesignPreview from './NewDesignPreview.svelte';

  let { onclose }: { onclose: () => void } = $props();
  const form = new NewDesign(() => onclose());
  const unit = $derived(app.lengthUnit);
  const materials = $derived(
    app.materials.all.map((value) => ({ value, label: `${value.name}, εr ${value.eps_r}` })),
  );
  const standard = $derived(
    form.material.thicknesses_mm?.map((mm) => formatNumber(fromSi(toSi(mm, 'mm'), unit), 4)).join(', '),
  );
  const lengthOf = (name: 'gap' | 'thickness' | 'pin_diameter'): Omit<QuantityOptions, 'value'> => {
    const { quantity, min, max, unbounded } = PARAMETERS[name];
    return { quantity, min, max, unbounded, unit };
  };
</script>

<Dialog title="New design" width="38rem" {onclose} onsubmit={() => form.submit()}>
  <BandFields bind:band={form.band} />
  <Grid min="12rem">
    <QuantityField
      label="Gap"
      bind:value={form.gap}
      {...lengthOf('gap')}
      hint="From the ground plane to the cover, or “open”"
    />
    <Select
      label="Laminate"
      value={form.material}
      options={materials}
      onchange={(material) => form.chooseMaterial(material)}
      hint={LAMINATE_CAUTION}
    />
    <QuantityField
      label="Substrate thickness"
      value={form.thickness}
      {...lengthOf('thickness')}
      onchange={(value) => (form.chosen.thickness = value)}
      hint={standard && `Standard: ${standard}`}
    />
    <QuantityField
      label="Pin diameter"
      value={form.pin}
      {...lengthOf('pin_diameter')}
      onchange={(value) => (form.chosen.pin = value)}
    />
  </Grid>
  <TextField
    label="Name"
    value={form.name}
    maxlength={MAX_NAME_LENGTH}
    onchange={(name) => (form.chosen.name = name)}
  />
  {#if form.error}
    <Callout tone="bad" message={form.error} />
  {:else if form.report && form.overBand.value}
    <NewDesignPreview report={form.report} overBand={form.overBand.value} stale={form.pending} />
  {/if}
  {#if form.retargets && app.target.band}
    <p class="muted small">This band becomes the project's target, for its other designs too.</p>
  {/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit">Create design</Button>
  {/snippet}
</Dialog>
