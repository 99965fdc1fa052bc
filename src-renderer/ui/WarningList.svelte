<script lang="ts">
  import type { Warning } from '../../src-shared/design/errors.ts';
  import Callout from './Callout.svelte';
  import { inWords } from './format.ts';

  let { warnings }: { warnings: readonly (Warning | string)[] } = $props();
</script>

{#if warnings.length > 0}
  <ul aria-label="Warnings">
    {#each warnings as warning, index (index)}
      <li>
        <Callout tone="warning" message={inWords(typeof warning === 'string' ? warning : warning.message)} />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 2px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
