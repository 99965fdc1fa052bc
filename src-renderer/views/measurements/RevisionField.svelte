<!-- Which design, in which revision, a measurement was taken of. -->
<script lang="ts">
  import type { Measurement } from '../../../src-shared/project/project.ts';
  import { app } from '../../state/app.svelte.ts';
  import { designName } from '../../state/workspace.svelte.ts';
  import Select from '../../ui/Select.svelte';

  let { measurement }: { measurement: Measurement } = $props();

  const owners = $derived([
    { designId: null, revisionId: null, label: 'No particular design' },
    ...app.project.designs.flatMap((design) => [
      { designId: design.id, revisionId: null, label: designName(design) },
      ...design.revisions.map(({ id, name }) => ({
        designId: design.id,
        revisionId: id,
        label: `${designName(design)}, revision “${name}”`,
      })),
    ]),
  ]);
  // A deleted revision leaves its design, and a deleted design leaves none.
  const current = $derived(
    owners.findLastIndex(
      ({ designId, revisionId }) =>
        designId === null ||
        (designId === measurement.designId && [null, measurement.revisionId].includes(revisionId)),
    ),
  );

  function choose(index: number): void {
    const { designId, revisionId } = owners[index];
    app.measurements.update(measurement.id, { designId, revisionId });
  }
</script>

<Select
  label="Measured on"
  value={current}
  options={owners.map(({ label }, value) => ({ label, value }))}
  onchange={choose}
/>
