<!-- The offer of a first start. It stands beside the work, not in front of it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { z } from '../../src-shared/design/zod.ts';
  import { run } from '../shell/commands.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';

  const dismissed = app.settings.setting('welcomed', z.boolean(), false);
</script>

{#if !dismissed.value}
  <section class="stack small" aria-label="Getting started">
    <header>
      <h2>Getting started</h2>
      <Button icon={X} label="Hide “Getting started”" onclick={() => (dismissed.value = true)} />
    </header>
    <p>Move a slider to see what it does, or start from another antenna.</p>
    <Button onclick={() => run('showExamples')}>Examples…</Button>
    <Button onclick={() => run('newDesign')}>New design for a band…</Button>
  </section>
{/if}

<style>
  section {
    --control-height: 1.85rem;
    flex: none;
    gap: var(--space-1);
    margin: 0 var(--space-2) var(--space-2);
    padding: var(--space-1) var(--space-2) var(--space-2);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--accent-soft);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0 calc(-1 * var(--space-1)) calc(-1 * var(--space-1)) 0;
  }
</style>
