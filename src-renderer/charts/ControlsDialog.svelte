<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { CONTROLS } from './keys.ts';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Working a chart" width="42rem" {onclose}>
  <table>
    <thead><tr><th>To</th><th>Mouse</th><th>Keys, with the chart in focus</th></tr></thead>
    <tbody>
      {#each CONTROLS as [action, mouse, keys] (action)}
        <tr><th scope="row">{action}</th><td>{mouse}</td><td>{keys}</td></tr>
      {/each}
    </tbody>
  </table>
</Dialog>
