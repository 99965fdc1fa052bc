<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import type { Command } from '../../src-shared/commands.ts';
  import { MAX_NOTES_LENGTH, type ProjectSummary } from '../../src-shared/project/project.ts';
  import { api, shortcutOf } from '../api/index.ts';
  import { run } from '../shell/commands.ts';
  import { app } from '../state/app.svelte.ts';
  import { Newest } from '../state/newest.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { Icon, MenuItem } from '../ui/types.ts';
  import ProjectTree from './ProjectTree.svelte';
  import Revisions from './Revisions.svelte';
  import TargetFields from './TargetFields.svelte';
  import Welcome from './Welcome.svelte';

  const item = (label: string, icon: Icon, command: Command): MenuItem => ({
    label,
    icon,
    shortcut: shortcutOf(command),
    run: () => run(command),
  });
  const ADDITIONS = [
    item('New design…', CircleDot, 'newDesign'),
    item('New project…', FolderPlus, 'newProject'),
    item('Examples…', BookOpen, 'showExamples'),
    item('Import project or design…', Upload, 'importFile'),
  ];

  const { workspace } = app;
  let typed = $state('');
  const query = $derived(typed.trim());
  const search = new Newest<string, ProjectSummary[]>(async (words) => {
    await workspace.saves.flush();
    return api.searchProjects(words);
  });
  /** As text, so that the tree is left alone while a slider changes the project. */
  const listing = $derived(
    JSON.stringify(workspace.summaries.map((summary) => workspace.withOpenNames(summary))),
  );
  const projects = $derived(search.value ?? (JSON.parse(listing) as ProjectSummary[]));
  const isFirstDesign = $derived(workspace.summaries.length === 1 && app.project.designs.length === 1);

  $effect(() => {
    const [words] = [query, listing];
    untrack(() => (words === '' ? search.cancel() : search.request(words)));
  });
</script>

<div class="top">
  <input
    id="search"
    type="search"
    placeholder="Search"
    aria-label="Search projects"
    maxlength="1000"
    autocomplete="off"
    bind:value={typed}
  />
  <Menu icon={Plus} label="Add" items={ADDITIONS} />
</div>
{#if projects.length > 0 && !search.error}
  <ProjectTree {projects} unfolded={search.value !== undefined} />
{:else}
  <p class="muted" role="status">
    {search.error ?? (query ? 'No name, note or material matches.' : 'No projects yet.')}
  </p>
{/if}
{#if isFirstDesign}<Welcome />{/if}
{#if app.project.id}{#key app.project.id}<TargetFields />{/key}{/if}
{#if app.designId}
  <Revisions />
  <Section title="Notes" folds>
    {#key app.designId}
      <TextField
        label="Notes on the design"
        hideLabel
        rows={3}
        maxlength={MAX_NOTES_LENGTH}
        placeholder="Notes on this design"
        value={app.stored.notes}
        onchange={(notes) => app.designs.setNotes(notes)}
      />
    {/key}
  </Section>
{/if}

<style>
  .top {
    display: flex;
    gap: var(--space-1);
    padding: var(--space-2);
  }
  p {
    flex: 1;
    padding: var(--space-1) var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
