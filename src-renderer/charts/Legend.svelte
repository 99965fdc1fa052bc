<!-- A chart's traces, each a button that hides or shows it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { STROKES } from './paint.ts';
  import type { LegendEntry } from './picture.ts';
  import { variableOf } from './theme.ts';

  export interface LegendSource {
    readonly all: readonly LegendEntry[];
    readonly visible: readonly LegendEntry[];
    isHidden(label: string): boolean;
    toggle(label: string): void;
  }

  let { traces, rows }: { traces: LegendSource; rows: number } = $props();
</script>

<ul class="small" aria-label="Traces" style:--rows={rows}>
  {#each traces.all as { label, colour, style = 'line', onremove }, index (index)}
    <li>
      <button
        type="button"
        title={label}
        aria-pressed={!traces.isHidden(label)}
        onclick={() => traces.toggle(label)}
      >
        <svg viewBox="0 0 16 10" aria-hidden="true" style:color="var({variableOf(colour)})">
          {#if style === 'points'}
            <circle cx="8" cy="5" r="3.5" />
          {:else if style === 'envelope' || style === 'bars' || style === 'rows'}
            <rect x="2" y="1" width="12" height="8" opacity={style === 'envelope' ? 0.3 : 0.8} />
          {:else}
            <path
              d="M0 5H16"
              stroke-width={STROKES[style].width}
              stroke-dasharray={STROKES[style].dash.join()}
            />
          {/if}
        </svg>
        <span class="truncate">{label}</span>
      </button>
      {#if onremove}
        <button type="button" aria-label="Remove {label}" title="Remove" onclick={onremove}><X /></button>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: 1;
    min-width: 0;
    flex-wrap: wrap;
    justify-content: center;
    max-height: calc(var(--rows) * 24px);
    margin: 0;
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }
  li,
  button {
    display: flex;
    align-items: center;
    min-width: 0;
    max-width: min(100%, 24rem);
  }
  button {
    gap: var(--space-1);
    min-width: 24px;
    min-height: 24px;
    padding: 0 0.4rem;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-muted);
    cursor: pointer;
  }
  button + button {
    flex: none;
    justify-content: center;
    padding: 0;
  }
  button:hover {
    background: var(--surface-hover);
  }
  [aria-pressed='false'] {
    text-decoration: line-through;
  }
  [aria-pressed='false'] svg {
    opacity: 0.25;
  }
  svg {
    flex: none;
    width: 1.25rem;
    fill: currentColor;
  }
  path {
    stroke: currentColor;
  }
</style>
