<script lang="ts">
  import { MAX_NAME_LENGTH } from '../../src-shared/design/design-file.ts';
  import { MAX_NOTES_LENGTH } from '../../src-shared/project/project.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title={app.project.name} {onclose} onsubmit={onclose}>
  <TextField
    label="Author"
    hint="Stands on the design sheet."
    maxlength={MAX_NAME_LENGTH}
    value={app.project.author}
    onchange={(author) => app.projects.set('author', author, 'author')}
  />
  <TextField
    label="Notes on the project"
    rows={8}
    maxlength={MAX_NOTES_LENGTH}
    value={app.project.notes}
    onchange={(notes) => app.projects.set('notes', notes, 'notes')}
  />
  {#snippet footer()}<Button type="submit" variant="primary">Done</Button>{/snippet}
</Dialog>
