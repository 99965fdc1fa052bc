<!-- What was understood of a file, as fields that correct it. The one that the file leaves open is marked. -->
<script lang="ts">
  import type { OptionName, Understanding } from '../../../src-shared/measurement/read/reading.ts';
  import Button from '../../ui/Button.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { choicesFor } from './choices.ts';
  import ColumnFields from './ColumnFields.svelte';
  import type { PendingFile } from './pending-file.svelte.ts';

  let { pending, understood }: { pending: PendingFile; understood: Understanding } = $props();

  const UNDECIDED = { value: undefined, label: 'Choose…', disabled: true };
  const { settings } = $derived(understood);
  const problemOf = (name: OptionName): string | undefined =>
    pending.refusal?.option === name ? 'Choose this to go on' : undefined;
  const isAssumed = (name: OptionName): boolean =>
    pending.reading?.warnings.some(({ option, code }) => option === name && code.startsWith('assumed')) ??
    false;
  const hintOf = (name: OptionName): string | undefined => (isAssumed(name) ? 'Assumed' : undefined);
  // A one-port file that calls itself a transmission leaves no other port to choose.
  const mayBeReflection = $derived(
    pending.reading?.data.kind === 'no-reflection' &&
      understood.ports.length === 1 &&
      !('columns' in settings) &&
      !pending.options.port,
  );
</script>

<div>
  {#each choicesFor(understood) as { name, label, options } (name)}
    {@const value = pending.options[name] ?? settings[name]}
    <Select
      {label}
      {value}
      options={value === undefined ? [UNDECIDED, ...options] : options}
      problem={problemOf(name)}
      hint={hintOf(name)}
      onchange={(chosen) => pending.correct(name, chosen)}
    />
  {/each}
  {#if 'reference' in settings}
    <QuantityField
      label="Reference impedance"
      quantity="impedance"
      unit="Ω"
      min={0.001}
      max={1e6}
      value={pending.options.reference ?? settings.reference ?? null}
      problem={problemOf('reference')}
      hint={hintOf('reference')}
      onchange={(ohms) => pending.correct('reference', ohms)}
    />
  {/if}
  {#if 'columns' in settings}
    <ColumnFields
      {understood}
      problem={problemOf('columns')}
      hint={hintOf('columns')}
      onchange={(columns) => pending.correct('columns', columns)}
    />
  {/if}
  {#if mayBeReflection}<Button onclick={() => pending.correct('port', 1)}>Read as port 1</Button>{/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(12.5rem, 1fr));
    align-items: start;
    gap: var(--space-2);
  }
  div:empty {
    display: none;
  }
</style>
