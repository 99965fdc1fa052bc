<script lang="ts" module>
  import type { Verification } from '../../../src-shared/studies/verify.ts';
  import { LongJob } from '../../state/long-job.svelte.ts';

  /** They outlive the view, as the job does. */
  const job = new LongJob();
  let last = $state.raw<{ input: string; verification: Verification }>();
</script>

<script lang="ts">
  import { formatNumber } from '../../../src-shared/design/units.ts';
  import { checkName, errorText } from '../../../src-shared/studies/verify.ts';
  import { api } from '../../api/index.ts';
  import { app } from '../../state/app.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import DataTable from '../../ui/DataTable.svelte';
  import { megahertz } from '../../ui/format.ts';
  import JobProgress from '../../ui/JobProgress.svelte';
  import Panel from '../../ui/Panel.svelte';
  import type { Column } from '../../ui/types.ts';
  import WarningList from '../../ui/WarningList.svelte';

  interface Row {
    name: string;
    resonance: number;
    difference?: number;
    qRadiation: number;
  }

  const COLUMNS: Column<Row>[] = [
    { header: 'Solution', text: (row) => row.name },
    { header: 'Resonance (MHz)', numeric: true, text: (row) => megahertz(row.resonance, 4) },
    { header: 'Difference (MHz)', numeric: true, text: (row) => megahertz(row.difference, 4) },
    { header: 'Radiation Q', numeric: true, text: (row) => formatNumber(row.qRadiation, 5) },
  ];

  /** A verification of another design is no assurance, so it is not shown. */
  const result = $derived(last?.input === JSON.stringify(app.solveInput) ? last.verification : undefined);

  async function run(): Promise<void> {
    const input = app.solveInput;
    const verification = await job.run('Verifying', (options) => api.runJob('verify', input, options));
    if (verification) last = { input: JSON.stringify(input), verification };
  }
</script>

<Panel
  title="Numerical error"
  subtitle="Solves again, more finely and where possible by the other method"
  stale={app.editor.invalid}
>
  {#snippet actions()}
    <Button disabled={job.running || app.editor.invalid} onclick={run}>Verify</Button>
  {/snippet}
  {#if job.running}
    <JobProgress label={job.label} fraction={job.fraction} oncancel={() => job.cancel()} />
  {:else if job.error}
    <Callout tone="bad" message={job.error} />
  {:else if !result}
    <p class="muted">This design has not been verified.</p>
  {:else}
    {#if result.error !== null}
      <Callout
        tone={result.warnings.length > 0 ? 'info' : 'good'}
        message="Numerical error of the resonance: {errorText(
          result.error,
          result.resonance,
        )}. Tolerances and model errors come on top."
      />
    {/if}
    <DataTable
      label="Solutions"
      columns={COLUMNS}
      rows={[
        { ...result, name: `${result.model}, as shown` },
        ...result.checks.map((check) => ({ ...check, name: checkName(check) })),
      ]}
    />
    <WarningList warnings={result.warnings} />
  {/if}
</Panel>
