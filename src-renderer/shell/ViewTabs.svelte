<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { errorMessage } from '../ui/format.ts';
  import { VIEWS } from '../views/views.ts';

  const active = $derived(VIEWS.find(({ id }) => id === app.view.value) ?? VIEWS[0]);

  function onkeydown(event: KeyboardEvent): void {
    const at = VIEWS.indexOf(active);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    app.view.value = VIEWS[(next + VIEWS.length) % VIEWS.length].id;
    document.getElementById(`tab-${app.view.value}`)?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label="Views">
  {#each VIEWS as view (view.id)}
    <button
      type="button"
      role="tab"
      id="tab-{view.id}"
      aria-controls="view"
      aria-selected={view === active}
      tabindex={view === active ? 0 : -1}
      onclick={() => (app.view.value = view.id)}
      {onkeydown}
    >
      {view.title}
    </button>
  {/each}
</div>
<!-- Nothing that a view holds, such as refused text or an old answer, passes to the next design. -->
{#key `${active.id} ${app.designId}`}
  <div id="view" role="tabpanel" aria-labelledby="tab-{active.id}">
    <svelte:boundary onerror={(error) => console.error(error)}>
      <active.component />
      {#snippet failed(error, reset)}
        <Callout tone="bad" message={`This view failed. Your work is not affected.\n${errorMessage(error)}`}>
          {#snippet actions()}<Button onclick={reset}>Try again</Button>{/snippet}
        </Callout>
      {/snippet}
    </svelte:boundary>
  </div>
{/key}

<style>
  .tabs {
    display: flex;
    flex: none;
    padding: 0 var(--space-2);
    overflow-x: auto;
    background: var(--surface);
    box-shadow: inset 0 -1px var(--border);
  }
  button {
    height: 2.5rem;
    padding: 0 0.65rem;
    border: 0;
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    outline-offset: -3px;
    cursor: pointer;
  }
  button:hover {
    color: var(--text);
  }
  [aria-selected='true'],
  [aria-selected='true']:hover {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  #view {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
