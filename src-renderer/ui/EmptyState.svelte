<!-- What a view shows before it has anything to show: what it is for, and the first step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './types.ts';

  interface Props {
    title: string;
    message?: string;
    icon?: Icon;
    children?: Snippet;
  }

  let { title, message, icon: Glyph, children }: Props = $props();
</script>

<div class="empty stack">
  {#if Glyph}<span><Glyph /></span>{/if}
  <h2>{title}</h2>
  {#if message}<p class="muted">{message}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    flex: 1;
    align-items: center;
    justify-content: center;
    padding: var(--space-4);
    text-align: center;
  }
  span {
    display: flex;
    padding: var(--space-3);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  span :global(svg) {
    width: 1.6rem;
    height: 1.6rem;
  }
  h2 {
    font-size: 1.15rem;
  }
  p {
    max-width: 34rem;
  }
  .row {
    justify-content: center;
  }
</style>
