import { z } from '../../src-shared/design/zod.ts';
import { remembered } from './memory.ts';
import type { Coloured, Trace } from './types.ts';

/** How one kind of chart copies a trace to keep it. */
export interface Pinning<Drawn extends Trace, Copy> {
  readonly schema: z.ZodType<Copy>;
  copy(trace: Drawn): Copy;
  restore(copy: Copy, label: string): Drawn;
}

/** The traces of a chart: those it was given and those pinned on it, less those that the user has hidden. */
export class Traces<Drawn extends Trace, Copy> {
  readonly #chart: () => { id: string; traces: readonly Drawn[] };
  readonly #pinning: Pinning<Drawn, Copy>;
  readonly #pins;
  #hidden = $state.raw<readonly string[]>([]);

  constructor(chart: () => { id: string; traces: readonly Drawn[] }, pinning: Pinning<Drawn, Copy>) {
    this.#chart = chart;
    this.#pinning = pinning;
    const pin = z.object({ number: z.number(), label: z.string(), copy: pinning.schema });
    this.#pins = remembered(() => chart().id, 'pins', z.array(pin), []);
  }

  readonly all: Coloured<Drawn>[] = $derived.by(() => {
    const pinned = this.#pins.value.map((pin) => ({
      ...this.#pinning.restore(pin.copy, `Pin ${pin.number}: ${pin.label}`),
      onremove: () => (this.#pins.value = this.#pins.value.filter((other) => other !== pin)),
    }));
    return [...this.#chart().traces, ...pinned].map((trace, i) => ({ ...trace, colour: trace.colour ?? i }));
  });

  readonly visible = $derived(this.all.filter(({ label }) => !this.isHidden(label)));

  isHidden(label: string): boolean {
    return this.#hidden.includes(label);
  }

  toggle(label: string): void {
    this.#hidden = this.isHidden(label)
      ? this.#hidden.filter((other) => other !== label)
      : [...this.#hidden, label];
  }

  readonly pin = (): void => {
    const number = Math.max(0, ...this.#pins.value.map((pin) => pin.number)) + 1;
    const copies = this.#chart()
      .traces.filter(({ label, pinnable = true }) => pinnable && !this.isHidden(label))
      .map((trace) => ({ number, label: trace.label, copy: this.#pinning.copy(trace) }));
    this.#pins.value = [...this.#pins.value, ...copies];
  };
}
