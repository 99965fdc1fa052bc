<script lang="ts" module>
  import type { Palette } from '../../src-shared/drawing/style.ts';

  /** Follows the theme. */
  export const SCREEN_PALETTE: Palette = {
    text: 'var(--text)',
    muted: 'var(--text-muted)',
    accent: 'var(--accent)',
    metal: 'var(--metal)',
    copper: 'var(--copper)',
    substrate: 'var(--substrate)',
    layer: 'var(--layer)',
    background: 'var(--surface)',
  };
</script>

<script lang="ts">
  import type { Drawing } from '../../src-shared/drawing/shapes.ts';
  import Shapes from './Shapes.svelte';

  let { drawing }: { drawing: Drawing } = $props();
</script>

<svg viewBox="0 0 {drawing.width} {drawing.height}" role="img" aria-label={drawing.description}>
  <Shapes shapes={drawing.shapes} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
  }
</style>
