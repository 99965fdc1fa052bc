<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import { sentence } from '../../ui/format.ts';
  import WarningList from '../../ui/WarningList.svelte';
  import ConditionFields from './ConditionFields.svelte';
  import DataChart from './DataChart.svelte';
  import { dipText, extentText } from './describe.ts';
  import Excerpt from './Excerpt.svelte';
  import { importQueue as queue } from './import-queue.svelte.ts';
  import OptionFields from './OptionFields.svelte';
  import type { PendingFile } from './pending-file.svelte.ts';

  let { pending }: { pending: PendingFile } = $props();

  const { result, reading, refusal } = $derived(pending);
  const twin = $derived(queue.twinOf(pending));
  const isCorrected = $derived(Object.keys(pending.options).length > 0);
  const othersAsk = $derived(queue.files.some((other) => other !== pending && other.refusal?.option));
  const summary = $derived(
    [
      result?.understood.fileType,
      reading && extentText(reading.data),
      reading?.data.kind === 'trace' && `lowest sample ${dipText(reading.data)}`,
    ].filter(Boolean),
  );
</script>

<section class="stack" aria-label="Preview" aria-busy={pending.busy}>
  <header>
    <h3 class="truncate">{pending.file.name}</h3>
    <p class="muted small">{result ? summary.join(' · ') : 'Reading…'}</p>
  </header>
  {#if pending.saveProblem}<Callout tone="bad" message={pending.saveProblem} />{/if}
  {#if refusal}<Callout tone={refusal.option ? 'warning' : 'bad'} message={sentence(refusal.problem)} />{/if}
  {#if twin !== undefined && !pending.wantedTwice}
    <Callout message="This is the same file as “{twin}”, so it will be left out.">
      {#snippet actions()}
        <Button onclick={() => (pending.wantedTwice = true)}>Import it again</Button>
      {/snippet}
    </Callout>
  {/if}
  <WarningList warnings={reading?.warnings ?? []} />
  {#if result}
    <OptionFields {pending} understood={result.understood} />
    {#if isCorrected}
      <div class="row">
        <Button onclick={() => pending.setOptions({})}>Undo my corrections</Button>
        {#if reading && othersAsk}
          <Button onclick={() => queue.shareOptions(pending)}>Answer the same for the other files</Button>
        {/if}
      </div>
    {/if}
    {#if reading}
      <ConditionFields
        conditions={pending.conditions}
        hasGap={reading.data.kind !== 'table'}
        onchange={(change) => (pending.conditions = { ...pending.conditions, ...change })}
      />
    {/if}
    <div class="data">
      <Excerpt understood={result.understood} />
      {#if reading && reading.data.kind !== 'no-reflection'}
        <div class="chart"><DataChart id="measurements/preview" title="As read" data={reading.data} /></div>
      {/if}
    </div>
  {/if}
</section>

<style>
  section {
    position: relative;
    flex: 1;
    gap: var(--space-3);
    overflow: auto;
  }
  section > :global(*) {
    flex-shrink: 0;
  }
  .data {
    display: flex;
    flex-grow: 1;
    gap: var(--space-3);
  }
  .chart {
    display: grid;
    flex: 3 1 0;
    min-width: 0;
    min-height: 17rem;
  }
</style>
