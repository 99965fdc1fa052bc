<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { changedSinceMeasured } from '../../../src-shared/studies/calibration/changed-since.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import View from '../../ui/View.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import AppliedCalibration from './AppliedCalibration.svelte';
  import { calibration } from './calibration.svelte.ts';
  import Comparison from './Comparison.svelte';
  import FitChoices from './FitChoices.svelte';
  import FitResult from './FitResult.svelte';
  import { addSimulatedBench } from './simulated-bench.ts';

  const PAGES = [
    { value: 'calibrate', label: 'Fit' },
    { value: 'compare', label: 'Errors of each model' },
  ] as const;

  const { job, page } = calibration;
  const isFitting = $derived(page.value === 'calibrate');
  const shown = $derived(isFitting ? calibration.chosen : calibration.compared);
  const missing = $derived(
    calibration.chosen.length === 0
      ? 'Tick a measurement.'
      : calibration.fit.length === 0
        ? 'Tick a parameter.'
        : '',
  );
</script>

{#if calibration.usable.length === 0}
  <View>
    <EmptyState
      icon={Crosshair}
      title="Fit the model to a prototype"
      message="A laminate’s permittivity is uncertain by about as much as the antenna’s bandwidth. Measure one board on the bench, fit the model to it, and predict it inside the equipment."
    >
      <Button variant="primary" onclick={() => (app.view.value = 'measurements')}>Go to Measurements</Button>
      <Button onclick={addSimulatedBench}>Try the simulated bench</Button>
    </EmptyState>
  </View>
{:else}
  <View>
    {#snippet toolbar()}
      <Segmented label="Page" options={PAGES} bind:value={page.value} />
      {#if job.running}
        <JobProgress label={job.label} fraction={job.fraction} oncancel={() => job.cancel()} />
      {:else if isFitting}
        <Button
          variant={calibration.stale ? 'primary' : 'plain'}
          icon={Crosshair}
          disabled={missing !== '' || app.editor.invalid}
          onclick={() => calibration.run()}
        >
          Calibrate
        </Button>
        <p class="muted small hint">{missing}</p>
      {/if}
    {/snippet}
    <WarningList warnings={changedSinceMeasured(app.stored, shown, app.lengthUnit)} />
    {#if isFitting}
      <FitChoices />
      {#if job.error}<Callout tone="bad" message={job.error} />{/if}
      {#if calibration.result}
        {#key calibration.result}<FitResult result={calibration.result} />{/key}
      {:else}
        <AppliedCalibration />
      {/if}
    {:else}
      <Comparison />
    {/if}
  </View>
{/if}

<style>
  .hint {
    align-self: center;
  }
</style>
