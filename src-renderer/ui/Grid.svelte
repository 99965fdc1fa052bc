<!-- Equal columns of panels, fields or figures, as many as fit. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The narrowest column. */
    min?: string;
    grow?: boolean;
    children: Snippet;
  }

  let { min = '24rem', grow = false, children }: Props = $props();
</script>

<div class={{ grow }} style:--min={min}>{@render children()}</div>

<style>
  div {
    display: grid;
    flex: none;
    grid-template-columns: repeat(auto-fit, minmax(min(var(--min), 100%), 1fr));
    gap: var(--space-2);
  }
  .grow {
    flex: 1 0 auto;
    grid-auto-rows: minmax(18rem, 1fr);
  }
</style>
