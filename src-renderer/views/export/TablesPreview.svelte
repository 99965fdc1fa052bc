<script lang="ts">
  import type { Cell, Preview } from '../../../src-main/exports/formats.ts';
  import { formatNumber } from '../../../src-shared/design/units.ts';
  import Select from '../../ui/Select.svelte';

  let { tables }: { tables: NonNullable<Preview['tables']> } = $props();
  let chosen = $state('');
  const table = $derived(tables.find(({ name }) => name === chosen) ?? tables[0]);
  const isNumeric = $derived(
    table.header.map((_, i) => table.rows.some((row) => typeof row[i] === 'number')),
  );

  const show = (cell: Cell): string =>
    typeof cell === 'number' ? (Number.isInteger(cell) ? String(cell) : formatNumber(cell, 8)) : (cell ?? '');
</script>

{#if tables.length > 1}
  <div class="margin">
    <Select
      label="Worksheet"
      options={tables.map(({ name }) => ({ value: name, label: name }))}
      value={table.name}
      onchange={(name) => (chosen = name)}
    />
  </div>
{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take the keyboard) -->
<div class="wide" role="region" aria-label="Preview" tabindex="0">
  <table aria-label={table.name}>
    <thead>
      <tr>
        {#each table.header as title, i (i)}<th class={{ figure: isNumeric[i] }}>{title}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row, index (index)}
        <tr>
          {#each table.header, i}<td class={{ figure: isNumeric[i], numeric: typeof row[i] === 'number' }}>
              {show(row[i])}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if table.rowCount > table.rows.length}
  <p class="margin muted small">The first {table.rows.length} of {table.rowCount} rows.</p>
{/if}

<style>
  .margin {
    max-width: 20rem;
    padding: var(--space-2) var(--space-3);
  }
  table {
    width: 100%;
  }
  .wide {
    overflow-x: auto;
  }
  th,
  td {
    white-space: normal;
  }
  td:not(.numeric) {
    min-width: 8rem;
    overflow-wrap: anywhere;
  }
  .figure {
    text-align: right;
  }
</style>
