<script lang="ts">
  import { PARAMETERS } from '../../../src-shared/design/parameters.ts';
  import { conditionsSchema, gapOf, type Conditions } from '../../../src-shared/measurement/types.ts';
  import { app } from '../../state/app.svelte.ts';
  import QuantityField from '../../ui/QuantityField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { toStoredGap } from './describe.ts';

  interface Props {
    conditions: Conditions;
    /** False for a table, which brings its own gaps. */
    hasGap: boolean;
    onchange: (change: Partial<Conditions>) => void;
  }

  let { conditions, hasGap, onchange }: Props = $props();
  const { shape } = conditionsSchema;

  function setDate(typed: string): void {
    const { success, data } = shape.date.safeParse(typed || null);
    if (success) onchange({ date: data });
  }
</script>

<div role="group" aria-label="Conditions">
  {#if hasGap}
    <QuantityField
      label="Measured at gap"
      quantity="length"
      unit={app.lengthUnit}
      unbounded="open"
      min={PARAMETERS.gap.min}
      max={PARAMETERS.gap.max}
      value={gapOf(conditions)}
      hint={conditions.gap_mm === null ? 'A length, or “open”' : undefined}
      onchange={(gap) => onchange({ gap_mm: toStoredGap(gap) })}
      onclear={() => onchange({ gap_mm: null })}
    />
  {/if}
  <QuantityField
    label="Temperature"
    quantity="temperature"
    unit="°C"
    min={-273.15}
    max={1000}
    value={conditions.temperature_c}
    onchange={(temperature_c) => onchange({ temperature_c })}
    onclear={() => onchange({ temperature_c: null })}
  />
  <TextField
    label="Sample"
    value={conditions.sample}
    maxlength={shape.sample.maxLength ?? undefined}
    onchange={(sample) => onchange({ sample })}
  />
  <TextField label="Date" type="date" value={conditions.date ?? ''} onchange={setDate} />
  <TextField
    label="Measurement notes"
    rows={2}
    value={conditions.notes}
    maxlength={shape.notes.maxLength ?? undefined}
    onchange={(notes) => onchange({ notes })}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr));
    align-items: start;
    gap: var(--space-2);
  }
  div > :global(:last-child) {
    grid-column: 1 / -1;
  }
</style>
