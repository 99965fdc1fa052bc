<script lang="ts">
  import type { Understanding } from '../../../src-shared/measurement/read/reading.ts';
  import Select from '../../ui/Select.svelte';
  import { numbered } from './choices.ts';

  interface Props {
    understood: Understanding;
    problem?: string;
    hint?: string;
    onchange: (columns: number[]) => void;
  }

  let { understood, problem, hint, onchange }: Props = $props();

  const labels = $derived(
    understood.settings.kind === 'table'
      ? ['Gap column', 'Frequency column']
      : ['Frequency column', 'Value column', 'Second value column'].slice(
          0,
          Math.max(understood.headers.length, 2),
        ),
  );
  /** What the reader uses, until the user has made half a choice. */
  let chosen: readonly (number | undefined)[] = $derived(understood.settings.columns ?? []);

  function choose(place: number, column: number | undefined): void {
    chosen = labels.map((_, i) => (i === place ? column : chosen.at(i)));
    if (chosen[0] && chosen[1]) onchange(chosen.filter((number) => number !== undefined));
  }
</script>

{#each labels as label, place (label)}
  {@const isOptional = place === 2}
  <Select
    {label}
    value={chosen.at(place)}
    options={[
      { value: undefined, label: isOptional ? 'None' : 'Choose…', disabled: !isOptional },
      ...numbered(understood.headers),
    ]}
    problem={!isOptional && (place === 1 || !chosen[0]) ? problem : undefined}
    hint={place === 1 ? hint : undefined}
    onchange={(column) => choose(place, column)}
  />
{/each}
