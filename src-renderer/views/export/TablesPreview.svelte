<script lang="ts">
  import type { Cell, Preview } from '../../../src-main/exports/formats.ts';
  import { formatNumber } from '../../../src-shared/design/units.ts';
  import Segmented from '../../ui/Segmented.svelte';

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
    <Segmented
      label="Worksheet"
      options={tables.map(({ name }) => ({ value: name, label: name }))}
      value={table.name}
      onchange={(name) => (chosen = name)}
    />
  </div>
{/if}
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
{#if table.rowCount > table.rows.length}
  <p class="margin muted small">The first {table.rows.length} of {table.rowCount} rows.</p>
{/if}

<style>
  .margin {
    padding: var(--space-2) var(--space-3);
  }
  table {
    width: 100%;
  }
  th,
  td {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .figure {
    text-align: right;
  }
</style>
