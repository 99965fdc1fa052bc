<!-- A scalar over a plane, on a perceptual colour scale with its legend. It fills its parent. -->
<script lang="ts">
  import ChartFrame from './ChartFrame.svelte';
  import type { ColourScheme } from './figures/colour-scale.ts';
  import { mapFigure } from './figures/map.ts';
  import type { Axis, ChartProps, Outline, ScalarField } from './types.ts';

  interface Props extends ChartProps {
    x: Axis;
    y: Axis;
    /** What the colour stands for. */
    value: Axis;
    field: ScalarField | undefined;
    outlines?: readonly Outline[];
    /** `diverging` is centred on zero, for a value that takes either sign. */
    scale?: ColourScheme;
    /** Draws a unit equally long on both axes. */
    equalAspect?: boolean;
  }

  const NO_FIELD: ScalarField = { x: [], y: [], values: [] };

  let {
    x,
    y,
    value,
    field,
    outlines = [],
    scale = 'sequential',
    equalAspect = false,
    ...frame
  }: Props = $props();
  const figure = $derived(
    mapFigure({ x, y, value, field: field ?? NO_FIELD, outlines, scheme: scale, equalAspect }),
  );
</script>

<ChartFrame {...frame} {figure} />
