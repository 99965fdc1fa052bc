<!-- A button that opens a list of commands. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Button from './Button.svelte';
  import type { Icon, MenuItem } from './types.ts';

  interface Props {
    label: string;
    items: readonly MenuItem[];
    icon?: Icon;
  }

  let { label, items, icon = Ellipsis }: Props = $props();
  const id = $props.id();
  let menu: HTMLElement;
  let open = $state(false);

  const buttons = (): HTMLButtonElement[] => [...menu.querySelectorAll<HTMLButtonElement>('button:enabled')];

  function onkeydown(event: KeyboardEvent): void {
    const at = buttons().findIndex((button) => button === document.activeElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Tab') menu.hidePopover();
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    buttons()
      .at(next % buttons().length)
      ?.focus();
  }

  function choose({ run }: MenuItem): void {
    menu.hidePopover();
    run();
  }
</script>

<Button {icon} {label} popovertarget={id} aria-haspopup="menu" aria-expanded={open} />
<div
  {id}
  bind:this={menu}
  popover
  role="menu"
  aria-label={label}
  tabindex="-1"
  {onkeydown}
  onbeforetoggle={({ newState }) => (open = newState === 'open')}
  ontoggle={() => buttons()[0]?.focus()}
>
  {#each open ? items : [] as item (item.label)}
    <button
      type="button"
      role="menuitem"
      tabindex="-1"
      class={{ danger: item.danger }}
      disabled={item.disabled}
      onclick={() => choose(item)}
    >
      {#if item.icon}<item.icon />{/if}
      <span class="truncate">{item.label}</span>
      {#if item.shortcut}<span class="muted small shortcut" aria-hidden="true">{item.shortcut}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    position-area: bottom span-right;
    position-try-fallbacks:
      flip-inline,
      flip-block,
      flip-block flip-inline;
    inset: auto;
    min-width: 13rem;
    max-width: 28rem;
    margin: 2px 0;
    padding: var(--space-1);
    border: 1px solid var(--border-strong);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font-weight: 400;
  }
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
