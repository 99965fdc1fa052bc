<script lang="ts">
  import { formatEstimate } from '../../../src-shared/design/format-estimate.ts';
  import { fromSi, toSi } from '../../../src-shared/design/units.ts';
  import { AS_MEASURED, planeOf } from '../../../src-shared/measurement/reference-plane.ts';
  import type { Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
  import type { ReferencePlane } from '../../../src-shared/measurement/types.ts';
  import Button from '../../ui/Button.svelte';
  import { fixed } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';

  interface Props {
    plane: ReferencePlane | undefined;
    hasPhase: boolean;
    /** The fit that the automatic plane is taken from. */
    resonance: Resonance | undefined;
    onchange: (plane: ReferencePlane | undefined, mergeKey?: string) => void;
  }

  /** Some hundred metres of cable. */
  const LONGEST_DELAY = 1e-5;

  let { plane, hasPhase, resonance, onchange }: Props = $props();
  const current = $derived(plane ?? AS_MEASURED);

  const set = (key: keyof ReferencePlane, value: number): void => onchange({ ...current, [key]: value }, key);
</script>

<Panel title="Reference plane" subtitle="The line to take off the charts, there and back">
  {#snippet actions()}
    <Button disabled={!resonance} onclick={() => resonance && onchange(planeOf(resonance))}>
      Move to the antenna
    </Button>
    <Button disabled={!plane} onclick={() => onchange(undefined)}>As measured</Button>
  {/snippet}
  <Grid min="9.5rem">
    <QuantityField
      label="Cable delay"
      quantity="time"
      unit="ps"
      step={5}
      min={-LONGEST_DELAY}
      max={LONGEST_DELAY}
      disabled={!hasPhase}
      value={toSi(current.delay_ps, 'ps')}
      onchange={(delay) => set('delay_ps', fromSi(delay, 'ps'))}
    />
    <QuantityField
      label="Phase offset (°)"
      step={1}
      min={-360}
      max={360}
      disabled={!hasPhase}
      value={current.phase_deg}
      onchange={(phase) => set('phase_deg', phase)}
    />
    <QuantityField
      label="Cable loss"
      quantity="level"
      unit="dB"
      step={0.05}
      min={-60}
      max={60}
      value={current.loss_db}
      onchange={(loss) => set('loss_db', loss)}
    />
  </Grid>
  {#if resonance}
    {@const { delay, loss } = resonance}
    <p class="muted small">
      The fit finds {delay ? `a delay of ${formatEstimate(delay, 'ps')} and ` : ''}a loss of {fixed(loss, 2)} dB.
    </p>
  {/if}
</Panel>
