<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import AxisField from './AxisField.svelte';
  import type { ChartController } from './controller.svelte.ts';
  import ScaleFields from './ScaleFields.svelte';

  let { chart, title, onclose }: { chart: ChartController; title: string; onclose: () => void } = $props();
  const { figure } = $derived(chart.chart());
  const { viewport, markers } = $derived(chart);
</script>

<Dialog title="{title}: scales and markers" {onclose} onsubmit={onclose}>
  {#each ['x', 'y', 'value'] as const as name (name)}
    {@const axis = figure.axes[name]}
    {#if axis && !axis.categories}
      <ScaleFields
        {axis}
        setting={viewport.settings[name] ?? {}}
        logAllowed={(figure.kind === 'graph' || name === 'value') && !axis.signed && axis.unit !== 'dB'}
        onchange={(setting) => viewport.set(name, setting)}
      />
    {/if}
  {/each}
  {#each figure.markerAxes.x.categories ? [] : markers.all as { number, name, marker } (number)}
    <div class="row">
      {#each ['x', 'y'] as const as part (part)}
        {@const axis = figure.markerAxes[part]}
        {#if axis}
          <AxisField
            label="{name}: {axis.label}"
            {axis}
            value={marker[part]}
            onchange={(value) => markers.move(number, { ...marker, [part]: value })}
          />
        {/if}
      {/each}
    </div>
  {/each}
  {#snippet footer()}
    <Button onclick={() => chart.addMarker()}>Add a marker</Button>
    <Button onclick={() => viewport.reset()}>Fit to the data</Button>
    <Button variant="primary" type="submit">Done</Button>
  {/snippet}
</Dialog>
