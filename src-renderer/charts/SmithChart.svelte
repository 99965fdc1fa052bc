<!-- Reflection coefficients on a Smith chart labelled in ohms. It fills its parent. -->
<script lang="ts">
  import ChartFrame from './ChartFrame.svelte';
  import { smithFigure, type Smith } from './figures/smith.ts';
  import { smithPinning } from './pinning.ts';
  import { steady } from './steady.ts';
  import { Traces } from './traces.svelte.ts';
  import type { ChartProps, SmithTrace } from './types.ts';

  interface Props extends ChartProps, Omit<Smith, 'traces'> {
    traces: readonly SmithTrace[];
  }

  let { traces: given, reference, band, limit, span, onpin, ...frame }: Props = $props();
  const traces = new Traces(
    () => ({ id: frame.id, traces: given }),
    smithPinning(() => reference),
  );
  const figureOf = steady(smithFigure);
  const figure = $derived(figureOf({ reference, band, limit, span, traces: traces.visible }));
</script>

<ChartFrame {...frame} {figure} {traces} onpin={onpin ?? traces.pin} />
