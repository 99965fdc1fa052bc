<script lang="ts">
  import Library from '@lucide/svelte/icons/library';
  import { findMaterial, LAMINATE_CAUTION, withMaterial } from '../../src-shared/design/laminates.ts';
  import { PARAMETERS } from '../../src-shared/design/parameters.ts';
  import { formatQuantity, toSi } from '../../src-shared/design/units.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import MaterialsDialog from './MaterialsDialog.svelte';
  import ParameterRow from './ParameterRow.svelte';

  const { editor, materials } = app;
  const substrate = $derived(editor.file.substrate);
  const material = $derived(findMaterial(substrate.material, materials.own));
  const isUnchanged = $derived(
    material?.eps_r === substrate.eps_r && material.tan_delta === substrate.tan_delta,
  );
  const isPreset = $derived(material !== undefined && !materials.own.includes(material));
  const customLabel = $derived(material ? `${material.name}, changed` : (substrate.material ?? 'Custom'));
  const choices = $derived([
    ...(isUnchanged ? [] : [{ value: '', label: customLabel }]),
    ...materials.all.map((choice) => ({
      value: choice.name,
      label: choice.name,
      group: materials.own.includes(choice) ? 'Your materials' : 'Laminates (typical values)',
    })),
  ]);
  const stock = $derived(material?.thicknesses_mm ?? []);
  const stockChoices = $derived([
    ...(stock.includes(substrate.thickness_mm)
      ? []
      : [{ value: substrate.thickness_mm, label: 'Not standard' }]),
    ...stock.map((value) => ({ value, label: formatQuantity(toSi(value, 'mm'), app.lengthUnit, 4) })),
  ]);
  let showMaterials = $state(false);

  function choose(name: string): void {
    const chosen = findMaterial(name, materials.own);
    if (chosen) editor.propose('change of material', withMaterial(editor.file, chosen));
  }
</script>

<Section title="Substrate">
  <div class="material">
    <span aria-hidden="true">Material</span>
    <Select
      label="Material"
      hideLabel
      value={isUnchanged ? (substrate.material ?? '') : ''}
      options={choices}
      onchange={choose}
    />
    <Button icon={Library} label="Materials…" onclick={() => (showMaterials = true)} />
    {#if stock.length > 0}
      <span aria-hidden="true">Standard</span>
      <Select
        label="Standard thickness"
        hideLabel
        value={substrate.thickness_mm}
        options={stockChoices}
        onchange={(thickness) => editor.set(PARAMETERS.thickness, toSi(thickness, 'mm'))}
      />
    {/if}
  </div>
  {#if isPreset && isUnchanged}
    <p class="muted small">
      {LAMINATE_CAUTION}
      {#if material?.process_eps_r}εr is the design Dk; the process Dk is {material.process_eps_r}.{/if}
    </p>
  {/if}
  <ParameterRow parameter={PARAMETERS.thickness} label="Thickness" />
  <ParameterRow parameter={PARAMETERS.eps_r} label="Permittivity εr" />
  <ParameterRow parameter={PARAMETERS.tan_delta} label="Loss tan δ" />
  <ParameterRow parameter={PARAMETERS.board_radius} label="Board radius" />
</Section>
{#if showMaterials}<MaterialsDialog onclose={() => (showMaterials = false)} />{/if}

<style>
  .material {
    display: grid;
    grid-template-columns: calc(var(--label-width) + var(--space-1)) 1fr auto;
    align-items: center;
    gap: 0.25rem var(--space-1);
  }
</style>
