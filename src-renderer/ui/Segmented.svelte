<!-- One of a few choices, all in sight. -->
<script lang="ts" generics="Value">
  import type { Option } from './types.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();
  const name = $props.id();

  function choose(chosen: Value): void {
    if (onchange) onchange(chosen);
    else value = chosen;
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.label)}
    <label>
      <input
        type="radio"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        onchange={() => choose(option.value)}
      />
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    width: fit-content;
    height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  label {
    position: relative;
    display: flex;
    align-items: center;
    padding: 0 0.7rem;
    border-radius: calc(var(--radius) - 1px);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }
  label:has(:disabled) {
    opacity: 0.5;
  }
</style>
