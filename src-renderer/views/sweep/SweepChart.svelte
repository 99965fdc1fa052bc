<!-- A sweep, with the design's own value, the cut-ons and the target drawn in. -->
<script lang="ts">
  import { formatParameter } from '../../../src-shared/design/parameters.ts';
  import Chart from '../../charts/Chart.svelte';
  import type { Guide } from '../../charts/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import { overlays } from '../overlays/overlays.svelte.ts';
  import { limitGuide } from '../synthesis/charts.ts';
  import { axisOf } from './results.ts';
  import type { Sweep } from './sweep.svelte.ts';
  import SweepStatus from './SweepStatus.svelte';

  let { sweep }: { sweep: Sweep } = $props();
  const { parameter, result, link, automatic } = $derived(sweep);
  const unit = $derived(app.unitOf(parameter));
  const name = $derived(parameter.label[0].toLowerCase() + parameter.label.slice(1));

  const guides = $derived.by((): Guide[] => {
    const { band, limit } = app.target;
    const own = parameter.get(app.design);
    return [
      { axis: 'x', at: own, label: formatParameter(parameter, own, unit) },
      ...sweep.cutOns.map((at): Guide => ({ axis: 'x', at, label: 'Cut-on', colour: 'warning' })),
      ...(band && result.group === 'Frequency'
        ? [{ axis: 'y', at: band.low, to: band.high, label: 'Target', colour: 'pass' } as const]
        : []),
      ...(result.unit === 'dB' ? [limitGuide(limit)] : []),
    ];
  });
</script>

<div>
  <Chart
    id="{link}/{result.id}"
    {link}
    title="{result.label} over {name}"
    note={result.note}
    x={{ label: parameter.label, unit, positive: true, ...automatic }}
    y={axisOf(result, app.lengthUnit)}
    series={sweep.series}
    {guides}
    warnings={sweep.warnings}
    placeholder={sweep.solving ? 'Solving…' : 'No model gives this result over this range'}
    onpin={overlays.pin}
  />
  <SweepStatus {sweep} />
</div>

<style>
  div {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
