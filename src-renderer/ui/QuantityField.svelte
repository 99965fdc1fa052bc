<!-- A number with a unit. Takes what people type ("38 mil", "2.45G") and steps with the arrow keys. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import Field from './Field.svelte';
  import type { QuantityOptions } from './quantity-entry.svelte.ts';
  import QuantityInput from './QuantityInput.svelte';

  interface Props extends QuantityOptions {
    label: string;
    hideLabel?: boolean;
    hint?: string;
    /** A reason of the caller's own to refuse the value. */
    problem?: string;
    width?: string;
    disabled?: boolean;
    placeholder?: string;
  }

  let {
    value = $bindable(),
    label,
    hideLabel,
    hint,
    problem,
    width,
    disabled,
    placeholder,
    ...rest
  }: Props = $props();
  let refusal = $state<string>();

  const options: QuantityOptions = $derived({
    ...rest,
    value,
    onchange(changed) {
      if (rest.onchange) rest.onchange(changed);
      else value = changed;
    },
    onproblem(reason) {
      refusal = reason;
      rest.onproblem?.(reason);
    },
  });
  onDestroy(() => refusal && rest.onproblem?.(undefined));
</script>

<Field {label} {hideLabel} {hint} {width} problem={refusal ?? problem}>
  {#snippet children(attributes)}
    <QuantityInput {options} attributes={{ ...attributes, disabled, placeholder }} />
  {/snippet}
</Field>
