<!-- The rectangular board from above, with its patch and the discs that can stand for it. -->
<script lang="ts">
  import type { Design } from '../../../src-shared/design/design.ts';
  import type { RadiusChoice, Rectangle } from '../../../src-shared/studies/equivalent-radius.ts';

  let { design, board, choices }: { design: Design; board: Rectangle; choices: readonly RadiusChoice[] } =
    $props();
  const scale = $derived(48 / Math.max(...choices.map(({ radius }) => radius)));
</script>

<svg viewBox="-50 -50 100 100" role="img" aria-label="The board from above, with its equivalent discs">
  <rect
    x={(-scale * board.length) / 2}
    y={(-scale * board.width) / 2}
    width={scale * board.length}
    height={scale * board.width}
  />
  <circle class="patch" r={scale * design.radius} />
  <circle class="feed" cx={scale * design.feedOffset} r="1.5" />
  {#each choices as { rule, radius, recommended } (rule)}
    <circle class={['disc', { recommended }]} r={scale * radius} />
  {/each}
</svg>

<style>
  svg {
    flex: none;
    width: 8.5rem;
  }
  rect {
    fill: var(--substrate);
  }
  .patch {
    fill: var(--copper);
  }
  .feed {
    fill: var(--text);
  }
  .disc {
    fill: none;
    stroke: var(--text-muted);
    stroke-width: 0.6;
    stroke-dasharray: 2 2;
  }
  .recommended {
    stroke: var(--accent);
    stroke-width: 1.4;
    stroke-dasharray: none;
  }
</style>
