<!-- A value on an axis, typed in that axis's unit. -->
<script lang="ts">
  import QuantityField from '../ui/QuantityField.svelte';
  import { axisTitle, quantityOf, unitOf } from './axis.ts';
  import type { Axis } from './types.ts';

  interface Props {
    label: string;
    axis: Axis;
    /** In SI. */
    value: number | undefined;
    problem?: string;
    placeholder?: string;
    onchange: (value: number) => void;
    onclear?: () => void;
  }

  let { label, axis, value, onchange, ...rest }: Props = $props();
  const unit = $derived(typeof axis.unit === 'string' ? axis.unit : undefined);
  // A unit that the field cannot read is named in the label, and converted here.
  const size = $derived(unit === undefined ? unitOf(axis).size : 1);
</script>

<QuantityField
  {...rest}
  label={unit === undefined ? axisTitle(axis, label) : label}
  {unit}
  quantity={unit === undefined ? 'number' : quantityOf(unit)}
  value={value === undefined ? null : value / size}
  onchange={(typed) => onchange(typed * size)}
/>
