<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo from '@lucide/svelte/icons/undo-2';
  import logo from '../../resources/icons/icon.svg';
  import { shortcutOf } from '../api/index.ts';
  import { app } from '../state/app.svelte.ts';
  import { runningJobs } from '../state/long-job.svelte.ts';
  import { designName } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { run } from './commands.ts';

  let { inMemory }: { inMemory: boolean } = $props();
  const { history, saves } = app.workspace;
  const UNITS = (['mm', 'mil'] as const).map((value) => ({ value, label: value }));
  const undoes = $derived(app.editor.invalid ? 'the invalid value' : history.nextUndo?.label);
  const isAtRisk = $derived(inMemory || saves.failure !== undefined || app.editor.invalid);
</script>

<div class="bar">
  <span class="brand"><img src={logo} alt="" />Roundel</span>
  {#if app.project.id}<span class="muted truncate name">{app.project.name}</span>{/if}
  {#if app.designId}<span class="muted" aria-hidden="true">/</span>{/if}
  <h1 class="truncate name">
    {app.designId ? designName(app.stored) : ''}<span class="visually-hidden"> in Roundel</span>
  </h1>
  <span class={['saved', 'small', isAtRisk ? 'at-risk' : 'muted', { waiting: !isAtRisk && !saves.settled }]}>
    {isAtRisk ? 'Not saved' : saves.settled ? 'Saved' : 'Saving'}
  </span>
  <div class="jobs" role="group" aria-label="Running jobs">
    {#each runningJobs as job (job)}
      <JobProgress label={job.label} fraction={job.fraction} oncancel={() => job.cancel()} />
    {/each}
  </div>
  <span class="buttons">
    <Button
      icon={Undo}
      label="Undo"
      title="Undo {undoes ?? ''} ({shortcutOf('undo')})"
      disabled={!undoes}
      onclick={() => run('undo')}
    />
    <Button
      icon={Redo}
      label="Redo"
      title="Redo {history.nextRedo?.label ?? ''} ({shortcutOf('redo')})"
      disabled={!history.nextRedo}
      onclick={() => run('redo')}
    />
  </span>
  <Segmented label="Unit of length" options={UNITS} bind:value={app.units.value} />
  <span class="buttons">
    <Button
      icon={app.dark ? Sun : Moon}
      label={app.dark ? 'Light theme' : 'Dark theme'}
      onclick={() => run('toggleTheme')}
    />
    <Button icon={Keyboard} label="Keyboard shortcuts" onclick={() => run('showShortcuts')} />
  </span>
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 2.9rem;
    padding: 0 var(--space-2) 0 var(--space-3);
  }
  .brand {
    display: flex;
    flex: 0 0 calc(var(--tree-width) - var(--space-2));
    align-items: center;
    gap: var(--space-2);
    font-size: 1.1rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  img {
    width: 1.7rem;
  }
  .name {
    position: relative;
    max-width: 24rem;
  }
  .saved {
    flex: 0 0 5.5rem;
    padding-left: var(--space-2);
    white-space: nowrap;
  }
  /* A write takes milliseconds, and the word must not flicker with a slider: it shows only if one takes long. */
  .waiting {
    animation: appear 0.4s step-end;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  /* What is being typed is not saved yet. */
  :global(.window:has(> aside [data-applied='false'])) .saved:not(.at-risk) {
    visibility: hidden;
  }
  .at-risk {
    color: var(--bad);
    font-weight: 600;
  }
  .jobs {
    display: flex;
    flex: 1 1 auto;
    justify-content: end;
    gap: var(--space-3);
    min-width: 0;
  }
  .buttons {
    display: flex;
  }
</style>
