<!-- One result, large. -->
<script lang="ts">
  import type { Tone } from './types.ts';

  interface Props {
    label: string;
    value: string;
    unit?: string;
    detail?: string;
    tone?: Tone;
    /** A tooltip. */
    title?: string;
  }

  let { label, value, unit, detail, tone, title }: Props = $props();
</script>

<div role="group" aria-label={label} data-tone={tone} {title}>
  <p class="muted small">{label}</p>
  <p class="value">
    <strong class={{ toned: tone }}>{value}</strong>
    <span class="muted small">{unit}</span>
  </p>
  {#if detail}<p class="muted small">{detail}</p>{/if}
</div>

<style>
  div {
    min-width: 0;
  }
  .value {
    white-space: nowrap;
  }
  strong {
    font-size: 1.5rem;
    font-weight: 600;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
  .toned {
    color: var(--tone);
  }
</style>
