<!-- |E| of one mode over the cross-section through the feed, by finite elements. It fills its parent. -->
<script lang="ts">
  import { toDesign, type DesignFile } from '../../../src-shared/design/design-file.ts';
  import { formatFrequency, type Hertz } from '../../../src-shared/design/units.ts';
  import ColourMap from '../../charts/ColourMap.svelte';
  import { app } from '../../state/app.svelte.ts';
  import { LiveJob } from '../../state/live-job.svelte.ts';
  import { heightsInView, sectionLevels, sectionOutlines } from './section-map.ts';

  interface Props {
    design: DesignFile;
    /** n of the mode TMn1. */
    order: number;
    /** Undefined while it is being found, and null if there is none. */
    frequency: Hertz | null | undefined;
    stale?: boolean;
  }

  let { design, order, frequency, stale }: Props = $props();
  const job = new LiveJob(
    'sectionField',
    () => (frequency ? { design, order, frequency } : undefined),
    'background',
  );
  const map = $derived.by(() => {
    if (!job.value || !job.input) return undefined;
    const solved = toDesign(job.input.design);
    const heights = heightsInView(solved);
    const hidden = solved.gap < Infinity && solved.gap > heights.max ? '; the cover is above this view' : '';
    return {
      heights,
      field: sectionLevels(job.value, solved),
      outlines: sectionOutlines(solved, job.value.rho[job.value.rho.length - 1]),
      note: `order n = ${job.input.order} at ${formatFrequency(job.input.frequency)} by fem; 0 dB under the patch’s edge; heights not to scale${hidden}`,
    };
  });
</script>

<ColourMap
  id="field/section"
  title="|E| in cross-section"
  note={map?.note}
  x={{ label: 'x', unit: app.lengthUnit, signed: true }}
  y={{ label: 'z', unit: app.lengthUnit, signed: true, ...map?.heights }}
  value={{ label: '|E|', unit: 'dB', signed: true, min: -45, max: 5 }}
  field={map?.field}
  outlines={map?.outlines}
  warnings={job.error ? [job.error] : []}
  stale={job.stale || stale}
  placeholder={frequency === null || job.error ? 'No result' : 'Solving…'}
/>
