<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: string;
    /** Called on every keystroke. */
    onchange?: (value: string) => void;
    /** Makes it a text area of this many lines. */
    rows?: number;
    type?: 'text' | 'date' | 'search';
    maxlength?: number;
    required?: boolean;
    placeholder?: string;
    hideLabel?: boolean;
    hint?: string;
    problem?: string;
    width?: string;
  }

  let {
    label,
    value = $bindable(),
    onchange,
    rows,
    type,
    hideLabel,
    hint,
    problem,
    width,
    ...rest
  }: Props = $props();

  function oninput({ currentTarget }: { currentTarget: { value: string } }): void {
    if (onchange) onchange(currentTarget.value);
    else value = currentTarget.value;
  }
</script>

<Field {label} {hideLabel} {hint} {problem} {width}>
  {#snippet children(attributes)}
    {#if rows}
      <textarea {...attributes} {...rest} {rows} {value} {oninput}></textarea>
    {:else}
      <input {...attributes} {...rest} {type} {value} {oninput} autocomplete="off" />
    {/if}
  {/snippet}
</Field>
