<!-- What every chart shares: title, tools, canvas and legend. -->
<script lang="ts">
  import DiamondPlus from '@lucide/svelte/icons/diamond-plus';
  import Pin from '@lucide/svelte/icons/pin';
  import Ruler from '@lucide/svelte/icons/ruler';
  import Scan from '@lucide/svelte/icons/scan';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { clamp } from '../../src-shared/numerics/grid.ts';
  import Button from '../ui/Button.svelte';
  import { count } from '../ui/format.ts';
  import Menu from '../ui/Menu.svelte';
  import Popover from '../ui/Popover.svelte';
  import WarningList from '../ui/WarningList.svelte';
  import { ChartController } from './controller.svelte.ts';
  import ControlsDialog from './ControlsDialog.svelte';
  import { saveData, savePicture } from './export.ts';
  import type { Figure } from './figure.ts';
  import { handleKey } from './keys.ts';
  import Legend, { type LegendSource } from './Legend.svelte';
  import { PointerGestures } from './pointer.ts';
  import ScalesDialog from './ScalesDialog.svelte';
  import type { ChartProps } from './types.ts';

  /** In pixels. The legend of a small chart scrolls, and leaves its room to the curves. */
  const HEIGHT_PER_LEGEND_ROW = 120;

  interface Props extends ChartProps {
    figure: Figure;
    traces?: LegendSource;
  }

  let {
    id,
    title,
    note = '',
    warnings = [],
    stale = false,
    link,
    placeholder,
    onpin,
    figure,
    traces,
  }: Props = $props();
  // Props that arrive in a spread change together; on its own, each changes only when its value does.
  const ownId = $derived(id);
  const ownLink = $derived(link);
  const identity = $derived({ id: ownId, link: ownLink, figure });
  const chart = new ChartController(() => identity);
  const gestures = new PointerGestures(chart);
  let height = $state(0);
  let dialog = $state<'scales' | 'controls'>();

  const behind = $derived(stale || (traces?.visible.some((trace) => trace.stale) ?? false));
  // A file cannot show that it is stale, so none is made of a stale chart.
  const unready = $derived(figure.empty || behind);
  const menu = $derived([
    {
      label: 'Save picture as PNG',
      disabled: unready,
      run: () => savePicture(chart, { title, note, legend: traces?.visible ?? [] }),
    },
    { label: 'Save data as CSV', disabled: unready, run: () => saveData(chart, title) },
    { label: 'Remove all markers', disabled: !chart.markers.active, run: () => chart.markers.clear() },
    { label: 'Mouse and keys', run: () => (dialog = 'controls') },
  ]);
</script>

<figure bind:clientHeight={height} aria-label={title} aria-busy={behind} data-chart={id}>
  <header>
    <h2 class="truncate">{title}</h2>
    <p class="muted small truncate" title={note}>{behind && !figure.empty ? 'Stale' : note}</p>
    {#if chart.viewport.isSet}
      <Button icon={Scan} label="Fit to the data" onclick={() => chart.viewport.reset()} />
    {/if}
    <Button
      icon={DiamondPlus}
      label="Add a marker"
      disabled={figure.empty}
      onclick={() => chart.addMarker()}
    />
    {#if onpin}<Button icon={Pin} label="Pin the traces" disabled={unready} onclick={onpin} />{/if}
    <Button icon={Ruler} label="Scales and markers" onclick={() => (dialog = 'scales')} />
    <Menu label="Save and more" items={menu} />
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (an application takes keys) -->
  <div
    role="application"
    aria-roledescription="chart"
    aria-label="{title}. M adds a marker, arrows move it, plus and minus zoom."
    tabindex="0"
    bind:clientWidth={chart.width}
    bind:clientHeight={chart.height}
    {...gestures}
    onkeydown={(event) => handleKey(event, chart, unready ? undefined : onpin)}
  >
    <canvas class={{ faded: stale, blank: figure.empty }} aria-hidden="true" {@attach chart.attach}></canvas>
    {#if figure.empty}<p class="muted placeholder">{placeholder ?? 'Nothing to show'}</p>{/if}
  </div>
  <footer>
    {#if traces && traces.all.length > 0}<Legend
        {traces}
        rows={clamp(Math.floor(height / HEIGHT_PER_LEGEND_ROW), 1, 5)}
      />{/if}
    {#if warnings.length > 0}
      <Popover label="Warnings on this chart" icon={TriangleAlert} text={count(warnings.length, 'warning')}>
        <WarningList {warnings} />
      </Popover>
    {/if}
  </footer>
  <p class="visually-hidden" aria-live="polite">{chart.announcement}</p>
</figure>

{#if dialog === 'scales'}
  <ScalesDialog {chart} {title} onclose={() => (dialog = undefined)} />
{:else if dialog === 'controls'}
  <ControlsDialog onclose={() => (dialog = undefined)} />
{/if}

<style>
  figure {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
  }
  header {
    --control-height: 1.9rem;
    display: flex;
    align-items: center;
    padding: var(--space-1) 0 0 var(--space-2);
  }
  header p {
    flex: 1;
    padding-left: var(--space-2);
  }
  footer {
    --control-height: 24px;
    display: flex;
    align-items: end;
    justify-content: end;
  }
  footer > :global(button) {
    border-color: transparent;
    background: var(--warning-soft);
    color: var(--warning);
  }
  div {
    position: relative;
    flex: 1;
    min-height: 9rem;
    overflow: hidden;
    border-radius: var(--radius);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  canvas {
    position: absolute;
    pointer-events: none;
  }
  .faded {
    opacity: 0.45;
  }
  .blank {
    visibility: hidden;
  }
  .placeholder {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    padding: var(--space-4);
    text-align: center;
    cursor: default;
  }
</style>
