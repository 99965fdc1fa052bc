<script lang="ts">
  import { PARAMETERS, parametersOf } from '../../../src-shared/design/parameters.ts';
  import { z } from '../../../src-shared/design/zod.ts';
  import { remembered, rememberedScale } from '../../charts/memory.ts';
  import { scaleProblem, type ScaleSetting } from '../../charts/scale.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Panel from '../../ui/Panel.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import View from '../../ui/View.svelte';
  import OverlayMenu from '../overlays/OverlayMenu.svelte';
  import { MeasuredPoints } from '../overlays/measured-points.svelte.ts';
  import { resultFor, RESULTS } from './results.ts';
  import { Sweep } from './sweep.svelte.ts';
  import SweepChart from './SweepChart.svelte';

  const chosenParameter = remembered(() => 'sweep', 'parameter', z.string(), '');
  const chosenResult = remembered(() => 'sweep', 'result', z.string(), '');
  const withFem = remembered(() => 'sweep', 'fem', z.boolean(), false);
  const measured = new MeasuredPoints();

  const parameters = $derived(parametersOf(app.design));
  const parameter = $derived(parameters.find(({ name }) => name === chosenParameter.value) ?? PARAMETERS.gap);
  const result = $derived(
    RESULTS.find(({ id }) => id === chosenResult.value) ?? resultFor(measured.meanings),
  );
  const sweep = new Sweep(() => ({ name: 'sweep', parameter, result, measured, withFem: withFem.value }));

  // The swept range is the chart's horizontal scale. A draft holds ends that make no scale yet.
  const scale = rememberedScale(() => sweep.link, 'x');
  let draft = $derived({ ...scale.value, link: sweep.link });
  const problem = $derived(scaleProblem(draft));

  function setEnd(change: ScaleSetting): void {
    draft = { ...draft, ...change };
    if (!problem) scale.value = { min: draft.min, max: draft.max, log: draft.log };
  }

  const comparing = $derived(parameter === PARAMETERS.gap && result.group === 'Frequency');
  const unlike = $derived(comparing ? measured.meanings.filter((meaning) => meaning !== result.meaning) : []);
</script>

<View>
  {#snippet toolbar()}
    <Select
      label="Result"
      value={result.id}
      options={RESULTS.map(({ id, label, group }) => ({ value: id, label, group }))}
      onchange={(id) => (chosenResult.value = id)}
    />
    <Select
      label="Over"
      value={parameter.name}
      options={parameters.map(({ name, label }) => ({ value: name, label }))}
      onchange={(name) => (chosenParameter.value = name)}
    />
    {#each [['min', 'From'], ['max', 'To']] as const as [end, label] (end + parameter.name)}
      <QuantityField
        {label}
        width="6.5rem"
        quantity={parameter.quantity}
        unit={app.unitOf(parameter)}
        min={parameter.min}
        max={parameter.max}
        value={draft[end] ?? null}
        placeholder="auto"
        problem={end === 'min' ? problem : undefined}
        onchange={(value) => setEnd({ [end]: value })}
        onclear={() => setEnd({ [end]: undefined })}
      />
    {/each}
    <Checkbox
      label="With fem"
      checked={withFem.value || sweep.model === 'fem'}
      disabled={sweep.model === 'fem'}
      onchange={(checked) => (withFem.value = checked)}
    />
    <OverlayMenu />
  {/snippet}
  <Panel grow flush>
    <SweepChart {sweep} />
  </Panel>
  {#if unlike.length > 0}
    {@const like = resultFor(unlike)}
    <Callout
      message="Some measured points are not drawn here: they compare with the {like.label.toLowerCase()}."
    >
      {#snippet actions()}<Button onclick={() => (chosenResult.value = like.id)}>Show them</Button>{/snippet}
    </Callout>
  {/if}
</View>
