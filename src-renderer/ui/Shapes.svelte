<svelte:options namespace="svg" />

<script lang="ts">
  import type { Drawing } from '../../src-shared/drawing/shapes.ts';
  import { svgAttributes } from '../../src-shared/drawing/svg.ts';

  let { shapes }: Pick<Drawing, 'shapes'> = $props();
</script>

{#each shapes as shape, index (index)}
  {#if shape.kind === 'text'}
    <text {...svgAttributes(shape)}>{shape.text}</text>
  {:else}
    <path {...svgAttributes(shape)} />
  {/if}
{/each}
