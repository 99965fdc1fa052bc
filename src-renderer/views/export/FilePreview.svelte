<script lang="ts">
  import type { Preview } from '../../../src-main/exports/formats.ts';
  import PagePreview from './PagePreview.svelte';
  import TablesPreview from './TablesPreview.svelte';

  let { preview }: { preview: Preview } = $props();
</script>

<div class="file">
  {#if preview.pages}
    <div class="desk">
      {#each preview.pages as page, index (index)}
        <PagePreview {page} label="Preview, page {index + 1} of {preview.pages.length}" />
      {/each}
    </div>
  {/if}
  {#if preview.tables}<TablesPreview tables={preview.tables} />{/if}
  {#if preview.text}<pre>{preview.text}</pre>{/if}
</div>

<style>
  .file {
    min-width: 0;
  }
  .desk {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-3);
    padding: var(--space-3);
    background: var(--surface-sunken);
  }
  pre {
    margin: 0;
    padding: var(--space-3);
    font: var(--text-small) / 1.5 var(--font-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
