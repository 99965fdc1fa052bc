<script lang="ts">
  import { toDesign } from '../../../src-shared/design/design-file.ts';
  import { formatFrequency, type Hertz } from '../../../src-shared/design/units.ts';
  import { z } from '../../../src-shared/design/zod.ts';
  import ColourMap from '../../charts/ColourMap.svelte';
  import { remembered } from '../../charts/memory.ts';
  import { headline } from '../../headline/headline.svelte.ts';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Panel from '../../ui/Panel.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import View from '../../ui/View.svelte';
  import SectionField from '../board/SectionField.svelte';
  import { outlinesOf, PARTS, scalarField, type Part } from './field-map.ts';

  const GRID_SIZE = 181;
  const PLACES = {
    resonance: 'Resonance, TM11',
    match: 'Match',
    TM21: 'TM21',
    TM01: 'TM01',
    TM31: 'TM31',
    typed: 'Typed frequency',
  };
  type Place = keyof typeof PLACES;
  const places = Object.keys(PLACES) as Place[];
  const parts = Object.keys(PARTS) as Part[];

  const place = remembered(() => 'field', 'place', z.enum(places), 'resonance');
  const typed = remembered(() => 'field', 'frequency', z.number().positive().optional(), undefined);
  const part = app.settings.setting('field/part', z.enum(parts), 'magnitude');
  const lane = (): 'live' | 'background' => (app.model === 'fem' ? 'background' : 'live');
  const modes = new LiveJob('modes', () => (place.value.startsWith('TM') ? app.solveInput : undefined), lane);
  const source = $derived(
    place.value === 'typed' ? undefined : place.value.startsWith('TM') ? modes : headline,
  );

  /** Null where the design has no such frequency. */
  const frequency = $derived.by((): Hertz | null | undefined => {
    if (source?.error) return null;
    if (place.value === 'typed') return typed.value ?? null;
    if (source === modes) return modes.value?.find(({ name }) => name === place.value)?.frequency;
    const analysis = headline.value?.analysis;
    return analysis && (place.value === 'match' ? (analysis.match?.frequency ?? null) : analysis.resonance);
  });

  const map = new LiveJob(
    'patchField',
    () => {
      // The design that the frequency was found for, which may be an edit behind.
      const { design, model } = source?.input ?? app.solveInput;
      return frequency ? { design, model, frequency, size: GRID_SIZE } : undefined;
    },
    lane,
  );

  function type(value: Hertz | null | undefined): void {
    typed.value = value ?? typed.value;
    place.value = 'typed';
  }
</script>

<View>
  {#snippet toolbar()}
    <Select
      label="At"
      value={place.value}
      options={places.map((value) => ({ value, label: PLACES[value] }))}
      onchange={(value) => (value === 'typed' ? type(frequency) : (place.value = value))}
    />
    <QuantityField
      label="Frequency"
      quantity="frequency"
      unit="MHz"
      min={1}
      step={1}
      value={frequency ?? null}
      onchange={type}
    />
    <Segmented
      label="Part of the field"
      options={parts.map((value) => ({ value, label: PARTS[value].name }))}
      bind:value={part.value}
    />
  {/snippet}
  {#if map.error}
    <Callout tone="bad" message={map.error}>
      {#snippet actions()}<Button onclick={() => map.retry()}>Try again</Button>{/snippet}
    </Callout>
  {/if}
  <div class="patch stack">
    <Panel grow flush>
      <ColourMap
        id="field/{part.value}"
        title="Ez under the patch"
        note={map.value && `at ${formatFrequency(map.value.frequency)}, for 1 A in the pin`}
        x={{ label: 'x', unit: app.lengthUnit }}
        y={{ label: 'y', unit: app.lengthUnit }}
        value={{
          label: PARTS[part.value].label,
          unit: { symbol: 'kV/m', size: 1e3 },
          signed: part.value !== 'magnitude',
        }}
        scale={part.value === 'magnitude' ? 'sequential' : 'diverging'}
        field={map.value && scalarField(map.value, part.value)}
        outlines={map.input && outlinesOf(toDesign(map.input.design))}
        warnings={map.value?.warnings.map(({ message }) => message)}
        stale={map.stale || source?.stale}
        placeholder={map.error || source?.error
          ? (source?.error ?? 'No result')
          : frequency === null
            ? 'This design has no such frequency. Choose another, or type one.'
            : 'Solving…'}
        equalAspect
      />
    </Panel>
  </div>
  <Panel grow flush>
    <SectionField
      design={(source?.input ?? app.solveInput).design}
      order={place.value.startsWith('TM') ? Number(place.value[2]) : 1}
      {frequency}
      stale={source?.stale}
    />
  </Panel>
</View>

<style>
  .patch {
    flex: 1 0 26rem;
  }
</style>
