<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { MAX_LAYERS, MAX_NAME_LENGTH, type DesignFile } from '../../src-shared/design/design-file.ts';
  import { layerParameters } from '../../src-shared/design/parameters.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import ParameterRow from './ParameterRow.svelte';

  type Layer = NonNullable<DesignFile['layers']>[number];

  /** Typical values, to start from. */
  const USUAL_LAYERS: Layer[] = [
    { name: 'Solder mask', thickness_mm: 0.03, eps_r: 3.8, tan_delta: 0.02 },
    { name: 'Polyimide tape', thickness_mm: 0.06, eps_r: 3.4, tan_delta: 0.008 },
    { name: 'Plastic radome', thickness_mm: 1, eps_r: 2.8, tan_delta: 0.007 },
    { name: 'Foam', thickness_mm: 1, eps_r: 1.07, tan_delta: 0.0005 },
    { name: 'Air', thickness_mm: 1, eps_r: 1, tan_delta: 0 },
  ];

  const { editor } = app;
  const layers = $derived(editor.file.layers ?? []);

  function change(label: string, changed: Layer[], mergeKey?: string): void {
    editor.propose(label, { ...editor.file, layers: changed }, mergeKey);
  }

  const swap = (index: number): void =>
    change('moving a layer', layers.toSpliced(index, 2, layers[index + 1], layers[index]));
  const rename = (index: number, name: string): void =>
    change('renaming a layer', layers.with(index, { ...layers[index], name }), `layer name ${index}`);

  const additions = $derived(
    USUAL_LAYERS.map((layer) => ({
      label: `${layer.name} (typical values)`,
      disabled: layers.length >= MAX_LAYERS,
      run: () => change('adding a layer', [...layers, layer]),
    })),
  );
</script>

<Section title="Layers" note={layers.length ? 'from the patch upwards' : 'none: air above the patch'}>
  {#snippet actions()}<Menu icon={Plus} label="Add a layer" items={additions} />{/snippet}
  {#each layers as layer, index (index)}
    {@const [thickness, epsR, tanDelta] = layerParameters(index)}
    {@const which = `layer ${index + 1}`}
    <div class="head">
      <span class="muted">{index + 1}</span>
      <input
        aria-label="Name of {which}"
        placeholder="Layer {index + 1}"
        maxlength={MAX_NAME_LENGTH}
        value={layer.name ?? ''}
        oninput={({ currentTarget }) => rename(index, currentTarget.value)}
      />
      <Button
        icon={ArrowUp}
        label="Move {which} nearer the patch"
        disabled={index === 0}
        onclick={() => swap(index - 1)}
      />
      <Button
        icon={ArrowDown}
        label="Move {which} away from the patch"
        disabled={index === layers.length - 1}
        onclick={() => swap(index)}
      />
      <Button
        icon={Trash}
        label="Remove {which}"
        onclick={() => change('removing a layer', layers.toSpliced(index, 1))}
      />
    </div>
    <ParameterRow parameter={thickness} label="Thickness" />
    <ParameterRow parameter={epsR} label="εr" />
    <ParameterRow parameter={tanDelta} label="tan δ" />
  {/each}
</Section>

<style>
  .head {
    display: flex;
    align-items: center;
  }
  .head:not(:first-child) {
    margin-top: var(--space-2);
  }
  input {
    margin-inline: var(--space-2) var(--space-1);
    font-weight: 500;
  }
</style>
