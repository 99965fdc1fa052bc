<!-- The progress of a slow sweep, or why it has stopped. It lies over the chart, which so keeps its size. -->
<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import type { Sweep } from './sweep.svelte.ts';

  let { sweep }: { sweep: Sweep } = $props();
</script>

{#if sweep.progress !== undefined}
  <div><JobProgress label="Sweeping" fraction={sweep.progress} oncancel={() => sweep.jobs.cancel()} /></div>
{:else if sweep.errors.length > 0}
  <div>
    <p role="alert">{sweep.errors.join(' ')}</p>
    <Button onclick={() => sweep.jobs.retry()}>Try again</Button>
  </div>
{/if}

<style>
  div {
    position: absolute;
    top: 3rem;
    right: var(--space-4);
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 80%;
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
