<script lang="ts">
  import { fromSi, type Metres } from '../../../src-shared/design/units.ts';
  import type { SynthesisReport } from '../../../src-shared/studies/synthesis/stored-synthesis.ts';
  import { formatLevel } from '../../../src-shared/studies/wording.ts';
  import { app } from '../../state/app.svelte.ts';
  import Callout from '../../ui/Callout.svelte';
  import { fixed, PERFECT_MATCH } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Stat from '../../ui/Stat.svelte';
  import WarningList from '../../ui/WarningList.svelte';

  /** `report` is the patch to be created, and `overBand` the best one for the whole band. */
  let { report, overBand, stale }: { report: SynthesisReport; overBand: SynthesisReport; stale: boolean } =
    $props();
  const unit = $derived(app.lengthUnit);
  const length = (value: Metres): string => fixed(fromSi(value, unit), unit === 'mm' ? 3 : 2);
  const limit = $derived(formatLevel(overBand.requirement.limit));
  const best = $derived(formatLevel(Math.max(PERFECT_MATCH, overBand.worst.s11)));
  const remedies = $derived(overBand.warnings.find(({ code }) => code === 'remedies')?.message ?? '');
</script>

<div class={['stack', { stale }]} aria-live="polite">
  <Grid min="8rem">
    <Stat label="Patch radius" value={length(report.radius)} {unit} />
    <Stat label="Feed offset" value={length(report.feedOffset)} {unit} />
  </Grid>
  {#if overBand.meetsLimit}
    <Callout tone="good" message="It meets the limit of {limit}: S11 is at most {best} over the band." />
  {:else if overBand.requirement.band.low < overBand.requirement.band.high}
    <Callout
      tone="warning"
      message="No patch on this board holds {limit} over the whole band (at best {best}), so this one is tuned to its middle. {remedies}"
    />
  {/if}
  <WarningList warnings={report.warnings} />
</div>
