<script lang="ts">
  import { z } from '../../../src-shared/design/zod.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import View from '../../ui/View.svelte';
  import OverlayMenu from '../overlays/OverlayMenu.svelte';
  import GapPanel from './GapPanel.svelte';
  import ResponseChart, { FORMS } from './ResponseChart.svelte';
  import { ResponseTraces } from './traces.svelte.ts';

  const OPTIONS = [
    { value: 's11', label: 'S11' },
    { value: 'vswr', label: 'VSWR' },
    { value: 'impedance', label: 'R and X' },
    { value: 'smith', label: 'Smith' },
    { value: 'all', label: 'All four' },
  ] as const;

  const chosen = app.settings.setting('response/form', z.enum([...FORMS, 'all']), 's11');
  const withGap = app.settings.setting('response/gap', z.boolean(), true);
  const traces = new ResponseTraces('response');
  const forms = $derived(chosen.value === 'all' ? FORMS : [chosen.value]);
</script>

<View>
  {#snippet toolbar()}
    <Segmented label="Chart" options={OPTIONS} bind:value={chosen.value} />
    <OverlayMenu />
    {#if forms.length === 1}<Checkbox label="With the gap sweep" bind:checked={withGap.value} />{/if}
  {/snippet}
  {#if traces.own.error}
    <Callout tone="bad" message={traces.own.error}>
      {#snippet actions()}<Button onclick={() => traces.retry()}>Try again</Button>{/snippet}
    </Callout>
  {/if}
  <Grid grow min="max(22rem, 40%)">
    {#each forms as form (form)}
      <Panel flush><ResponseChart {form} {traces} /></Panel>
    {/each}
    {#if withGap.value && forms.length === 1}<GapPanel measured={traces.measuredPoints} />{/if}
  </Grid>
</View>
