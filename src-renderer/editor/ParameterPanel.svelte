<script lang="ts">
  import { PARAMETERS } from '../../src-shared/design/parameters.ts';
  import { formatQuantity } from '../../src-shared/design/units.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import Drawings from './Drawings.svelte';
  import Layers from './Layers.svelte';
  import { finiteValue } from './parameter-guide.ts';
  import ParameterRow from './ParameterRow.svelte';
  import Substrate from './Substrate.svelte';

  const { editor } = app;
  const usualBoard = $derived(finiteValue(PARAMETERS.board_radius, editor.design));
</script>

<Drawings />
<div class="fields">
  {#key `${app.designId} ${editor.reverts}`}
    <Section title="Housing">
      <ParameterRow parameter={PARAMETERS.gap} label="Gap" />
      <ParameterRow parameter={PARAMETERS.standoff} label="Standoff" />
      {#if editor.design.standoff > 0 && editor.design.boardRadius === Infinity}
        <Button onclick={() => editor.set(PARAMETERS.board_radius, usualBoard)}>
          Set the board radius to {formatQuantity(usualBoard, app.lengthUnit, 4)}
        </Button>
      {/if}
    </Section>
    <Section title="Patch and feed">
      <ParameterRow parameter={PARAMETERS.radius} label="Patch radius" />
      <ParameterRow parameter={PARAMETERS.feed_offset} label="Feed offset" />
      <ParameterRow parameter={PARAMETERS.pin_diameter} label="Pin diameter" />
    </Section>
    <Substrate />
    <Section title="Metal">
      <ParameterRow parameter={PARAMETERS.copper} label="Copper" />
      <ParameterRow parameter={PARAMETERS.conductivity} label="Conductivity" />
    </Section>
    <Layers />
  {/key}
</div>

<style>
  .fields {
    --label-width: 6.6rem;
    position: relative;
    flex: 1;
    margin-top: -1px;
    overflow-y: auto;
  }
</style>
