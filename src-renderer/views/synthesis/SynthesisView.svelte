<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { middleOf } from '../../../src-shared/studies/synthesis/requirement.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import View from '../../ui/View.svelte';
  import LaminateTable from './LaminateTable.svelte';
  import { synthesis } from './synthesis.svelte.ts';
  import SynthesisResult from './SynthesisResult.svelte';
  import TrimAdvice from './TrimAdvice.svelte';

  const { job } = synthesis;
  const gaps = $derived(synthesis.gaps);
  let refused = $state<Record<string, string | undefined>>({});
  const blocked = $derived(job.running || app.editor.invalid || Object.values(refused).some(Boolean));
</script>

<View>
  {#snippet toolbar()}
    <Segmented
      label="Match at"
      value={synthesis.overBand}
      options={[
        { value: false, label: 'One frequency' },
        { value: true, label: 'Target band', disabled: !app.target.band },
      ]}
      onchange={(overBand) => synthesis.change({ overBand })}
    />
    {#if !synthesis.overBand}
      <QuantityField
        label="Frequency"
        value={synthesis.frequency}
        quantity="frequency"
        unit="MHz"
        min={1e6}
        max={1e12}
        step={1}
        width="8rem"
        onchange={(frequency) => synthesis.change({ frequency })}
        onproblem={(problem) => (refused.frequency = problem)}
      />
    {/if}
    <Checkbox
      label="Range of gaps"
      checked={gaps !== null}
      onchange={(isUsed) => synthesis.useGapRange(isUsed)}
    />
    {#if gaps}
      {#each [['low', 'Smallest gap'], ['high', 'Largest gap']] as const as [end, label] (end)}
        <QuantityField
          {label}
          value={gaps[end]}
          quantity="length"
          unit={app.lengthUnit}
          min={0}
          width="6.5rem"
          onchange={(gap) => synthesis.change({ gaps: { ...gaps, [end]: gap } })}
          onproblem={(problem) => (refused[end] = problem)}
        />
      {/each}
    {/if}
    <Button variant="primary" disabled={blocked} onclick={() => synthesis.run()}>Synthesise</Button>
  {/snippet}

  {#if job.error}<Callout tone="bad" message={job.error} />{/if}
  {#if synthesis.report}
    <SynthesisResult report={synthesis.report} />
  {:else}
    <EmptyState
      icon={Crosshair}
      title="Find the radius and the feed"
      message="Synthesis matches this laminate and housing at one frequency, or makes the worst S11 over a band and a range of gaps as low as it can be. The design changes only when you apply the result."
    />
  {/if}
  {#if synthesis.hasTarget}<Panel
      title="Trim"
      subtitle="For a board that is made and calibrated: only the radius moves"
    >
      <TrimAdvice {...app.solveInput} target={middleOf(synthesis.requirement.band)} />
    </Panel>{/if}
  <LaminateTable />
</View>
