<script lang="ts">
  import { MAX_SAMPLES, MAX_SEED } from '../../../src-shared/studies/yield/request.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import View from '../../ui/View.svelte';
  import CentringResult from './CentringResult.svelte';
  import MonteCarloResult from './MonteCarloResult.svelte';
  import Sensitivities from './Sensitivities.svelte';
  import Tolerances from './Tolerances.svelte';
  import { study } from './yield.svelte.ts';

  const { job } = study;
  const DISTRIBUTIONS = [
    { value: 'normal', label: 'Normal (3σ)' },
    { value: 'uniform', label: 'Uniform' },
  ] as const;
  let refused = $state<Record<string, string | undefined>>({});
  const blocked = $derived(
    !study.request || job.running || app.editor.invalid || Object.values(refused).some(Boolean),
  );
</script>

<View>
  {#snippet toolbar()}
    <Select
      label="Distribution"
      value={study.settings.distribution}
      options={DISTRIBUTIONS}
      onchange={(distribution) => study.change({ distribution })}
    />
    <QuantityField
      label="Samples"
      value={study.settings.samples}
      integer
      min={1}
      max={MAX_SAMPLES}
      step={1000}
      width="6rem"
      onchange={(samples) => study.change({ samples })}
      onproblem={(problem) => (refused.samples = problem)}
    />
    <QuantityField
      label="Seed"
      value={study.settings.seed}
      integer
      min={0}
      max={MAX_SEED}
      step={1}
      width="4.5rem"
      onchange={(seed) => study.change({ seed })}
      onproblem={(problem) => (refused.seed = problem)}
    />
    {#if app.model === 'fem'}
      <Checkbox
        label="Solve every sample (slow)"
        checked={study.settings.direct}
        onchange={(direct) => study.change({ direct })}
      />
    {/if}
    <Button variant="primary" disabled={blocked} onclick={() => study.run()}>Run Monte Carlo</Button>
    <Button disabled={blocked} onclick={() => study.centre()}>Centre the design</Button>
  {/snippet}

  {#if !app.target.band}
    <Callout
      message="Yield is the share of boards that meet the limit over the target band. Set the project's target band to begin."
    />
  {:else if !study.request}
    <Callout message="Nothing varies: give at least one tolerance above 0." />
  {/if}
  {#if job.error}<Callout tone="bad" message={job.error} />{/if}
  {#if job.running}<JobProgress
      label={job.label}
      fraction={job.fraction}
      oncancel={() => job.cancel()}
    />{/if}
  <Tolerances onproblem={(name, problem) => (refused[name] = problem)} />
  {#if study.centring}<CentringResult centring={study.centring} />{/if}
  {#if study.report}<MonteCarloResult report={study.report} stale={study.stale} />{/if}
  {#if study.request}<Sensitivities />{/if}
</View>
