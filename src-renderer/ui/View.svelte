<!-- The frame of every view: a row of settings and actions above a scrolling column of panels. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { toolbar, children }: { toolbar?: Snippet; children: Snippet } = $props();
</script>

{#if toolbar}<div class="toolbar row">{@render toolbar()}</div>{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take the keyboard) -->
<div class="content stack" tabindex="0" role="group" aria-label="Contents of the view">
  {@render children()}
</div>

<style>
  .toolbar {
    align-items: end;
    padding: var(--space-2) var(--space-2) 0;
  }
  .toolbar > :global(.field) {
    width: 8.5rem;
  }
  .toolbar > :global(.field:has(select)) {
    width: auto;
    max-width: 18rem;
  }
  .content {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--space-2);
    overflow: auto;
  }
</style>
