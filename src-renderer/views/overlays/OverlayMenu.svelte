<!-- Chooses the measurements, designs and revisions that are drawn beside the open design. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Popover from '../../ui/Popover.svelte';
  import { overlays } from './overlays.svelte.ts';

  const groups = $derived(new Set(overlays.choices.map(({ group }) => group)));
</script>

<Popover label="Overlays" text="Overlays" icon={Layers}>
  <div class="stack">
    {#each groups as group (group)}
      <fieldset>
        <legend class="muted small">{group}</legend>
        {#each overlays.choices.filter((choice) => choice.group === group) as { id, label } (id)}
          <Checkbox {label} checked={overlays.isShown(id)} onchange={(shown) => overlays.show(id, shown)} />
        {/each}
      </fieldset>
    {:else}
      <p class="muted">The project’s other designs, revisions and measurements will be listed here.</p>
    {/each}
    <div class="row">
      <Button onclick={overlays.pin}>Pin this design</Button>
      <Button disabled={overlays.pinCount === 0} onclick={() => overlays.clearPins()}>Remove all pins</Button>
    </div>
  </div>
</Popover>

<style>
  .stack {
    max-width: 24rem;
    overflow-wrap: anywhere;
  }
  fieldset {
    display: grid;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
</style>
