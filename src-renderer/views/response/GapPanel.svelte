<!-- The paper's Figure 2: the models side by side over the gap, with the user's measured points. -->
<script lang="ts">
  import { PARAMETERS } from '../../../src-shared/design/parameters.ts';
  import Panel from '../../ui/Panel.svelte';
  import type { MeasuredPoints } from '../overlays/measured-points.svelte.ts';
  import { BELOW_CUT_ON } from '../sweep/range.ts';
  import { resultFor } from '../sweep/results.ts';
  import { Sweep } from '../sweep/sweep.svelte.ts';
  import SweepChart from '../sweep/SweepChart.svelte';

  let { measured }: { measured: MeasuredPoints } = $props();
  const sweep = new Sweep(() => ({
    name: 'response',
    parameter: PARAMETERS.gap,
    result: resultFor(measured.meanings),
    measured,
    wavelengths: BELOW_CUT_ON,
  }));
</script>

<Panel flush><SweepChart {sweep} /></Panel>
