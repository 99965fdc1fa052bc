<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './types.ts';

  let { tone = 'neutral', title, children }: { tone?: Tone; title?: string; children: Snippet } = $props();
</script>

<span data-tone={tone} {title}>{@render children()}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 0.3rem;
    width: fit-content;
    padding: 0.1rem 0.5rem;
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-small);
    font-weight: 550;
    white-space: nowrap;
  }
</style>
