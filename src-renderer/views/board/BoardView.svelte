<script lang="ts">
  import { toDesign } from '../../../src-shared/design/design-file.ts';
  import { z } from '../../../src-shared/design/zod.ts';
  import Chart from '../../charts/Chart.svelte';
  import { remembered } from '../../charts/memory.ts';
  import type { Guide, Series } from '../../charts/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Panel from '../../ui/Panel.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import View from '../../ui/View.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import BoardSketch from './BoardSketch.svelte';
  import RadiusChoices from './RadiusChoices.svelte';
  import { judgement, RULE_NAMES } from './rules.ts';
  import VerifyPanel from './VerifyPanel.svelte';

  const side = z.number().positive().optional();
  const length = remembered(() => 'board', 'length', side, undefined);
  const width = remembered(() => 'board', 'width', side, undefined);
  const board = $derived(length.value && { length: length.value, width: width.value ?? length.value });

  // The study sets the board's radius itself, so taking one of its radii does not start it again.
  const subject = $derived.by(() => {
    const { design } = app.solveInput;
    return JSON.stringify({
      ...design,
      substrate: { ...design.substrate, radius_mm: design.patch.radius_mm },
    });
  });
  const study = new LiveJob(
    'boardStudy',
    () => (board ? { design: JSON.parse(subject) as typeof app.file, ...board } : undefined),
    'background',
  );

  const series = $derived.by((): Series[] => {
    if (!study.value) return [];
    const { curve, warnings } = study.value;
    // Beside another resonance the curve can jump, and a line would bridge the gap.
    const style = warnings.length > 0 ? 'points' : 'line';
    return [{ label: 'fem', x: curve.radii, y: curve.resonances, style }];
  });
  const guides: Guide[] = $derived(
    study.value?.choices
      .filter(({ recommended }) => recommended)
      .map(({ rule, radius }) => ({ axis: 'x', at: radius, label: RULE_NAMES[rule] })) ?? [],
  );
</script>

<View>
  <VerifyPanel />
  <Panel title="Equivalent radius" subtitle="For a rectangular board with the patch at its centre">
    {#snippet actions()}
      {#if study.slow}<JobProgress label="Solving" fraction={study.fraction} />{/if}
    {/snippet}
    <div class="row sides">
      {#each [['Length, along the feed', length, ''], ['Width', width, 'square']] as const as [label, setting, placeholder] (label)}
        <QuantityField
          {label}
          {placeholder}
          width="11rem"
          quantity="length"
          unit={app.lengthUnit}
          min={2 * app.design.radius}
          step={1}
          value={setting.value ?? null}
          onchange={(value) => (setting.value = value)}
          onclear={() => (setting.value = undefined)}
        />
      {/each}
    </div>
    {#if study.error}
      <Callout tone="bad" message={study.error}>
        {#snippet actions()}<Button onclick={() => study.retry()}>Try again</Button>{/snippet}
      </Callout>
    {/if}
    {#if study.value && study.input}
      <div class={['stack', { stale: study.stale }]}>
        <Callout {...judgement(study.value)} />
        <div class="choices">
          <BoardSketch
            design={toDesign(study.input.design)}
            board={study.input}
            choices={study.value.choices}
          />
          <RadiusChoices choices={study.value.choices} disabled={study.pending || study.stale} />
        </div>
        <WarningList warnings={study.value.warnings} />
      </div>
    {:else}
      <p class="muted">
        The models take a board as a disc. Type the sides of yours, to see which radius stands for it and how
        much that choice moves the resonance.
      </p>
    {/if}
  </Panel>
  {#if study.value}
    <Panel grow flush>
      <Chart
        id="board/radius"
        title="Resonance over board radius"
        x={{ label: 'Board radius', unit: app.lengthUnit }}
        y={{ label: 'Resonance', unit: 'MHz' }}
        {series}
        {guides}
        stale={study.stale}
      />
    </Panel>
  {/if}
</View>

<style>
  .sides {
    align-items: start;
  }
  .choices {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-3);
    align-items: center;
  }
</style>
