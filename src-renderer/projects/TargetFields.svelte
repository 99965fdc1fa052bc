<script lang="ts">
  import { BAND_PRESETS, findBandPreset } from '../../src-shared/design/bands.ts';
  import type { Band } from '../../src-shared/design/units.ts';
  import { app } from '../state/app.svelte.ts';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { headline } from '../headline/headline.svelte.ts';
  import { bandAround, withEdge } from './target-band.ts';

  const [NONE, CUSTOM] = ['No target band', 'Custom band'];
  const CHOICES = [{ name: NONE }, { name: CUSTOM }, ...BAND_PRESETS].map((choice) => ({
    value: choice.name,
    label: choice.name,
    group: 'group' in choice ? choice.group : undefined,
  }));
  const EDGE = { quantity: 'frequency', unit: 'MHz', min: 1e6, max: 1e12, step: 1 } as const;

  /** A refused target makes the verdict stale, as a refused dimension does. */
  const named = (label: string): { label: string; onproblem: (reason?: string) => void } => ({
    label,
    onproblem: (reason) => app.editor.markUnreadable(label, reason),
  });

  const band = $derived(app.target.band);
  /** Choosing "Custom band" holds until the band changes, even if its edges are those of a preset. */
  let choice = $derived(band ? (findBandPreset(band)?.name ?? CUSTOM) : NONE);

  function choose(name: string): void {
    const preset = BAND_PRESETS.find((each) => each.name === name);
    if (preset) app.projects.setTarget({ band: { low: preset.low, high: preset.high } });
    else if (name === NONE) app.projects.setTarget({ band: null });
    else if (!band) app.projects.setTarget({ band: bandAround(headline.value?.analysis.resonance) });
    choice = name;
  }

  /** "24", on its way to "2480", must not leave the other edge where it pushed it. */
  let lastMove: { key: keyof Band; from: Band; to: Band } | undefined;

  function moveEdge(current: Band, key: keyof Band, value: number): void {
    const from = lastMove?.key === key && lastMove.to === current ? lastMove.from : current;
    lastMove = { key, from, to: withEdge(from, key, value) };
    app.projects.setTarget({ band: lastMove.to }, key);
  }
</script>

{#snippet edge(label: string, key: keyof Band, current: Band)}
  <QuantityField
    {...named(label)}
    {...EDGE}
    value={current[key]}
    onchange={(value) => moveEdge(current, key, value)}
  />
{/snippet}

<Section title="Target" note="of the project">
  <Select label="Target band" hideLabel value={choice} options={CHOICES} onchange={choose} />
  {#key app.editor.reverts}<div class="rows">
      {#if band}{@render edge('Band from', 'low', band)}{@render edge('Band to', 'high', band)}{/if}
      <QuantityField
        {...named('S11 limit')}
        quantity="level"
        unit="dB"
        min={-60}
        max={-0.1}
        step={1}
        value={app.target.limit}
        onchange={(limit) => app.projects.setTarget({ limit }, 'limit')}
      />
      <QuantityField
        {...named('Port impedance')}
        quantity="impedance"
        unit="Ω"
        min={0.1}
        max={1e4}
        step={1}
        value={app.target.portImpedance}
        onchange={(portImpedance) => app.projects.setTarget({ portImpedance }, 'port')}
      />
    </div>{/key}
</Section>

<style>
  .rows {
    display: grid;
    gap: 2px;
  }
  /* Side by side, two fields are too narrow for a GNSS band's edges. */
  .rows :global(.field) {
    display: grid;
    grid-template-columns: 1fr 8.8rem;
    align-items: center;
  }
  .rows :global(label) {
    line-height: 1.05;
  }
  .rows :global(p) {
    grid-column: span 2;
  }
</style>
