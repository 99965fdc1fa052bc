<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { importText } from './import-queue.svelte.ts';

  const EXAMPLE = 'gap (mm)\tfrequency (MHz)\n5\t2496.7\n10\t2442.0\nopen\t2397.6';

  let { onclose }: { onclose: () => void } = $props();
  let text = $state('');

  function preview(): void {
    importText(text);
    onclose();
  }
</script>

<Dialog title="Paste a table or a trace" {onclose} onsubmit={preview}>
  <TextField
    label="Cells from a spreadsheet, with their headings"
    rows={12}
    placeholder={EXAMPLE}
    bind:value={text}
  />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={text.trim() === ''}>Preview</Button>
  {/snippet}
</Dialog>
