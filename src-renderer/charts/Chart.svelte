<!-- Lines, points, bars and envelopes over two axes. It fills its parent. -->
<script lang="ts">
  import ChartFrame from './ChartFrame.svelte';
  import { graphFigure } from './figures/graph.ts';
  import { SERIES_PINNING } from './pinning.ts';
  import { steady } from './steady.ts';
  import { Traces } from './traces.svelte.ts';
  import type { Axis, ChartProps, Guide, Series } from './types.ts';

  interface Props extends ChartProps {
    x: Axis;
    y: Axis;
    series: readonly Series[];
    guides?: readonly Guide[];
  }

  let { x, y, series, guides = [], onpin, ...frame }: Props = $props();
  const traces = new Traces(() => ({ id: frame.id, traces: series }), SERIES_PINNING);
  const figureOf = steady(graphFigure);
  const figure = $derived(figureOf({ x, y, guides, series: traces.visible }));
</script>

<ChartFrame {...frame} {figure} {traces} onpin={onpin ?? traces.pin} />
