<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    onchange?: (checked: boolean) => void;
    hideLabel?: boolean;
    disabled?: boolean;
  }

  let { label, checked = $bindable(), onchange, hideLabel = false, disabled }: Props = $props();

  function set(next: boolean): void {
    if (onchange) onchange(next);
    else checked = next;
  }
</script>

<label>
  <input type="checkbox" {disabled} bind:checked={() => checked, set} />
  <span class={{ 'visually-hidden': hideLabel }}>{label}</span>
</label>

<style>
  label {
    position: relative;
    display: inline-flex;
    align-items: center;
    gap: 0.45rem;
    min-height: var(--control-height);
    cursor: pointer;
  }
  input {
    flex: none;
    width: 1.05rem;
    height: 1.05rem;
    margin: 0;
    outline-offset: 1px;
  }
</style>
