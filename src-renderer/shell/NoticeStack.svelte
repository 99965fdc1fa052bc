<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { app } from '../state/app.svelte.ts';
  import type { Notice } from '../state/notices.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';

  /** A dialog lies in the top layer, where only what enters later can cover it. */
  function raise(stack: HTMLElement): (() => void) | undefined {
    if (app.notices.shown.length === 0 || !document.querySelector('dialog[open]')) return undefined;
    stack.showPopover();
    return () => stack.hidePopover();
  }

  function act(notice: Notice): void {
    app.notices.dismiss(notice);
    notice.action?.run();
  }
</script>

<section class="stack" aria-label="Notices" aria-live="polite" popover="manual" {@attach raise}>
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
    inset: auto auto var(--space-4) 50%;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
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
