<script lang="ts">
  import { formatParameter, parametersOf, type Parameter } from '../../src-shared/design/parameters.ts';
  import type { Unit } from '../../src-shared/design/units.ts';
  import { app } from '../state/app.svelte.ts';
  import { positionOf, SLIDER_STEPS, sliderScale, valueAt, type SliderScale } from './slider-scale.ts';

  let { parameter, unit }: { parameter: Parameter; unit: Unit } = $props();
  const { editor } = app;
  const value = $derived(parameter.get(editor.design));
  /** The scale holds still while the slider is in use, and centres on the value again afterwards. */
  let held = $state.raw<{ scale: SliderScale; design: string }>();
  /** The last sound design, unless the parameter's layer is so far only in the draft. */
  const basis = $derived(
    parametersOf(app.design).some(({ name }) => name === parameter.name) ? app.design : editor.design,
  );
  const scale = $derived(held?.design === app.designId ? held.scale : sliderScale(parameter, basis));
  const position = $derived(positionOf(scale, value));

  function slide(to: number): void {
    held = { scale, design: app.designId };
    editor.set(parameter, valueAt(scale, to, unit));
  }

  function releaseAtEnd(): void {
    if (position === 0 || position === SLIDER_STEPS) held = undefined;
  }
</script>

<input
  type="range"
  min="0"
  max={SLIDER_STEPS}
  value={position}
  aria-label="{parameter.label} slider"
  aria-valuetext={formatParameter(parameter, value, unit)}
  class={{ unbounded: value === Infinity }}
  style:--share="{(100 * position) / SLIDER_STEPS}%"
  oninput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
  onpointerup={releaseAtEnd}
  onblur={() => (held = undefined)}
/>

<style>
  input {
    --colour: var(--accent);
    width: 100%;
    min-width: 0;
    height: var(--control-height);
    margin: 0;
    border-radius: var(--radius);
    background: linear-gradient(to right, var(--colour) var(--share), var(--border-strong) var(--share))
      center / 100% 0.16rem no-repeat;
    appearance: none;
    cursor: pointer;
  }
  .unbounded {
    --colour: var(--border-strong);
  }
  input::-webkit-slider-thumb {
    width: 0.95rem;
    height: 0.95rem;
    border: 0.16rem solid var(--colour);
    border-radius: 50%;
    background: var(--surface);
    appearance: none;
  }
</style>
