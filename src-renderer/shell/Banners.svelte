<!-- What puts the user's work at risk stays in sight until it is mended. -->
<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { run } from './commands.ts';

  let { libraryProblem }: { libraryProblem: string | null } = $props();
  const { saves } = app.workspace;
</script>

{#snippet exportButton()}<Button onclick={() => run('exportProject')}>Export project…</Button>{/snippet}

{#if libraryProblem}
  <Callout tone="bad" message={libraryProblem} actions={exportButton} />
{/if}
{#if saves.failure}
  <Callout
    tone="bad"
    message={`${saves.failure}\nYour edits are kept in this window, and saving is tried again.`}
  >
    {#snippet actions()}
      <Button onclick={() => saves.flush()}>Try now</Button>
      {@render exportButton()}
    {/snippet}
  </Callout>
{/if}
