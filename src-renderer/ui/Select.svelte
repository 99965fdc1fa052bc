<script lang="ts" generics="Value">
  import Field from './Field.svelte';
  import type { Option } from './types.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    onchange?: (value: Value) => void;
    hideLabel?: boolean;
    hint?: string;
    problem?: string;
    width?: string;
    disabled?: boolean;
  }

  let { value = $bindable(), options, onchange, disabled, ...field }: Props = $props();
  const groups = $derived([...new Set(options.map(({ group }) => group))]);

  function choose(chosen: Value): void {
    // Svelte reports an undefined value back on mounting, though nobody chose it.
    if (chosen === value) return;
    if (onchange) onchange(chosen);
    else value = chosen;
  }
</script>

{#snippet optionsOf(group: string | undefined)}
  {#each options.filter((option) => option.group === group) as option, index (index)}
    <option value={option.value} disabled={option.disabled}>{option.label}</option>
  {/each}
{/snippet}

<Field {...field}>
  {#snippet children(attributes)}
    <select {...attributes} {disabled} bind:value={() => value, choose}>
      {#each groups as group (group)}
        {#if group}
          <optgroup label={group}>{@render optionsOf(group)}</optgroup>
        {:else}
          {@render optionsOf(group)}
        {/if}
      {/each}
    </select>
  {/snippet}
</Field>
