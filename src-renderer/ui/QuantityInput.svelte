<!-- The box of a numeric field, with its unit. `QuantityField` adds the label and the reason for a refusal. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { QuantityEntry, type QuantityOptions } from './quantity-entry.svelte.ts';

  interface Props {
    options: QuantityOptions;
    attributes: HTMLInputAttributes;
  }

  const TYPING_PAUSE_MS = 600;

  let { options, attributes }: Props = $props();
  const entry = new QuantityEntry(() => options);
  const value = $derived(options.value);
  let input: HTMLInputElement;
  let pause: ReturnType<typeof setTimeout>;

  $effect(() => {
    const current = value;
    untrack(() => entry.follow(current));
  });
  // Keeps a form from being submitted with the old value while the field shows another.
  $effect(() => input.setCustomValidity(entry.problem ?? ''));
  onDestroy(() => clearTimeout(pause));

  function oninput(): void {
    entry.type(input.value);
    clearTimeout(pause);
    pause = setTimeout(() => entry.apply(), TYPING_PAUSE_MS);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      entry.finish();
      if (entry.problem) event.preventDefault();
    } else if (event.key === 'Escape' && entry.typed !== undefined) {
      event.preventDefault();
      entry.revert();
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      entry.stepBy((event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1));
    }
  }
</script>

<span class="box" style:--unit-length={options.unit?.length ?? 0}>
  <input
    bind:this={input}
    value={entry.text}
    autocomplete="off"
    spellcheck="false"
    data-typing={entry.typed !== undefined}
    data-applied={entry.applied}
    {...attributes}
    {oninput}
    {onkeydown}
    onblur={() => entry.finish()}
  />
  {#if options.unit && (value !== Infinity || entry.typed !== undefined)}
    <span class="unit">{options.unit}</span>
  {/if}
</span>

<style>
  .box {
    position: relative;
    display: block;
    min-width: 0;
  }
  input {
    display: block;
  }
  input:has(+ .unit) {
    padding-right: calc(1.1rem + var(--unit-length) * 0.48rem);
  }
  .unit {
    position: absolute;
    top: 50%;
    right: 0.5rem;
    translate: 0 -50%;
    color: var(--text-muted);
    font-size: var(--text-small);
    pointer-events: none;
  }
</style>
