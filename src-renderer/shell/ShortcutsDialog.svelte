<script lang="ts">
  import { COMMANDS, type Command } from '../../src-shared/commands.ts';
  import { shortcutOf } from '../api/index.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Grid from '../ui/Grid.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const ANYWHERE = (Object.keys(COMMANDS) as Command[])
    .filter(shortcutOf)
    .map((command) => [COMMANDS[command].label.replace('…', ''), shortcutOf(command)]);
  const IN_A_FIELD = [
    ['Step the value', '↑ ↓'],
    ['Ten steps', 'Shift+↑ ↓'],
    ['A tenth of a step', 'Alt+↑ ↓'],
    ['Apply at once', 'Enter'],
    ['Drop a refused text', 'Esc'],
  ];
  const IN_THE_TREE = [
    ['Move', '↑ ↓'],
    ['Open', 'Enter'],
    ['Rename', 'F2'],
    ['Delete', 'Delete'],
  ];
</script>

{#snippet keys(title: string, rows: string[][])}
  <table>
    <thead><tr><th colspan="2">{title}</th></tr></thead>
    <tbody>
      {#each rows as [action, key] (action)}
        <tr><td>{action}</td><td class="numeric"><kbd>{key}</kbd></td></tr>
      {/each}
    </tbody>
  </table>
{/snippet}

<Dialog title="Keyboard shortcuts" width="50rem" {onclose}>
  <Grid min="20rem">
    {@render keys('Anywhere', ANYWHERE)}
    <div class="stack">
      {@render keys('In a field', IN_A_FIELD)}
      {@render keys('In the project tree', IN_THE_TREE)}
    </div>
  </Grid>
</Dialog>

<style>
  kbd {
    padding: 0.1rem 0.4rem;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font: var(--text-small) var(--font);
  }
</style>
