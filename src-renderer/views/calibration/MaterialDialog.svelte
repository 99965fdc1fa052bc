<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_NAME_LENGTH, type DesignFile } from '../../../src-shared/design/design-file.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextField from '../../ui/TextField.svelte';

  let { file, onclose }: { file: DesignFile; onclose: () => void } = $props();
  const { material, eps_r, tan_delta, tcdk_ppm_per_c, thickness_mm } = $derived(file.substrate);
  let typed = $state(untrack(() => `${material ?? 'Laminate'}, calibrated`.slice(0, MAX_NAME_LENGTH)));
  const name = $derived(typed.trim());
  const replaces = $derived(app.materials.all.some((other) => other.name === name));

  function save(): void {
    if (name === '') return;
    app.materials.save({ name, eps_r, tan_delta, tcdk_ppm_per_c, thicknesses_mm: [thickness_mm] });
    app.notices.show(`Saved the material “${name}”.`, 'good');
    onclose();
  }
</script>

<Dialog title="Save as material" {onclose} onsubmit={save}>
  <TextField
    label="Name"
    maxlength={MAX_NAME_LENGTH}
    required
    hint={replaces ? 'This replaces the material of that name.' : undefined}
    bind:value={typed}
  />
  <p class="muted">
    εr {eps_r} and tan δ {tan_delta}. They hold for this batch and thickness, near the measured frequency.
  </p>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={name === ''}>Save</Button>
  {/snippet}
</Dialog>
