<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    subtitle?: string;
    actions?: Snippet;
    /** Takes the height that is left in a view, as a chart should. */
    grow?: boolean;
    /** No padding, as a table wants. */
    flush?: boolean;
    stale?: boolean;
    children: Snippet;
  }

  let { title, subtitle, actions, grow = false, flush = false, stale = false, children }: Props = $props();
</script>

<section class={{ grow }}>
  {#if title || actions}
    <header>
      {#if title}<h2>{title}</h2>{/if}
      <p class="muted small">{subtitle}</p>
      {@render actions?.()}
    </header>
  {/if}
  <div class={['body', 'stack', { flush, stale }]}>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--surface);
  }
  .grow {
    flex: 1 0 18rem;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-2);
    min-height: 2.6rem;
    padding: var(--space-1) var(--space-3) 0;
  }
  h2 {
    overflow-wrap: anywhere;
  }
  p {
    flex: 1;
  }
  .body {
    flex: 1;
    min-height: 0;
    padding: var(--space-3);
  }
  header + .body {
    padding-top: var(--space-1);
  }
  .body.flush {
    padding: 0 var(--space-1) var(--space-1);
  }
</style>
