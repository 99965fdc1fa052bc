<!-- A label above a control, with a hint or the reason why its value is refused below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  type ControlAttributes = Pick<HTMLAttributes<HTMLElement>, 'id' | 'aria-invalid' | 'aria-describedby'>;

  interface Props {
    label: string;
    hideLabel?: boolean;
    hint?: string;
    problem?: string;
    /** A CSS width. Without one the field fills its place, or takes a usual width in a toolbar. */
    width?: string;
    children: Snippet<[ControlAttributes]>;
  }

  let { label, hideLabel = false, hint, problem, width, children }: Props = $props();
  const id = $props.id();
</script>

<div class="field" style:width>
  <label for={id} class={{ 'visually-hidden': hideLabel }}>{label}</label>
  {@render children({
    id,
    'aria-invalid': problem ? true : undefined,
    'aria-describedby': problem || hint ? `${id}-note` : undefined,
  })}
  {#if problem}
    <p id="{id}-note" class="problem" role="alert">{problem}</p>
  {:else if hint}
    <p id="{id}-note">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.2rem;
    min-width: 0;
  }
  label,
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  .problem {
    color: var(--bad);
  }
</style>
