<script lang="ts">
  import { gapOf } from '../../../src-shared/measurement/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { dipText, extentText, gapText } from './describe.ts';
  import { selection } from './selection.svelte.ts';
</script>

<Panel flush>
  <div>
    <table aria-label="Measurements">
      <thead>
        <tr>
          <th scope="col">File</th>
          <th scope="col" class="numeric">Gap</th>
          <th scope="col">Data</th>
          <th scope="col" class="numeric">Lowest sample</th>
          <th scope="col">Sample</th>
        </tr>
      </thead>
      <tbody>
        {#each app.project.measurements as { id, fileName, data, conditions } (id)}
          {@const shown = id === selection.measurement?.id}
          <tr class={{ shown }}>
            <th scope="row">
              <button
                type="button"
                class="truncate"
                aria-current={shown}
                title={fileName}
                onclick={() => (selection.id = id)}
              >
                {fileName}
              </button>
            </th>
            <td class="numeric">
              {#if data.kind === 'trace' && conditions.gap_mm === null}
                <Badge tone="warning">not set</Badge>
              {:else}{gapText(gapOf(conditions), app.lengthUnit)}{/if}
            </td>
            <td>{extentText(data)}</td>
            <td class="numeric">{dipText(data)}</td>
            <td class="truncate">{conditions.sample}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</Panel>

<style>
  div {
    max-height: 13.5rem;
    overflow: auto;
  }
  thead th {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
  }
  tbody tr {
    position: relative;
  }
  tbody tr:hover {
    background: var(--surface-hover);
  }
  tbody tr.shown {
    background: var(--accent-soft);
  }
  td.truncate {
    max-width: 9rem;
  }
  button {
    display: block;
    max-width: 16rem;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 500;
    cursor: pointer;
  }
  /* The whole row selects. */
  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
</style>
