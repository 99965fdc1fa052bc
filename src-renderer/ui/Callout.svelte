<!-- A remark, verdict or error within a view. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from './types.ts';

  const ICONS = { neutral: Info, info: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleAlert };

  interface Props {
    tone?: Tone;
    /** Plain text, whose line breaks are kept. */
    message?: string;
    actions?: Snippet;
    children?: Snippet;
  }

  let { tone = 'info', message, actions, children }: Props = $props();
  const Glyph = $derived(ICONS[tone]);
</script>

<div class="callout" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
  <span class="icon"><Glyph /></span>
  <div class="text">
    {#if message}<p>{message}</p>{/if}
    {@render children?.()}
  </div>
  {@render actions?.()}
</div>

<style>
  .callout {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    padding: 0.4rem var(--space-2);
    border-radius: var(--radius);
    background: var(--tone-soft);
    color: var(--text);
  }
  .icon {
    display: flex;
    color: var(--tone);
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  p {
    white-space: pre-line;
  }
</style>
