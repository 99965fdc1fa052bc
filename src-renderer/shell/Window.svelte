<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import { PAPER_ANTENNA } from '../state/workspace.svelte.ts';
  import ViewTabs from './ViewTabs.svelte';

  async function start(): Promise<void> {
    await Promise.all([app.settings.load(), app.materials.load(), app.workspace.relist()]);
    if (app.project.id === '') await app.projects.create('First project');
    if (app.designId === '') await app.designs.add(PAPER_ANTENNA);
  }

  $effect.pre(() => void (document.documentElement.dataset.theme = app.dark ? 'dark' : 'light'));
</script>

{#await start() then}<main><ViewTabs /></main>{/await}

<style>
  main {
    display: flex;
    flex-direction: column;
    height: 100vh;
  }
</style>
