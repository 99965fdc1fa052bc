<script lang="ts">
  import Compare from '@lucide/svelte/icons/git-compare';
  import History from '@lucide/svelte/icons/history';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Revision } from '../../src-shared/project/project.ts';
  import { shortcutOf } from '../api/index.ts';
  import { run } from '../shell/commands.ts';
  import { dialogs } from '../shell/dialogs.svelte.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { formatDate } from '../ui/format.ts';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import type { MenuItem } from '../ui/types.ts';
  import CompareDialog from './CompareDialog.svelte';
  import { differences } from './differences.ts';

  const revisions = $derived(app.stored.revisions);
  const current = $derived(revisions.findLast(({ file }) => differences(file, app.file, 'mm').length === 0));
  let compared = $state.raw<Revision>();

  function rename(revision: Revision): void {
    dialogs.askName({
      title: 'Rename the revision',
      action: 'Rename',
      name: revision.name,
      accept: (name) => app.designs.renameRevision(revision, name),
    });
  }

  const menuOf = (revision: Revision): MenuItem[] => [
    { label: 'Compare…', icon: Compare, run: () => (compared = revision) },
    { label: 'Restore', icon: History, run: () => app.designs.restoreRevision(revision) },
    { label: 'Rename…', icon: Pencil, run: () => rename(revision) },
    { label: 'Delete', icon: Trash, danger: true, run: () => app.designs.removeRevision(revision) },
  ];
</script>

<Section title="Revisions" note={revisions.length ? String(revisions.length) : 'none'} folds>
  {#snippet actions()}
    <Button
      icon={Plus}
      label="Save a revision"
      title="Save a revision ({shortcutOf('saveRevision')})"
      onclick={() => run('saveRevision')}
    />
  {/snippet}
  {#if revisions.length > 0}
    <ul>
      {#each revisions.toReversed() as revision (revision.id)}
        <li>
          <button
            type="button"
            title="{revision.name}, {formatDate(revision.createdAt)}"
            onclick={() => (compared = revision)}
          >
            <span class="truncate">{revision.name}</span>
            {#if revision === current}<span class="muted small">current</span>{/if}
          </button>
          <Menu label="Actions for {revision.name}" items={menuOf(revision)} />
        </li>
      {/each}
    </ul>
  {/if}
</Section>
{#if compared}<CompareDialog revision={compared} onclose={() => (compared = undefined)} />{/if}

<style>
  ul {
    max-height: 17vh;
    margin: 0 calc(-1 * var(--space-1));
    padding: 0;
    overflow-y: auto;
  }
  li {
    display: flex;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--surface-hover);
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
    min-width: 0;
    padding: 0 var(--space-1);
    border: 0;
    border-radius: inherit;
    background: none;
    cursor: pointer;
  }
</style>
