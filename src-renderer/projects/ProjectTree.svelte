<!-- One stop for the Tab key. Only the open project and search results show their designs. -->
<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { tick } from 'svelte';
  import type { ProjectSummary } from '../../src-shared/project/project.ts';
  import { app } from '../state/app.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { isProject, menuOf, openRow, removeRow, renameRow, type TreeRow } from './tree-actions.ts';

  let { projects, unfolded }: { projects: readonly ProjectSummary[]; unfolded: boolean } = $props();

  const REM_PER_ROW = 2;
  /** Rows drawn at a time: more than any screen shows, so that a large library stays as quick as a small one. */
  const DRAWN = 120;

  const openProject = $derived(app.project.id);
  const isExpanded = (id: string): boolean => unfolded || id === openProject;
  const rows: TreeRow[] = $derived(
    projects.flatMap((project) =>
      [project, ...(isExpanded(project.id) ? project.designs : [])].map(({ id, name }) => ({
        id,
        name,
        project,
      })),
    ),
  );
  const selected = $derived(app.designId || openProject);
  let list: HTMLElement;
  let scrolledRows = $state(0);
  let focused = $derived(selected);
  let hovered = $state<string>();
  const first = $derived(Math.max(0, Math.min(scrolledRows - DRAWN / 4, rows.length - DRAWN)));
  const drawn = $derived(rows.slice(first, first + DRAWN));
  const tabStop = $derived(drawn.some(({ id }) => id === focused) ? focused : drawn.at(0)?.id);

  const rowHeight = (): number => REM_PER_ROW * parseFloat(getComputedStyle(list).fontSize);
  const onscroll = (): void => void (scrolledRows = Math.floor(list.scrollTop / rowHeight()));

  function reveal(index: number): void {
    const top = index * rowHeight();
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowHeight() - list.clientHeight));
    onscroll();
  }

  const selectedIndex = $derived(rows.findIndex(({ id }) => id === selected));
  const revealSelected = (): void => (selectedIndex >= 0 ? reveal(selectedIndex) : onscroll());
  $effect(revealSelected);

  async function focusRow(index: number): Promise<void> {
    const at = Math.max(0, Math.min(index, rows.length - 1));
    focused = rows.at(at)?.id ?? '';
    reveal(at);
    await tick();
    list.querySelector<HTMLElement>('[role=treeitem][tabindex="0"]')?.focus();
  }

  function showMenu(event: Event & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    const button = event.currentTarget.querySelector('button');
    // The release of the button that asked for the menu would dismiss it.
    if (event instanceof MouseEvent && event.buttons)
      addEventListener('pointerup', () => setTimeout(() => button?.click()), { once: true });
    else button?.click();
  }

  function onkeydown(event: KeyboardEvent, row: TreeRow): void {
    const at = rows.indexOf(row);
    // The tree goes with the last project.
    const remove = (): Promise<void> =>
      removeRow(row).then(() => (list?.isConnected ? focusRow(at) : undefined));
    const action = {
      ArrowDown: () => focusRow(at + 1),
      ArrowUp: () => focusRow(at - 1),
      ArrowLeft: () => focusRow(rows.findIndex(({ id }) => id === row.project.id)),
      ArrowRight: () => isProject(row) && (isExpanded(row.id) ? focusRow(at + 1) : openRow(row)),
      Home: () => focusRow(0),
      End: () => focusRow(Infinity),
      Enter: () => openRow(row),
      ' ': () => openRow(row),
      F2: () => renameRow(row),
      Delete: remove,
      Backspace: () => event.metaKey && remove(),
    }[event.key];
    if (!action || event.target !== event.currentTarget) return;
    event.preventDefault();
    void action();
  }
</script>

<svelte:window onresize={revealSelected} />

<div class="list" bind:this={list} {onscroll}>
  <div
    role="tree"
    aria-label="Projects and designs"
    style:height="{rows.length * REM_PER_ROW}rem"
    style:padding-top="{first * REM_PER_ROW}rem"
  >
    {#each drawn as row (row.id)}
      {@const Glyph = isProject(row) ? (isExpanded(row.id) ? FolderOpen : Folder) : CircleDot}
      <div
        role="treeitem"
        aria-label={row.name}
        aria-level={isProject(row) ? 1 : 2}
        aria-expanded={isProject(row) ? isExpanded(row.id) : undefined}
        aria-selected={row.id === selected}
        tabindex={row.id === tabStop ? 0 : -1}
        style:height="{REM_PER_ROW}rem"
        onkeydown={(event) => onkeydown(event, row)}
        onfocus={() => (focused = row.id)}
        onpointerenter={() => (hovered = row.id)}
        oncontextmenu={showMenu}
      >
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions (the row takes the keys) -->
        <span class="name" title={row.name} onclick={() => openRow(row)} ondblclick={() => renameRow(row)}>
          <Glyph /><span class="truncate">{row.name}</span>
        </span>
        {#if row.id === tabStop || row.id === hovered}
          <Menu label="Actions for {row.name}" items={menuOf(row)} tabindex={row.id === tabStop ? 0 : -1} />
        {/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    --control-height: 1.7rem;
    flex: 1 1 0;
    min-height: 6rem;
    margin-bottom: var(--space-1);
    padding: 0 var(--space-2);
    overflow-y: auto;
    overflow-anchor: none;
  }
  [role='treeitem'],
  .name {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }
  [role='treeitem']:hover {
    background: var(--surface-hover);
  }
  [role='treeitem'][aria-selected='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  [aria-level='1'] {
    font-weight: 550;
  }
  [aria-level='2'] .name {
    padding-left: 1.3rem;
  }
  [role='treeitem']:not(:hover, :focus-within, [aria-selected='true']) > :global(button) {
    opacity: 0;
  }
  .name {
    flex: 1;
    gap: 0.45rem;
    min-width: 0;
    height: 100%;
    padding-left: var(--space-1);
    cursor: pointer;
    user-select: none;
  }
</style>
