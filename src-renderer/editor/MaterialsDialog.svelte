<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { MAX_NAME_LENGTH } from '../../src-shared/design/design-file.ts';
  import { LAMINATE_CAUTION, withMaterial, type Material } from '../../src-shared/design/laminates.ts';
  import { PARAMETERS } from '../../src-shared/design/parameters.ts';
  import { app } from '../state/app.svelte.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { fixed, NO_VALUE } from '../ui/format.ts';
  import QuantityField from '../ui/QuantityField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { Column } from '../ui/types.ts';

  let { onclose }: { onclose: () => void } = $props();
  const { materials, editor } = app;
  const { eps_r, tan_delta, tcdk_ppm_per_c } = app.file.substrate;
  let draft = $state<Material>({ name: '', eps_r, tan_delta, tcdk_ppm_per_c });
  const name = $derived(draft.name.trim());

  const numbers = (header: string, key: keyof Material, decimals: number): Column<Material> => {
    const of = (material: Material): number | null => (material[key] as number | undefined) ?? null;
    return { header, numeric: true, text: (material) => fixed(of(material), decimals), sortBy: of };
  };
  const COLUMNS: Column<Material>[] = [
    { header: 'Material', text: (material) => material.name, sortBy: (material) => material.name },
    numbers('εr', 'eps_r', 3),
    numbers('± εr', 'eps_r_tolerance', 2),
    numbers('tan δ', 'tan_delta', 4),
    { header: 'at (GHz)', numeric: true, text: (material) => String(material.tan_delta_at_ghz ?? NO_VALUE) },
    numbers('εr drift (ppm/°C)', 'tcdk_ppm_per_c', 0),
  ];

  function use(material: Material): void {
    editor.propose('change of material', withMaterial(editor.file, material));
    onclose();
  }

  function edit(material: Material): void {
    const copy = { name: `${material.name} (own)`, process_eps_r: undefined, tan_delta_at_ghz: undefined };
    draft = { ...material, ...(materials.own.includes(material) ? {} : copy) };
  }

  function save(): void {
    materials.save({ ...$state.snapshot(draft), name });
    draft.name = '';
  }
</script>

{#snippet optional(label: string, key: 'eps_r_tolerance' | 'tcdk_ppm_per_c', min: number, max: number)}
  <QuantityField
    {label}
    {min}
    {max}
    width="8rem"
    placeholder="unknown"
    value={draft[key] ?? null}
    onchange={(value) => (draft[key] = value)}
    onclear={() => (draft[key] = undefined)}
  />
{/snippet}

<Dialog title="Materials" width="58rem" {onclose} onsubmit={save}>
  <div class="form">
    <TextField label="Name of your material" required maxlength={MAX_NAME_LENGTH} bind:value={draft.name} />
    {#each [['εr', 'eps_r'], ['tan δ', 'tan_delta']] as const as [label, key] (key)}
      <QuantityField
        {label}
        width="6rem"
        min={PARAMETERS[key].min}
        max={PARAMETERS[key].max}
        bind:value={draft[key]}
      />
    {/each}
    {@render optional('Tolerance ± εr', 'eps_r_tolerance', 0, 10)}
    {@render optional('εr drift (ppm/°C)', 'tcdk_ppm_per_c', -1e4, 1e4)}
    <Button type="submit" variant="primary" disabled={name === ''}>
      {materials.own.some((own) => own.name === name) ? 'Replace' : 'Add'}
    </Button>
  </div>
  <p class="muted small">Laminates show the design Dk where the maker gives one. {LAMINATE_CAUTION}</p>
  <DataTable
    label="Materials"
    columns={COLUMNS}
    rows={materials.all}
    highlighted={(row) => materials.own.includes(row)}
  >
    {#snippet actions(material)}
      <span class="actions">
        {#if materials.own.includes(material)}
          <Button
            icon={Trash}
            label="Delete {material.name}"
            onclick={() => materials.remove(material.name)}
          />
        {/if}
        <Button icon={Pencil} label="Edit {material.name}" onclick={() => edit(material)} />
        <Button aria-label="Use {material.name}" onclick={() => use(material)}>Use</Button>
      </span>
    {/snippet}
  </DataTable>
</Dialog>

<style>
  .form {
    display: grid;
    grid-template-columns: 1fr repeat(5, auto);
    align-items: start;
    gap: var(--space-2);
  }
  .form > :global(button) {
    margin-top: calc(1.4 * var(--text-small) + 0.2rem);
  }
  .actions {
    --control-height: 1.85rem;
    display: flex;
    justify-content: end;
    gap: var(--space-1);
  }
</style>
