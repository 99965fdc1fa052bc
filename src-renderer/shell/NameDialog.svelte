<script lang="ts">
  import { MAX_NAME_LENGTH } from '../../src-shared/design/design-file.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { NameRequest } from './dialogs.svelte.ts';

  let { request, onclose }: { request: NameRequest; onclose: () => void } = $props();
  let name = $derived(request.name);

  function onsubmit(): void {
    request.accept(name.trim());
    onclose();
  }
</script>

<Dialog title={request.title} width="26rem" {onclose} {onsubmit}>
  <TextField label="Name" maxlength={MAX_NAME_LENGTH} bind:value={name} />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={name.trim() === ''}>{request.action}</Button>
  {/snippet}
</Dialog>
