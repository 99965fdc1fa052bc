<script lang="ts">
  import ExamplesDialog from '../projects/ExamplesDialog.svelte';
  import ProjectDialog from '../projects/ProjectDialog.svelte';
  import NewDesignDialog from '../views/synthesis/NewDesignDialog.svelte';
  import { dialogs } from './dialogs.svelte.ts';
  import NameDialog from './NameDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  const onclose = (): void => (dialogs.open = undefined);
</script>

{#if dialogs.open === 'examples'}
  <ExamplesDialog {onclose} />
{:else if dialogs.open === 'newDesign'}
  <NewDesignDialog {onclose} />
{:else if dialogs.open === 'project'}
  <ProjectDialog {onclose} />
{:else if dialogs.open === 'shortcuts'}
  <ShortcutsDialog {onclose} />
{/if}
{#if dialogs.naming}<NameDialog request={dialogs.naming} onclose={() => (dialogs.naming = undefined)} />{/if}
