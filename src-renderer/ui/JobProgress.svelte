<script lang="ts">
  import Button from './Button.svelte';

  interface Props {
    label: string;
    /** From 0 to 1, where it is known. */
    fraction?: number;
    oncancel?: () => void;
  }

  let { label, fraction, oncancel }: Props = $props();
  const percent = $derived(fraction === undefined ? undefined : Math.floor(100 * fraction));
</script>

<div class="job">
  <span class="truncate muted">{label}</span>
  <span class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
    <span class={['bar', { unknown: percent === undefined }]} style:width="{percent ?? 30}%"></span>
  </span>
  {#if percent !== undefined}<span class="muted numeric percent">{percent} %</span>{/if}
  {#if oncancel}<Button variant="ghost" onclick={oncancel}>Cancel</Button>{/if}
</div>

<style>
  .job {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
    min-height: var(--control-height);
  }
  .track {
    /* The bar gives way before the label does. */
    flex: 0 100 8rem;
    min-width: 2.5rem;
    width: 8rem;
    height: 0.3rem;
    overflow: hidden;
    border-radius: 1rem;
    background: var(--border);
  }
  .bar {
    display: block;
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
  }
  .percent {
    min-width: 2.4em;
  }
  .unknown {
    animation: slide 1.2s ease-in-out infinite alternate;
  }
  @keyframes slide {
    to {
      translate: 233%;
    }
  }
</style>
