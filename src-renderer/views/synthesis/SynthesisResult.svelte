<script lang="ts">
  import { formatQuantity, fromSi, type Metres } from '../../../src-shared/design/units.ts';
  import type { SynthesisReport } from '../../../src-shared/studies/synthesis/stored-synthesis.ts';
  import { describeBand, describeGaps } from '../../../src-shared/studies/synthesis/wording.ts';
  import { formatLevel } from '../../../src-shared/studies/wording.ts';
  import Chart from '../../charts/Chart.svelte';
  import { app } from '../../state/app.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import { fixed, matchLevel } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Stat from '../../ui/Stat.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { gapChart, responseChart } from './charts.ts';
  import { synthesis } from './synthesis.svelte.ts';

  let { report }: { report: SynthesisReport } = $props();
  const { requirement, overGaps, worst, meetsLimit } = $derived(report);
  const { stale, applied } = $derived(synthesis);
  const unit = $derived(app.lengthUnit);
  const length = (value: Metres): string => fixed(fromSi(value, unit), unit === 'mm' ? 3 : 2);
  const now = (value: Metres): string | undefined => (applied ? undefined : `now ${length(value)} ${unit}`);
  const warnings = $derived(report.warnings.map(({ message }) => message));
  const subtitle = $derived(
    [
      describeBand(requirement.band),
      requirement.gaps && `gaps of ${describeGaps([requirement.gaps], unit)}`,
      formatQuantity(requirement.portImpedance, 'Ω'),
      `${report.model} model`,
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<Panel title="Best design" {subtitle} {stale}>
  {#snippet actions()}
    {#if stale}
      <Badge tone="warning" title="The design or the requirement has changed since. Synthesise again.">
        Stale
      </Badge>
    {:else if applied}
      <Badge tone="good">Applied</Badge>
    {:else}
      <Button onclick={() => synthesis.apply()}>Apply to design</Button>
    {/if}
  {/snippet}
  <Grid min="9rem">
    <Stat label="Best radius" value={length(report.radius)} {unit} detail={now(app.design.radius)} />
    <Stat
      label="Best feed offset"
      value={length(report.feedOffset)}
      {unit}
      detail={now(app.design.feedOffset)}
    />
    <Stat
      label="Worst S11"
      value={matchLevel(worst.s11)}
      unit="dB"
      tone={meetsLimit ? 'good' : 'bad'}
      detail="{meetsLimit ? 'meets' : 'misses'} the limit of {formatLevel(requirement.limit)}"
    />
    {#if overGaps}
      <Stat
        label="Limit met at"
        value={meetsLimit ? 'every gap' : overGaps.met.length > 0 ? 'some gaps' : 'no gap'}
        detail={describeGaps(overGaps.met, unit)}
      />
    {/if}
  </Grid>
  <WarningList warnings={report.warnings} />
</Panel>
<Grid grow>
  <Panel flush grow><Chart {...responseChart(report, unit)} {stale} {warnings} /></Panel>
  {#if overGaps}<Panel flush grow>
      <Chart {...gapChart(report, overGaps, unit)} {stale} {warnings} />
    </Panel>{/if}
</Grid>
