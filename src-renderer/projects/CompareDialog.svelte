<script lang="ts">
  import type { Revision } from '../../src-shared/project/project.ts';
  import type { JobOutput } from '../api/index.ts';
  import { figuresOf, NO_FIGURES, worstLevel } from '../headline/figures.ts';
  import { headline } from '../headline/headline.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import { LiveJob } from '../state/live-job.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { formatDate, NO_VALUE } from '../ui/format.ts';
  import type { Column } from '../ui/types.ts';
  import WarningList from '../ui/WarningList.svelte';
  import { differences, type Difference } from './differences.ts';

  let { revision, onclose }: { revision: Revision; onclose: () => void } = $props();
  const earlier = new LiveJob('headline', () => ({
    design: revision.file,
    model: app.modelChoice,
    target: app.target,
  }));
  const changes = $derived(differences(revision.file, app.file, app.lengthUnit));

  const LABELS = ['Model', ...NO_FIGURES.map(({ label }) => label), 'Target'];

  function summarize(result: JobOutput<'headline'> | undefined): string[] {
    if (!result) return LABELS.map(() => NO_VALUE);
    const { analysis, verdict } = result;
    return [
      analysis.model,
      ...figuresOf(analysis).map(
        ({ label, value, unit, detail }) => `${value} ${unit} ${label === 'Match' ? detail : ''}`,
      ),
      verdict
        ? `${verdict.passes ? 'Pass' : 'Fail'}, worst ${worstLevel(verdict, app.target.limit)} dB`
        : NO_VALUE,
    ];
  }

  const results = $derived.by(() => {
    const [before, after] = [earlier, headline].map((job) =>
      summarize(job.pending || job.error ? undefined : job.value),
    );
    return LABELS.map((label, index) => ({ label, before: before[index], after: after[index] }));
  });
  const columns = (header: string): Column<Difference>[] => [
    { header, text: ({ label }) => label },
    { header: 'Revision', numeric: true, text: ({ before }) => before },
    { header: 'Current design', numeric: true, text: ({ after }) => after },
  ];

  function restore(): void {
    app.designs.restoreRevision(revision);
    onclose();
  }
</script>

<Dialog title={revision.name} width="42rem" {onclose}>
  <p class="muted">Saved {formatDate(revision.createdAt)}</p>
  <div class="tables stack">
    {#if changes.length > 0}
      <DataTable label="What differs" columns={columns('What differs')} rows={changes} />
    {:else}
      <Callout message="The current design is the same as this revision." />
    {/if}
    <DataTable label="Results" columns={columns('Result')} rows={results} />
  </div>
  {#if earlier.error}<Callout tone="bad" message="The revision has no result. {earlier.error}" />{/if}
  <WarningList warnings={earlier.value?.warnings.map(({ message }) => `Revision: ${message}`) ?? []} />
  {#snippet footer()}
    <Button onclick={onclose}>Keep the current design</Button>
    <Button variant="primary" disabled={changes.length === 0} onclick={restore}>Restore</Button>
  {/snippet}
</Dialog>

<style>
  .tables :global(table) {
    table-layout: fixed;
  }
  .tables :global(td) {
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
