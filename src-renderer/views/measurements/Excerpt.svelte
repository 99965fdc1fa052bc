<!-- The file's first rows, with the columns in use marked. -->
<script lang="ts">
  import type { Understanding } from '../../../src-shared/measurement/read/reading.ts';

  let { understood }: { understood: Understanding } = $props();
  const { headers, excerpt, settings } = $derived(understood);
  const isUsed = (index: number): boolean => settings.columns?.includes(index + 1) ?? false;
  /** Numbered where the user chooses among them. */
  const nameOf = (header: string, index: number): string =>
    'columns' in settings ? [index + 1, header].filter(Boolean).join(': ') : header;
</script>

{#if excerpt.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take the keyboard) -->
  <div tabindex="0" role="group" aria-label="First rows">
    <table class="small">
      <caption class="muted">First rows</caption>
      {#if headers.length > 0}
        <thead>
          <tr>
            {#each headers as header, index (index)}
              <th scope="col" class={{ used: isUsed(index) }}>{nameOf(header, index)}</th>
            {/each}
          </tr>
        </thead>
      {/if}
      <tbody>
        {#each excerpt as cells, row (row)}
          <tr>
            {#each cells as cell, index (index)}<td class={{ used: isUsed(index) }}>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  div {
    flex: 2 1 0;
    align-self: start;
    min-width: 0;
    overflow: auto;
  }
  caption {
    padding-bottom: var(--space-1);
    text-align: left;
  }
  td {
    white-space: nowrap;
  }
  .used {
    background: var(--accent-soft);
    color: var(--text);
  }
</style>
