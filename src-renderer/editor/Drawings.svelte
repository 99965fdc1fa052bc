<!-- Both drawings where the window is tall enough; else the one that shows the field in use. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { crossSection } from '../../src-shared/drawing/cross-section.ts';
  import { topView } from '../../src-shared/drawing/top-view.ts';
  import { app } from '../state/app.svelte.ts';
  import DrawingView, { SCREEN_PALETTE } from '../ui/DrawingView.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const IN_TOP_VIEW = ['radius', 'board_radius', 'feed_offset', 'pin_diameter'];
  const CHOICES = [
    { value: crossSection, label: 'Cross-section' },
    { value: topView, label: 'Top view' },
  ];

  const isTall = new MediaQuery('min-height: 880px');
  const options = $derived({
    palette: SCREEN_PALETTE,
    unit: app.lengthUnit,
    lit: app.editor.lit,
    width: 336,
  });
  let chosen = $state.raw(crossSection);

  $effect.pre(() => {
    const { lit } = app.editor;
    if (lit) chosen = IN_TOP_VIEW.includes(lit) ? topView : crossSection;
  });
</script>

<div class="drawings">
  {#if !isTall.current}<Segmented label="Drawing" options={CHOICES} bind:value={chosen} />{/if}
  {#each isTall.current ? [crossSection, topView] : [chosen] as draw (draw)}
    <figure class={{ stale: app.editor.invalid }}><DrawingView drawing={draw(app.design, options)} /></figure>
  {/each}
</div>

<style>
  .drawings {
    --control-height: 1.7rem;
    display: flex;
    flex: none;
    flex-direction: column;
    align-items: center;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--border);
    font-size: var(--text-small);
  }
  figure {
    width: 25rem;
    max-width: 100%;
  }
</style>
