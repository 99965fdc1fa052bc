<script lang="ts">
  import InfinityIcon from '@lucide/svelte/icons/infinity';
  import { onDestroy } from 'svelte';
  import type { Parameter } from '../../src-shared/design/parameters.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { inWords } from '../ui/format.ts';
  import type { QuantityOptions } from '../ui/quantity-entry.svelte.ts';
  import QuantityInput from '../ui/QuantityInput.svelte';
  import ParameterSlider from './ParameterSlider.svelte';
  import { arrowStep, explanationOf, finiteValue } from './parameter-guide.ts';

  interface Props {
    parameter: Parameter;
    /** Shorter than the parameter's own, under a heading that says the rest. */
    label: string;
  }

  let { parameter, label }: Props = $props();
  const { editor } = app;
  const id = $props.id();
  const value = $derived(parameter.get(editor.design));
  // In MS/m, a data sheet's 5.8e7 would pass as a perfect conductor; in S/m, 58 is refused.
  const unit = $derived(parameter.unit === 'S/m' ? parameter.unit : app.unitOf(parameter));
  const problem = $derived(
    editor.unreadable.get(parameter.name) ??
      editor.problems.find((found) => found.parameter.name === parameter.name)?.reason,
  );
  let lastFinite: number | undefined;

  const options: QuantityOptions = $derived({
    value,
    unit,
    quantity: parameter.quantity,
    unbounded: parameter.unbounded,
    step: arrowStep(parameter, editor.design, unit),
    onchange: (changed) => editor.set(parameter, changed),
    onproblem: (reason) => editor.markUnreadable(parameter.name, reason),
  });

  function toggleUnbounded(): void {
    if (value < Infinity) lastFinite = value;
    editor.set(
      parameter,
      value < Infinity ? Infinity : (lastFinite ?? finiteValue(parameter, editor.design)),
    );
  }

  // svelte-ignore state_referenced_locally (a row never changes its parameter)
  const { name } = parameter;
  onDestroy(() => editor.markUnreadable(name, undefined));
</script>

<div class="parameter" onfocusin={() => (editor.lit = name)} onfocusout={() => (editor.lit = undefined)}>
  <label for={id} title={explanationOf(parameter)}>{label}</label>
  <QuantityInput
    {options}
    attributes={{
      id,
      'aria-label': parameter.label,
      'aria-invalid': problem ? true : undefined,
      'aria-describedby': problem ? `${id}-problem` : undefined,
      title: explanationOf(parameter),
    }}
  />
  <div class="slider">
    <ParameterSlider {parameter} {unit} />
    {#if parameter.unbounded}
      <Button
        icon={InfinityIcon}
        label="{parameter.label}: {parameter.unbounded}"
        aria-pressed={value === Infinity}
        onclick={toggleUnbounded}
      />
    {/if}
  </div>
  {#if problem}<p id="{id}-problem" class="small" role="alert">{inWords(problem)}</p>{/if}
</div>

<style>
  .parameter {
    display: grid;
    grid-template-columns: var(--label-width) 8.2rem 1fr;
    align-items: center;
    gap: 0.1rem var(--space-2);
  }
  label {
    white-space: nowrap;
  }
  .parameter:focus-within label {
    color: var(--accent);
  }
  .slider {
    display: flex;
    gap: var(--space-1);
    min-width: 0;
  }
  p {
    grid-column: 1 / -1;
    color: var(--bad);
    overflow-wrap: anywhere;
  }
</style>
