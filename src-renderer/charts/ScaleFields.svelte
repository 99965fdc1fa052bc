<!-- The two ends of one scale. An empty end follows the data. -->
<script lang="ts">
  import Checkbox from '../ui/Checkbox.svelte';
  import AxisField from './AxisField.svelte';
  import { scaleProblem, type ScaleSetting } from './scale.ts';
  import type { Axis } from './types.ts';

  interface Props {
    axis: Axis;
    setting: ScaleSetting;
    logAllowed: boolean;
    onchange: (setting: ScaleSetting) => void;
  }

  let { axis, setting, logAllowed, onchange }: Props = $props();
  // Holds ends that make no scale yet, as while both are being moved past each other.
  let draft = $derived(setting);
  const problem = $derived(scaleProblem(draft));

  function edit(change: ScaleSetting): void {
    draft = { ...draft, ...change };
    if (!problem) onchange(draft);
  }
</script>

<fieldset>
  <legend>{axis.label}</legend>
  {#each [['min', 'From'], ['max', 'To']] as const as [end, label] (end)}
    <AxisField
      {label}
      {axis}
      value={draft[end]}
      placeholder="auto"
      problem={end === 'min' ? problem : undefined}
      onchange={(value) => edit({ [end]: value })}
      onclear={() => edit({ [end]: undefined })}
    />
  {/each}
  {#if logAllowed}
    <div><Checkbox label="Logarithmic" checked={draft.log ?? false} onchange={(log) => edit({ log })} /></div>
  {/if}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: 1fr 1fr 8rem;
    align-items: start;
    gap: var(--space-2);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 var(--space-1);
    font-weight: 500;
  }
  div {
    padding-top: 1.6rem;
  }
</style>
