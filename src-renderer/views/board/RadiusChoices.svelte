<script lang="ts">
  import { PARAMETERS } from '../../../src-shared/design/parameters.ts';
  import { formatNumber, fromSi } from '../../../src-shared/design/units.ts';
  import type { BoardStudy } from '../../../src-shared/studies/equivalent-radius.ts';
  import { app } from '../../state/app.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import { fixed, megahertz } from '../../ui/format.ts';
  import type { Column } from '../../ui/types.ts';
  import { RULE_NAMES } from './rules.ts';

  type Choice = BoardStudy['choices'][number];

  let { choices, disabled }: { choices: readonly Choice[]; disabled: boolean } = $props();
  const columns: Column<Choice>[] = $derived([
    { header: 'Disc', text: ({ rule, recommended }) => RULE_NAMES[rule] + (recommended ? ' (advised)' : '') },
    {
      header: `Radius (${app.lengthUnit})`,
      numeric: true,
      text: ({ radius }) => fixed(fromSi(radius, app.lengthUnit), app.lengthUnit === 'mm' ? 2 : 1),
    },
    { header: 'Resonance (MHz)', numeric: true, text: ({ resonance }) => megahertz(resonance) },
    { header: 'Radiation Q', numeric: true, text: ({ qRadiation }) => formatNumber(qRadiation, 3) },
  ]);
</script>

<DataTable label="Equivalent radii" {columns} rows={choices} highlighted={({ recommended }) => recommended}>
  {#snippet actions({ rule, radius })}
    {#if Math.abs(radius / app.design.boardRadius - 1) < 1e-9}
      <Badge tone="good">In use</Badge>
    {:else}
      <Button
        {disabled}
        label="Use the radius: {RULE_NAMES[rule].toLowerCase()}"
        onclick={() => app.editor.set(PARAMETERS.board_radius, radius)}
      >
        Use
      </Button>
    {/if}
  {/snippet}
</DataTable>
