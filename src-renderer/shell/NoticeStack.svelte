<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { app } from '../state/app.svelte.ts';
  import type { Notice } from '../state/notices.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';

  function act(notice: Notice): void {
    app.notices.dismiss(notice);
    notice.action?.run();
  }
</script>

<section class="stack" aria-label="Notices" aria-live="polite">
  {#each app.notices.shown as notice (notice)}
    <div>
      <Callout tone={notice.tone} message={notice.message}>
        {#snippet actions()}
          {#if notice.action}<Button onclick={() => act(notice)}>{notice.action.label}</Button>{/if}
          <Button icon={X} label="Dismiss" onclick={() => app.notices.dismiss(notice)} />
        {/snippet}
      </Callout>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    z-index: 10;
    bottom: var(--space-4);
    left: 50%;
    translate: -50%;
    max-width: 34rem;
    align-items: center;
    pointer-events: none;
  }
  div {
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }
</style>
