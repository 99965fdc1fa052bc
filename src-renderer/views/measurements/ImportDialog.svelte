<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { count } from '../../ui/format.ts';
  import FilePreview from './FilePreview.svelte';
  import { importQueue as queue } from './import-queue.svelte.ts';
  import type { PendingFile } from './pending-file.svelte.ts';

  let { shown }: { shown: PendingFile } = $props();

  const isCorrection = $derived(queue.files.every(({ replaces }) => replaces));
  const waiting = $derived(queue.files.filter(({ refusal }) => refusal).length);
</script>

<Dialog
  title={isCorrection ? 'Correct the reading' : 'Import measurements'}
  width={queue.files.length > 1 ? '76rem' : '58rem'}
  onclose={() => queue.clear()}
>
  <div class="panes">
    {#if queue.files.length > 1}
      <ul aria-label="Files">
        {#each queue.files as pending (pending)}
          {@const { text, tone } = queue.statusOf(pending)}
          <li class={{ shown: pending === shown }}>
            <button type="button" aria-current={pending === shown} onclick={() => (queue.shown = pending)}>
              <span class="truncate" title={pending.file.name}>{pending.file.name}</span>
              <Badge {tone}>{text}</Badge>
            </button>
            <Button icon={X} label="Leave out {pending.file.name}" onclick={() => queue.remove(pending)} />
          </li>
        {/each}
      </ul>
    {/if}
    {#key shown}<FilePreview pending={shown} />{/key}
  </div>
  {#snippet footer()}
    <p class="muted" role="status">
      {#if waiting > 0 && queue.ready.length > 0}{count(waiting, 'file')} cannot be read yet and will stay here.{/if}
    </p>
    <Button onclick={() => queue.clear()}>Cancel</Button>
    <Button variant="primary" disabled={queue.busy || queue.ready.length === 0} onclick={() => queue.save()}>
      {isCorrection ? 'Apply' : `Import ${count(queue.ready.length, 'file')}`}
    </Button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: flex;
    gap: var(--space-4);
    height: min(44rem, 100vh - 14rem);
  }
  ul {
    flex: 0 0 19rem;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  li,
  li > button {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--surface-hover);
  }
  li.shown {
    background: var(--accent-soft);
  }
  li > button {
    flex: 1;
    justify-content: space-between;
    gap: var(--space-2);
    min-width: 0;
    padding: 0.45rem var(--space-2);
    border: 0;
    background: none;
    cursor: pointer;
  }
  p {
    flex: 1;
  }
</style>
