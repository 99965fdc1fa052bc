<script lang="ts">
  import { MAX_POINTS } from '../../../src-main/exports/formats.ts';
  import { MAX_NAME_LENGTH } from '../../../src-shared/design/design-file.ts';
  import { app } from '../../state/app.svelte.ts';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { ExportState } from './export-state.svelte.ts';

  let { exporter }: { exporter: ExportState } = $props();
  const { paper, points, from, to, refused } = $derived(exporter);

  const PAPERS = [
    { value: 'a4', label: 'A4' },
    { value: 'letter', label: 'Letter' },
  ] as const;
</script>

<div class="row">
  {#each [{ label: 'From', end: from }, { label: 'To', end: to }] as { label, end } (label)}
    <QuantityField
      {label}
      quantity="frequency"
      unit="MHz"
      min={1e3}
      placeholder="auto"
      width="9rem"
      value={end.value}
      onchange={(value) => (end.value = value)}
      onclear={() => (end.value = null)}
      onproblem={(problem) => (refused[label] = problem)}
    />
  {/each}
  {#if exporter.isData}
    <QuantityField
      label="Points"
      quantity="number"
      unit=""
      integer
      min={2}
      max={MAX_POINTS}
      width="7rem"
      bind:value={points.value}
      onproblem={(problem) => (refused.Points = problem)}
    />
  {:else}
    <Select label="Paper" options={PAPERS} bind:value={paper.value} />
    <TextField
      label="Author"
      width="14rem"
      maxlength={MAX_NAME_LENGTH}
      value={app.project.author}
      onchange={(author) => app.projects.set('author', author, 'author')}
    />
  {/if}
</div>

<style>
  div {
    align-items: flex-start;
  }
</style>
