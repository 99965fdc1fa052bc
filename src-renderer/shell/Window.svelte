<script lang="ts">
  import ParameterPanel from '../editor/ParameterPanel.svelte';
  import Headline from '../headline/Headline.svelte';
  import ProjectPanel from '../projects/ProjectPanel.svelte';
  import { app } from '../state/app.svelte.ts';
  import { designName } from '../state/workspace.svelte.ts';
  import Callout from '../ui/Callout.svelte';
  import { errorMessage } from '../ui/format.ts';
  import Banners from './Banners.svelte';
  import { openFiles } from './commands.ts';
  import Dialogs from './Dialogs.svelte';
  import NoDesign from './NoDesign.svelte';
  import NoticeStack from './NoticeStack.svelte';
  import { start } from './start.ts';
  import TopBar from './TopBar.svelte';
  import ViewTabs from './ViewTabs.svelte';

  const starting = start();
  const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  $effect.pre(() => void (document.documentElement.dataset.theme = app.dark ? 'dark' : 'light'));

  function ondrop(event: DragEvent): void {
    if (event.defaultPrevented || !holdsFiles(event)) return;
    event.preventDefault();
    void openFiles([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<svelte:head><title>{app.designId ? `${designName(app.stored)} – ` : ''}Roundel</title></svelte:head>
<svelte:window ondragover={(event) => holdsFiles(event) && event.preventDefault()} {ondrop} />

{#await starting then libraryProblem}
  <div class="window">
    <header><TopBar inMemory={libraryProblem !== null} /><Banners {libraryProblem} /></header>
    <nav aria-label="Projects"><ProjectPanel /></nav>
    <main>
      {#if app.designId}<Headline /><ViewTabs />{:else}<NoDesign />{/if}
    </main>
    {#if app.designId}<aside aria-label="Parameters"><ParameterPanel /></aside>{/if}
  </div>
  <Dialogs />
  <NoticeStack />
{:catch error}
  <Callout tone="bad" message={`Roundel could not start.\n${errorMessage(error)}`} />
{/await}

<style>
  .window {
    display: grid;
    --tree-width: clamp(16.5rem, 13vw, 21rem);
    grid-template: auto minmax(0, 1fr) / var(--tree-width) minmax(30rem, 1fr) auto;
    height: 100vh;
  }
  header {
    grid-column: 1 / -1;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  nav,
  main,
  aside {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  nav {
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  aside {
    width: clamp(25rem, 21vw, 31rem);
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
</style>
