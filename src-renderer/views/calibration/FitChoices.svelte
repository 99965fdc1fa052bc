<script lang="ts">
  import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
  import { gapOf } from '../../../src-shared/measurement/types.ts';
  import type { Measurement } from '../../../src-shared/project/project.ts';
  import { FIT_NAMES, UNKNOWNS } from '../../../src-shared/studies/calibration/unknowns.ts';
  import { app } from '../../state/app.svelte.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { count } from '../../ui/format.ts';
  import Grid from '../../ui/Grid.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { calibration } from './calibration.svelte.ts';

  function describe({ data, conditions, designId }: Measurement): string {
    const gap = gapOf(conditions);
    const where = gap === null ? 'gap not given' : formatParameter(PARAMETERS.gap, gap, app.lengthUnit);
    return [
      data.kind === 'table' ? count(data.gaps.length, 'row') : where,
      ...(data.kind === 'trace' && !data.s11 ? ['no phase'] : []),
      ...(designId !== null && designId !== app.designId ? ['of another design'] : []),
    ].join(', ');
  }
</script>

<Grid min="22rem">
  <Panel title="Fit to">
    <ul aria-label="Measurements to fit to">
      {#each calibration.usable as measurement (measurement.id)}
        <li class="measurement">
          <Checkbox
            label={measurement.fileName}
            checked={calibration.chosen.includes(measurement)}
            onchange={(ticked) => calibration.tick(measurement, ticked)}
          />
          <span class="muted small">{describe(measurement)}</span>
        </li>
      {/each}
    </ul>
  </Panel>
  <Panel title="Parameters to fit">
    <ul class="parameters" aria-label="Parameters to fit">
      {#each FIT_NAMES as name (name)}
        <li>
          <Checkbox
            label={UNKNOWNS[name].label}
            checked={calibration.fit.includes(name)}
            onchange={(ticked) => calibration.setFitted(name, ticked)}
          />
        </li>
      {/each}
    </ul>
    <p class="muted small">Fit as few as will do. Each trace’s cable is fitted too.</p>
  </Panel>
</Grid>

<style>
  ul {
    display: grid;
    max-height: 12rem;
    margin: 0;
    padding: 0 2px;
    overflow: auto;
    list-style: none;
  }
  .parameters {
    grid-template-columns: 1fr 1fr;
  }
  .measurement {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  span {
    flex: none;
  }
</style>
