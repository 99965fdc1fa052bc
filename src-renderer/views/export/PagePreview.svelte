<!-- A page as the PDF paints it: the same shapes, in the same font. -->
<script lang="ts">
  import type { Page } from '../../../src-shared/drawing/page.ts';
  import { PAPER_PALETTE } from '../../../src-shared/drawing/style.ts';
  import Shapes from '../../ui/Shapes.svelte';

  let { page, label }: { page: Page; label: string } = $props();
</script>

<svg
  viewBox="0 0 {page.width} {page.height}"
  role="group"
  aria-label={label}
  style:background={PAPER_PALETTE.background}
>
  {#each page.parts as { x, y, scale, shapes }, part (part)}
    <g transform="translate({x} {y}) scale({scale})">
      <Shapes {shapes} />
    </g>
  {/each}
</svg>

<style>
  @font-face {
    font-family: Sheet;
    src: url('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf');
  }
  @font-face {
    font-family: Sheet;
    font-weight: 600;
    src: url('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf');
  }
  svg {
    width: min(100%, 66rem);
    box-shadow: var(--shadow);
    font-family: Sheet, sans-serif;
    font-feature-settings: normal;
    stroke-linejoin: round;
    text-rendering: geometricPrecision;
  }
</style>
