<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Button from '../../ui/Button.svelte';
  import { chooseFiles } from '../../ui/choose-files.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import View from '../../ui/View.svelte';
  import { importFiles, importQueue, importText } from './import-queue.svelte.ts';
  import ImportDialog from './ImportDialog.svelte';
  import MeasurementDetails from './MeasurementDetails.svelte';
  import MeasurementList from './MeasurementList.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import { selection } from './selection.svelte.ts';

  let pasting = $state(false);

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (!clipboardData || (target instanceof Element && target.closest('input, textarea'))) return;
    // A spreadsheet also offers a picture of the copied cells, so text comes first.
    const text = clipboardData.getData('text/plain');
    if (/\d\s*\n|\t/.test(text) || clipboardData.files.length === 0) {
      if (text.trim() !== '') importText(text);
    } else importFiles([...clipboardData.files]);
  }
</script>

<svelte:document {onpaste} />

{#snippet buttons()}
  <Button
    variant="primary"
    icon={FileUp}
    onclick={async () => importFiles(await chooseFiles({ multiple: true }))}
  >
    Import files…
  </Button>
  <Button icon={ClipboardPaste} onclick={() => (pasting = true)}>Paste…</Button>
{/snippet}

{#if selection.measurement}
  <View>
    {#snippet toolbar()}
      {@render buttons()}
    {/snippet}
    <MeasurementList />
    {#key selection.measurement.id}<MeasurementDetails measurement={selection.measurement} />{/key}
  </View>
{:else}
  <View>
    <EmptyState
      icon={FileUp}
      title="No measurements yet"
      message="Drop your analyser’s files here: Touchstone, CITIfile, CSV or text. A table of resonant frequency against gap can also be an xlsx workbook, or pasted from a spreadsheet."
    >
      <div class="row">{@render buttons()}</div>
    </EmptyState>
  </View>
{/if}

{#if pasting}<PasteDialog onclose={() => (pasting = false)} />{/if}
{#if importQueue.shown}<ImportDialog shown={importQueue.shown} />{/if}
