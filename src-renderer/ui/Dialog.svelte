<!-- A modal dialog, open for as long as it is rendered. With `onsubmit`, Enter presses its submit button. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    onsubmit?: () => void;
    width?: string;
    footer?: Snippet;
    children: Snippet;
  }

  let { title, onclose, onsubmit, width = '32rem', footer, children }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    const first = dialog.querySelector<HTMLElement>('.body :is(input, select, textarea):enabled');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog {@attach showModal} aria-labelledby={id} style:width {onclose}>
  <form onsubmit={submit}>
    <header>
      <h2 {id} class="truncate">{title}</h2>
      <Button icon={X} label="Close" onclick={onclose} />
    </header>
    <div class="body stack">{@render children()}</div>
    {#if footer}<footer class="row">{@render footer()}</footer>{/if}
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 3rem);
    max-height: none;
    padding: 0;
    border: 1px solid var(--border-strong);
    border-radius: calc(var(--radius) * 2);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  dialog::backdrop {
    background: rgb(10 14 22 / 45%);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 4rem);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: var(--space-3) var(--space-3) var(--space-1) var(--space-4);
  }
  h2 {
    font-size: 1.15rem;
  }
  .body {
    position: relative;
    gap: var(--space-3);
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
  }
  .body > :global(*) {
    flex-shrink: 0;
  }
  footer {
    justify-content: end;
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--background);
  }
</style>
