<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import { fixed, megahertz, NO_VALUE } from '../ui/format.ts';
  import Stat from '../ui/Stat.svelte';
  import { figuresOf, NO_FIGURES, worstLevel } from './figures.ts';
  import { headline } from './headline.svelte.ts';
  import ModelLine from './ModelLine.svelte';

  const figures = $derived(headline.value ? figuresOf(headline.value.analysis) : NO_FIGURES);
  const verdict = $derived(headline.value?.verdict);
  const limit = $derived((headline.input?.target ?? app.target).limit);
</script>

<section aria-label="Headline" aria-busy={headline.pending}>
  <div class={['figures', { stale: headline.stale }]}>
    {#each figures as figure (figure.label)}<Stat {...figure} />{/each}
    <div class="verdict" data-tone={verdict ? (verdict.passes ? 'good' : 'bad') : 'neutral'}>
      {#if verdict}
        <Stat
          label="Verdict"
          value={verdict.passes ? 'Pass' : 'Fail'}
          tone={verdict.passes ? 'good' : 'bad'}
          detail="worst {worstLevel(verdict, limit)} dB"
          title="The highest S11 in the target band is at {megahertz(
            verdict.frequency,
          )} MHz. The limit is {fixed(limit, 1)} dB"
        />
      {:else}
        <Stat label="Verdict" value={NO_VALUE} detail={app.target.band ? 'not judged' : 'no target band'} />
      {/if}
    </div>
  </div>
  <ModelLine />
</section>

<style>
  section {
    flex: none;
    padding: var(--space-1) var(--space-2) var(--space-1) 1.25rem;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .figures {
    display: grid;
    grid-template-columns: 1.25fr 1.2fr 1.3fr 1.05fr 0.9fr 1.25fr;
    align-items: center;
    gap: var(--space-2);
    max-width: 72rem;
  }
  .figures :global(p) {
    min-height: 1.4em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .verdict {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }
</style>
