<!-- A trace at its reference plane, with the resonances fitted to it. -->
<script lang="ts">
  import { atPlane } from '../../../src-shared/measurement/reference-plane.ts';
  import { nearestResonance } from '../../../src-shared/measurement/resonance/resonance.ts';
  import type { ReferencePlane, Trace } from '../../../src-shared/measurement/types.ts';
  import type { Measurement } from '../../../src-shared/project/project.ts';
  import SmithChart from '../../charts/SmithChart.svelte';
  import { headline } from '../../headline/headline.svelte.ts';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import Callout from '../../ui/Callout.svelte';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import DataChart from './DataChart.svelte';
  import { FIT_TRACE, fittedCurve } from './fitted-curve.ts';
  import PlaneFields from './PlaneFields.svelte';
  import ResonanceTable from './ResonanceTable.svelte';

  let { measurement, trace }: { measurement: Measurement; trace: Trace } = $props();
  const { id, conditions } = $derived(measurement);
  const { plane } = $derived(conditions);

  // The fit finds the cable for itself, so it takes the trace as measured.
  const extraction = new LiveJob('resonances', () => trace, 'background');
  const resonances = $derived(extraction.input === trace ? extraction.value?.resonances : undefined);
  const hasChoice = $derived((resonances?.length ?? 0) > 1);
  const designed = $derived(headline.value?.analysis.resonance);
  const nearest = $derived.by(() => {
    if (!resonances || !hasChoice) return resonances?.at(0);
    return designed === undefined ? undefined : nearestResonance(resonances, designed);
  });

  const shown = $derived(atPlane(trace, plane));
  const fitted = $derived(nearest && atPlane(fittedCurve(trace, nearest), plane));
  const circles = $derived([
    ...(fitted?.s11 ? [{ ...FIT_TRACE, frequencies: fitted.frequencies, s11: fitted.s11 }] : []),
    ...(shown.s11 ? [{ label: 'Measured', colour: 0, frequencies: shown.frequencies, s11: shown.s11 }] : []),
  ]);

  const setPlane = (moved: ReferencePlane | undefined, mergeKey?: string): void =>
    app.measurements.update(id, { conditions: { ...conditions, plane: moved } }, mergeKey);
</script>

<Grid grow min="20rem">
  <Panel grow flush><DataChart id="measurements/{id}" title="Reflection" data={shown} {fitted} /></Panel>
  {#if shown.s11}
    <Panel grow flush>
      <SmithChart
        id="measurements/{id}/smith"
        title="Smith chart"
        note={plane ? 'At the moved plane' : 'As measured'}
        reference={trace.reference}
        traces={circles}
      />
    </Panel>
  {/if}
</Grid>

<Panel
  title="Resonances"
  subtitle="Q-circle fits with their standard errors{hasChoice && nearest
    ? '; the one nearest the design’s is marked'
    : ''}"
>
  {#if extraction.error}
    <Callout tone="bad" message={extraction.error} />
  {:else if !resonances}
    <p class="muted" role="status">Fitting…</p>
  {:else}
    {#if resonances.length === 0}
      <p class="muted">No resonance was found in this trace.</p>
    {:else}
      <ResonanceTable {resonances} marked={hasChoice ? nearest : undefined} />
    {/if}
    <WarningList warnings={extraction.value?.warnings ?? []} />
  {/if}
</Panel>

<PlaneFields {plane} hasPhase={trace.s11 !== null} resonance={nearest} onchange={setPlane} />
