<script lang="ts">
  import { toDesign, type DesignFile } from '../../src-shared/design/design-file.ts';
  import { crossSection } from '../../src-shared/drawing/cross-section.ts';
  import { app } from '../state/app.svelte.ts';
  import { designName } from '../state/workspace.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import DrawingView, { SCREEN_PALETTE } from '../ui/DrawingView.svelte';
  import Grid from '../ui/Grid.svelte';
  import { addSimulatedBench } from '../views/calibration/simulated-bench.ts';
  import { examples } from './examples.ts';
  import { addDesign } from './transfer.ts';

  let { onclose }: { onclose: () => void } = $props();
  const options = $derived({ palette: SCREEN_PALETTE, unit: app.lengthUnit, width: 336 });

  function add(file: DesignFile): void {
    onclose();
    void addDesign(file);
  }

  function openBench(): void {
    onclose();
    void addSimulatedBench();
  }
</script>

<Dialog title="Examples" width="56rem" {onclose}>
  <div class="row">
    <p class="muted">Choose one to add it to your project, or learn to calibrate on simulated sweeps.</p>
    <Button onclick={openBench}>Open the simulated bench</Button>
  </div>
  <Grid min="21rem">
    {#each examples() as file (file)}
      <button type="button" onclick={() => add(file)}>
        <strong>{designName({ file })}</strong>
        <span class="muted small">{file.substrate.material ?? 'Substrate'}, εr {file.substrate.eps_r}</span>
        <DrawingView drawing={crossSection(toDesign(file), options)} />
      </button>
    {/each}
  </Grid>
</Dialog>

<style>
  button {
    display: flex;
    flex-direction: column;
    max-width: 30rem;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) * 1.5);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  strong {
    font-weight: 600;
  }
  span {
    flex: 1;
    margin-bottom: var(--space-1);
  }
</style>
