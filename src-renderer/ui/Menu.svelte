<!-- A button that opens a list of commands. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Popover from './Popover.svelte';
  import type { Icon, MenuItem } from './types.ts';

  interface Props {
    label: string;
    items: readonly MenuItem[];
    icon?: Icon;
    tabindex?: number;
  }

  let { label, items, icon = Ellipsis, tabindex }: Props = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLButtonElement }): void {
    const buttons = [...(event.currentTarget.parentElement?.querySelectorAll<HTMLElement>(':enabled') ?? [])];
    const at = buttons.indexOf(event.currentTarget);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length)?.focus();
  }
</script>

<Popover {label} {icon} {tabindex} role="menu">
  {#snippet children(close)}
    {#each items as item (item.label)}
      <button
        type="button"
        role="menuitem"
        tabindex="-1"
        class={{ danger: item.danger }}
        disabled={item.disabled}
        {onkeydown}
        onclick={() => {
          close();
          item.run();
        }}
      >
        {#if item.icon}<item.icon />{/if}
        <span class="truncate">{item.label}</span>
        {#if item.shortcut}<span class="muted small shortcut" aria-hidden="true">{item.shortcut}</span>{/if}
      </button>
    {/each}
  {/snippet}
</Popover>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--surface-hover);
  }
  .danger {
    color: var(--bad);
  }
  .shortcut {
    margin-left: auto;
    padding-left: var(--space-3);
  }
</style>
