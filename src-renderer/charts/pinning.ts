import type { Ohms } from '../../src-shared/design/units.ts';
import { z } from '../../src-shared/design/zod.ts';
import { magnitudesOf, renormalise } from '../../src-shared/measurement/trace.ts';
import type { Pinning } from './traces.svelte.ts';
import type { Series, SmithTrace, Values } from './types.ts';

const numbers = z.custom<Float64Array>((value) => value instanceof Float64Array);
const copied = (values: Values): Float64Array => Float64Array.from(values, (value) => value ?? NaN);

const seriesCopy = z.object({
  x: numbers,
  y: numbers,
  base: numbers.optional(),
  style: z.enum(['dashed', 'points', 'envelope', 'bars', 'rows']),
});

export const SERIES_PINNING: Pinning<Series, z.infer<typeof seriesCopy>> = {
  schema: seriesCopy,
  copy: ({ x, y, base, style }) => ({
    x: copied(x),
    y: copied(y),
    base: base && copied(base),
    style: seriesCopy.shape.style.safeParse(style).data ?? 'dashed',
  }),
  restore: (copy, label) => ({ ...copy, label }),
};

const smithCopy = z.object({
  frequencies: numbers,
  s11: z.object({ re: numbers, im: numbers }),
  reference: z.number(),
});

/** A pin keeps its impedances when the chart's reference changes. */
export const smithPinning = (reference: () => Ohms): Pinning<SmithTrace, z.infer<typeof smithCopy>> => ({
  schema: smithCopy,
  copy: ({ frequencies, s11 }) => ({
    frequencies: copied(frequencies),
    s11: { re: copied(s11.re), im: copied(s11.im) },
    reference: reference(),
  }),
  restore(copy, label) {
    const trace = { ...copy, kind: 'trace', magnitude: magnitudesOf(copy.s11), references: null } as const;
    const s11 = renormalise(trace, reference())?.s11 ?? copy.s11;
    return { label, style: 'dashed', frequencies: copy.frequencies, s11 };
  },
});
