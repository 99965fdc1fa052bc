<!-- A button that opens a small panel beside itself. Escape or a click elsewhere closes it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import type { Icon } from './types.ts';

  interface Props {
    label: string;
    icon?: Icon;
    /** Words on the button. */
    text?: string;
    role?: 'dialog' | 'menu';
    tabindex?: number;
    /** Gets the function that closes the panel. */
    children: Snippet<[() => void]>;
  }

  const MARGIN = 4;

  let { label, icon, text, role = 'dialog', tabindex, children }: Props = $props();
  const id = $props.id();
  let panel: HTMLElement;
  let open = $state(false);

  /** Below the button if there is room, else above it, and within the window. */
  function place(content: HTMLElement): void {
    const button = panel.previousElementSibling?.getBoundingClientRect() ?? new DOMRect();
    const { width, height } = panel.getBoundingClientRect();
    const left = button.left + width < innerWidth ? button.left : button.right - width;
    const top =
      button.bottom + height + MARGIN < innerHeight ? button.bottom + MARGIN : button.top - height - MARGIN;
    panel.style.translate = `${Math.round(Math.max(MARGIN, left))}px ${Math.round(Math.max(MARGIN, top))}px`;
    content.querySelector<HTMLElement>(':is(button, input, select, textarea):enabled')?.focus();
  }

  function onfocusout({ relatedTarget }: FocusEvent): void {
    const leaves = relatedTarget instanceof Node && !panel.contains(relatedTarget);
    if (open && leaves && relatedTarget !== panel.previousElementSibling) panel.hidePopover();
  }

  function onbeforetoggle({ newState }: ToggleEvent): void {
    // The contents go before the browser would hand the focus back.
    const button = panel.previousElementSibling;
    if (button instanceof HTMLElement && panel.matches(':focus-within')) button.focus();
    queueMicrotask(() => (open = newState === 'open'));
  }
</script>

{#snippet words()}{text}{/snippet}

<Button
  {icon}
  {tabindex}
  label={text ? undefined : label}
  children={text ? words : undefined}
  popovertarget={id}
  aria-haspopup={role}
  aria-expanded={open}
/>
<div
  {id}
  bind:this={panel}
  class={role}
  popover
  {role}
  aria-label={label}
  {onfocusout}
  {onbeforetoggle}
  ontoggle={() => open && place(panel)}
>
  {#if open}{@render children(() => panel.hidePopover())}{/if}
</div>

<style>
  div {
    inset: 0 auto auto 0;
    translate: -200vw;
    min-width: 13rem;
    max-width: 30rem;
    max-height: calc(100vh - 1rem);
    margin: 0;
    padding: var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font-size: 1rem;
    font-weight: 400;
  }
  .menu {
    padding: var(--space-1);
  }
</style>
