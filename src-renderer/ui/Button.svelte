<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'plain' | 'primary' | 'ghost' | 'danger';
    icon?: Icon;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
  }

  let { variant, icon: Glyph, label, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={[variant ?? (children ? 'plain' : 'ghost'), { square: !children }]}
  aria-label={label}
  title={label}
  {...rest}
>
  {#if Glyph}<Glyph />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4rem;
    height: var(--control-height);
    padding: 0 0.75rem;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:disabled {
    cursor: default;
  }
  button:hover:enabled {
    background: var(--surface-hover);
  }
  .square {
    width: var(--control-height);
    padding: 0;
  }
  .ghost {
    border-color: transparent;
    background: none;
    color: var(--text-muted);
  }
  .ghost:hover:enabled {
    color: var(--text);
  }
  .danger {
    color: var(--bad);
  }
  .primary,
  .primary:hover:enabled {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 1px;
  }
  .primary:hover:enabled {
    filter: brightness(1.1);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
