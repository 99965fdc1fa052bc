<script lang="ts">
  import { describeBand } from '../../../src-shared/studies/synthesis/wording.ts';
  import { formatLevel, formatPercent } from '../../../src-shared/studies/wording.ts';
  import { describeInterval, describeMethod } from '../../../src-shared/studies/yield/wording.ts';
  import type { YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';
  import Chart from '../../charts/Chart.svelte';
  import Badge from '../../ui/Badge.svelte';
  import { megahertz } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Stat from '../../ui/Stat.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { envelopeChart, histogramChart } from './charts.ts';

  let { report, stale }: { report: YieldReport; stale: boolean } = $props();
  const { counts, resonance } = $derived(report);
  const warnings = $derived(report.warnings.map(({ message }) => message));
  const rejected = $derived(counts.impossible + counts.unsolved);
</script>

<Panel
  title="Monte Carlo"
  subtitle="S11 at most {formatLevel(report.limit)} over {describeBand(report.band)}"
  {stale}
>
  {#snippet actions()}
    {#if stale}<Badge
        tone="warning"
        title="The design, its tolerances or the target have changed since. Run it again."
      >
        Stale
      </Badge>{/if}
  {/snippet}
  <Grid min="10rem">
    <Stat label="Yield" value={formatPercent(report.yield)} detail={describeInterval(report)} />
    <Stat
      label="Mean resonance"
      value={megahertz(resonance?.mean)}
      unit="MHz"
      detail="σ = {megahertz(resonance?.sigma, 2)} MHz"
    />
    <Stat
      label="Samples that pass"
      value={String(counts.passed)}
      unit="of {report.samples}"
      detail="{counts.failed} miss the limit"
    />
    <Stat
      label="Without a result"
      value={String(rejected)}
      tone={rejected > 0 ? 'warning' : undefined}
      detail="{counts.impossible} impossible, {counts.unsolved} not solved"
    />
  </Grid>
  <p class="muted small">Seed {report.seed}, {report.distribution} spreads; {describeMethod(report)}.</p>
  <WarningList warnings={report.warnings} />
</Panel>
<Grid grow>
  <Panel flush grow><Chart {...histogramChart(report)} {stale} {warnings} /></Panel>
  <Panel flush grow><Chart {...envelopeChart(report)} {stale} {warnings} /></Panel>
</Grid>
