<!-- The calibration that the design already has, from the revision that records it. -->
<script lang="ts">
  import { calibrationOf } from '../../../src-shared/studies/calibration/record.ts';
  import { app } from '../../state/app.svelte.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import { formatDate } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import WarningList from '../../ui/WarningList.svelte';
  import { parameterColumns, residualColumns } from './columns.ts';

  const applied = $derived(calibrationOf(app.stored));
</script>

{#if applied}
  {@const { revision, record } = applied}
  <Panel title={revision.name} subtitle="{formatDate(revision.createdAt)}, {record.model} model">
    <DataTable label="Fitted values" columns={parameterColumns(app.lengthUnit)} rows={record.parameters} />
    <DataTable label="Residuals" columns={residualColumns(app.lengthUnit)} rows={record.sources} />
    <WarningList warnings={record.warnings} />
  </Panel>
{/if}
