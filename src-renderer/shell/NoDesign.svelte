<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { run } from './commands.ts';
</script>

<EmptyState
  icon={CircleDot}
  title="No design yet"
  message="Start from a band, a gap and a laminate, from an example, or from a design file."
>
  <Button variant="primary" onclick={() => run('newDesign')}>New design…</Button>
  <Button onclick={() => run('showExamples')}>Examples…</Button>
  <Button onclick={() => run('importFile')}>Import…</Button>
</EmptyState>
