<script lang="ts">
  import { PARAMETERS } from '../../src-shared/design/parameters.ts';
  import { app } from '../state/app.svelte.ts';
  import Section from '../ui/Section.svelte';
  import Drawings from './Drawings.svelte';
  import Layers from './Layers.svelte';
  import ParameterRow from './ParameterRow.svelte';
  import Substrate from './Substrate.svelte';
</script>

<Drawings />
<div class="fields">
  {#key `${app.designId} ${app.editor.reverts}`}
    <Section title="Housing">
      <ParameterRow parameter={PARAMETERS.gap} label="Gap" />
      <ParameterRow parameter={PARAMETERS.standoff} label="Standoff" />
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
