<script lang="ts">
  import { SAVED_TOLERANCES, savedLimit, whyFixed } from '../../../src-shared/studies/yield/spreads.ts';
  import { capitalLabel, unitOfSpread } from '../../../src-shared/studies/yield/wording.ts';
  import { app } from '../../state/app.svelte.ts';
  import { inWords } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { study } from './yield.svelte.ts';

  let { onproblem }: { onproblem: (name: string, problem: string | undefined) => void } = $props();
</script>

<Panel title="Tolerances" subtitle="Saved with the design. Empty a field to restore its typical value.">
  <Grid min={app.lengthUnit === 'mm' ? '6.5rem' : '8.5rem'}>
    {#each SAVED_TOLERANCES as varied (varied.name)}
      {@const why = whyFixed(app.file, varied)}
      {@const saved = savedLimit(app.file, varied)}
      <div title={why && inWords(why)}>
        <QuantityField
          label="{capitalLabel(varied.name)} ±"
          value={why ? null : (saved ?? study.defaultLimit(varied))}
          quantity={varied.quantity}
          unit={unitOfSpread(varied.name, app.lengthUnit)}
          min={0}
          disabled={why !== undefined}
          hint={why
            ? varied.name === 'gap'
              ? 'no cover'
              : 'no coefficient'
            : saved === undefined
              ? 'default'
              : undefined}
          onchange={(limit) => study.setTolerance(varied, limit)}
          onclear={() => study.setTolerance(varied)}
          onproblem={(problem) => onproblem(varied.name, problem)}
        />
      </div>
    {/each}
  </Grid>
  <WarningList warnings={study.tolerances.warnings} />
</Panel>
