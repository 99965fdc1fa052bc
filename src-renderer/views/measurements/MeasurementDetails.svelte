<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Conditions } from '../../../src-shared/measurement/types.ts';
  import type { Measurement } from '../../../src-shared/project/project.ts';
  import { api } from '../../api/index.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import { formatDate } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import ConditionFields from './ConditionFields.svelte';
  import { readAgain } from './import-queue.svelte.ts';
  import RevisionField from './RevisionField.svelte';
  import TableDetails from './TableDetails.svelte';
  import TraceDetails from './TraceDetails.svelte';

  let { measurement }: { measurement: Measurement } = $props();
  const { id, fileName, data, conditions, importedAt } = $derived(measurement);

  const setConditions = (change: Partial<Conditions>): void =>
    app.measurements.update(id, { conditions: { ...conditions, ...change } }, Object.keys(change).join());

  const saveOriginal = (): Promise<unknown> =>
    app.notices.attempt('save the original file', async () =>
      api.saveFile(fileName, await api.getMeasurementBytes(id)),
    );
</script>

{#if data.kind === 'trace'}
  <TraceDetails {measurement} trace={data} />
{:else if data.kind === 'table'}
  <TableDetails table={data} />
{:else}
  <Callout tone="warning" message={data.reason} />
{/if}

<Panel title={fileName} subtitle="Imported {formatDate(importedAt)}">
  {#snippet actions()}
    <Button onclick={() => readAgain(measurement)}>Correct the reading…</Button>
    <Button icon={Download} label="Save the original file" onclick={saveOriginal} />
    <Button
      icon={Trash}
      label="Delete the measurement"
      onclick={() => app.measurements.remove(measurement)}
    />
  {/snippet}
  <RevisionField {measurement} />
  <ConditionFields {conditions} hasGap={data.kind !== 'table'} onchange={setConditions} />
</Panel>
