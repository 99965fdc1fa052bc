<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Format } from '../../../src-main/exports/formats.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import View from '../../ui/View.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { ExportState, FORMAT_WORDS } from './export-state.svelte.ts';
  import ExportSettings from './ExportSettings.svelte';
  import FilePreview from './FilePreview.svelte';

  const exporter = new ExportState();
  const { job } = exporter;
  const formats = Object.entries(FORMAT_WORDS).map(([value, { label }]) => ({
    value: value as Format,
    label,
  }));
  const shown = $derived(job.input?.format === exporter.format.value ? job.value : undefined);
</script>

<View>
  {#snippet toolbar()}
    <Segmented label="Format" options={formats} bind:value={exporter.format.value} />
    <span class="action">
      <Button variant="primary" icon={Download} disabled={!exporter.canSave} onclick={() => exporter.save()}>
        Save .{exporter.format.value}
      </Button>
    </span>
  {/snippet}

  {#if exporter.hasResponse}<ExportSettings {exporter} />{/if}
  {#if exporter.spanProblem}
    <Callout tone="warning" message={exporter.spanProblem} />
  {:else if job.error}
    <Callout tone="bad" message={job.error}>
      {#snippet actions()}<Button onclick={() => job.retry()}>Try again</Button>{/snippet}
    </Callout>
  {:else if job.pending && !shown}
    <JobProgress
      label="Preparing the file"
      fraction={job.fraction}
      oncancel={() => job.cancel('Cancelled')}
    />
  {/if}
  {#if shown}
    <WarningList warnings={shown.warnings} />
    <Panel title={FORMAT_WORDS[exporter.format.value].title} subtitle={shown.summary} stale={job.stale} flush>
      <FilePreview preview={shown.preview} />
    </Panel>
  {/if}
</View>

<style>
  .action {
    margin-left: auto;
  }
</style>
