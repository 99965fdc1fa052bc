<!-- How much copper to take off a design's patch, or to add, to put its dip on a frequency. -->
<script lang="ts">
  import type { DesignFile } from '../../../src-shared/design/design-file.ts';
  import type { Hertz } from '../../../src-shared/design/units.ts';
  import { describeTrim } from '../../../src-shared/studies/synthesis/wording.ts';
  import type { ModelChoice } from '../../../src-shared/walls/wall.ts';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import { sentence } from '../../ui/format.ts';
  import WarningList from '../../ui/WarningList.svelte';

  let { design, model, target }: { design: DesignFile; model: ModelChoice; target: Hertz } = $props();
  const job = new LiveJob(
    'radiusTrim',
    () => ({ design, model, target, portImpedance: app.target.portImpedance }),
    'background',
  );
</script>

<div class="stack" role="group" aria-label="Trim">
  {#if job.error}
    <p class="muted">{sentence(job.error)}.</p>
  {:else if job.value}
    <p class={{ stale: job.stale }}>{describeTrim(job.value, app.lengthUnit)}</p>
    <WarningList warnings={job.value.warnings} />
  {:else}
    <p class="muted">Solving…</p>
  {/if}
</div>
