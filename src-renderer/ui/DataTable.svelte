<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import type { Column } from './types.ts';

  interface Props {
    /** Names the table for a screen reader. */
    label: string;
    columns: readonly Column<Row>[];
    rows: readonly Row[];
    highlighted?: (row: Row) => boolean;
    /** Buttons at the end of each row. */
    actions?: Snippet<[Row]>;
  }

  let { label, columns, rows, highlighted, actions }: Props = $props();
  let order = $state<{ column: number; sign: 1 | -1 }>();

  const sorted = $derived.by(() => {
    const sortBy = order && columns[order.column]?.sortBy;
    if (!order || !sortBy) return rows;
    const { sign } = order;
    return rows.toSorted((first, second) => {
      const [a, b] = [sortBy(first), sortBy(second)];
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      if (typeof a === 'string') return sign * a.localeCompare(String(b), undefined, { numeric: true });
      return a === b ? 0 : sign * (a - Number(b));
    });
  });

  const sortOn = (column: number): void =>
    void (order = { column, sign: order?.column === column && order.sign === 1 ? -1 : 1 });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must take the keyboard) -->
<div tabindex="0" role="group" aria-label={label}>
  <table aria-label={label}>
    <thead>
      <tr>
        {#each columns as { header, numeric, sortBy }, index (index)}
          {@const sign = order?.column === index ? order.sign : 0}
          <th
            scope="col"
            class={{ numeric }}
            aria-sort={sign ? (sign > 0 ? 'ascending' : 'descending') : null}
          >
            {#if sortBy}
              <button type="button" onclick={() => sortOn(index)}>{header}</button>
            {:else}{header}{/if}
          </th>
        {/each}
        {#if actions}<th scope="col"><span class="visually-hidden">Actions</span></th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each sorted as row, index (index)}
        <tr class={{ highlighted: highlighted?.(row) }}>
          {#each columns as { text, numeric, tone }, column (column)}
            <td class={{ numeric }} data-tone={tone?.(row)}>{text(row)}</td>
          {/each}
          {#if actions}<td class="numeric actions">{@render actions(row)}</td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    position: relative;
    overflow: auto;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface);
    white-space: normal;
  }
  td:not(.numeric) {
    max-width: 24rem;
    overflow-wrap: break-word;
  }
  td[data-tone] {
    color: var(--tone);
    font-weight: 500;
  }
  .actions {
    padding-block: 0.1rem;
  }
  .highlighted {
    background: var(--accent-soft);
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    text-align: inherit;
    cursor: pointer;
  }
  button:hover,
  [aria-sort] button {
    color: var(--accent);
  }
  [aria-sort='ascending'] button::after {
    content: '\a0↑';
  }
  [aria-sort='descending'] button::after {
    content: '\a0↓';
  }
</style>
