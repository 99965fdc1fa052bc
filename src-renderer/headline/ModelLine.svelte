<!-- The model in use, and all that qualifies its numbers. One line, so that the charts below never jump. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { MODEL_CHOICES, resolveModel, type ModelChoice } from '../../src-shared/walls/wall.ts';
  import { app } from '../state/app.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { count, sentence } from '../ui/format.ts';
  import Popover from '../ui/Popover.svelte';
  import Select from '../ui/Select.svelte';
  import WarningList from '../ui/WarningList.svelte';
  import { headline } from './headline.svelte.ts';

  const ABOUT = {
    cavity: 'The paper’s approximation, for comparison.',
    spectral: 'Full-wave wall, for a wide board and a thin patch.',
    fem: 'Finite elements: sees the board’s edge, copper and standoff.',
  };

  const labelOf = (choice: ModelChoice): string =>
    choice === 'auto' ? `auto: ${resolveModel(app.design, choice)}` : choice;
  const choices = $derived(MODEL_CHOICES.map((value) => ({ value, label: labelOf(value) })));
  const { editor } = app;
  const unjudged = $derived(headline.value?.unjudged);
  const warnings = $derived([
    ...(unjudged ? [`The target cannot be judged: ${unjudged}.`] : []),
    ...(headline.value?.warnings.map(({ message }) => message) ?? []),
  ]);
</script>

<div class="line small">
  <span class="muted" aria-hidden="true">Model</span>
  <Select
    label="Model"
    hideLabel
    width="9rem"
    value={app.modelChoice}
    options={choices}
    onchange={(model) => app.designs.setModel(model)}
  />
  {#if editor.invalid}
    <Badge tone="bad">Stale</Badge>
    <p class="truncate">{editor.invalidLabel} is invalid. These are the last good results.</p>
    <Button onclick={() => editor.revert()}>Revert</Button>
  {:else if headline.error}
    <Badge tone="bad">{headline.value ? 'Stale' : 'No result'}</Badge>
    <p class="truncate" role="alert" title={headline.error}>{headline.error}</p>
    <Popover label="Why there is no result" text="Details">
      <Callout tone="bad" message={headline.error} />
    </Popover>
    <Button onclick={() => headline.retry()}>Try again</Button>
  {:else if headline.slow}
    <Badge tone="info">{headline.value ? 'Refining…' : 'Solving…'}</Badge>
    <p class="truncate muted">{headline.value ? 'The numbers are from before the last edit.' : ''}</p>
  {:else if warnings.length > 0}
    <p class="truncate warning" title={warnings.map(sentence).join('\n\n')}>{sentence(warnings[0])}</p>
    <span class="warning">
      <Popover label="Warnings" icon={TriangleAlert} text={count(warnings.length, 'warning')}>
        <WarningList {warnings} />
      </Popover>
    </span>
  {:else}
    <p class="truncate muted">{ABOUT[app.model]}</p>
  {/if}
</div>

<style>
  .line {
    --control-height: 1.7rem;
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin: var(--space-1) 0 0.1rem;
  }
  .line > :global(.field) {
    flex: none;
  }
  p {
    flex: 1;
  }
  .warning {
    color: var(--warning);
  }
  .warning > :global(button) {
    border-color: transparent;
    background: var(--warning-soft);
  }
  span {
    display: flex;
  }
</style>
