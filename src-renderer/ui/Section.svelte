<!-- A group in a side panel. It folds, and remembers whether it was folded. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { z } from '../../src-shared/design/zod.ts';
  import { app } from '../state/app.svelte.ts';

  interface Props {
    title: string;
    /** Stands beside the title: a count, say. */
    note?: string;
    /** Whether it can be folded. One that may hold a field with an error cannot. */
    folds?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, note, folds = false, actions, children }: Props = $props();
  const folded = app.settings.setting(() => `folded ${title}`, z.boolean(), false);
</script>

<section aria-label={title}>
  <header>
    <h2>
      {#if folds}
        <button type="button" aria-expanded={!folded.value} onclick={() => (folded.value = !folded.value)}>
          {title}<ChevronRight />
        </button>
      {:else}{title}{/if}
    </h2>
    <span class="muted small truncate">{note}</span>
    {@render actions?.()}
  </header>
  {#if !folded.value}<div class="stack">{@render children()}</div>{/if}
</section>

<style>
  section {
    --control-height: 1.85rem;
    flex: none;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--border);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 2.1rem;
    margin-right: calc(-1 * var(--space-1));
  }
  h2 {
    color: var(--text-muted);
    font-size: 0.8rem;
    letter-spacing: 0.05em;
    text-transform: uppercase;
    white-space: nowrap;
  }
  span {
    flex: 1;
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.1rem;
    height: var(--control-height);
    padding: 0;
    border: 0;
    background: none;
    letter-spacing: inherit;
    text-transform: inherit;
    cursor: pointer;
  }
  button :global(svg) {
    width: 0.95rem;
  }
  [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  div {
    gap: 0.25rem;
  }
  div:has(> :global(*)) {
    padding-bottom: var(--space-2);
  }
</style>
