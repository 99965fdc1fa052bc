import { z } from '../../src-shared/design/zod.ts';
import type { Marker } from './figure.ts';
import { remembered } from './memory.ts';
import type { NamedMarker } from './readout.ts';

const markersSchema = z.array(z.object({ number: z.number(), x: z.number(), y: z.number().optional() }));

/** A chart's markers. Each keeps its number for as long as it lives. */
export class Markers {
  readonly #stored = remembered(() => this.#chart(), 'markers', markersSchema, []);
  readonly #chart: () => string;
  #chosen = $state<number>();

  /** The one that the keys move: the one last touched, or else the newest. */
  readonly active = $derived(
    this.#stored.value.find(({ number }) => number === this.#chosen) ?? this.#stored.value.at(-1),
  );

  readonly all: (NamedMarker & { number: number })[] = $derived(
    this.#stored.value.map(({ number, ...marker }) => ({
      number,
      name: `M${number}`,
      marker,
      active: number === this.active?.number,
    })),
  );

  constructor(chart: () => string) {
    this.#chart = chart;
  }

  add(marker: Marker): void {
    const number = Math.max(0, ...this.all.map((other) => other.number)) + 1;
    this.#stored.value = [...this.#stored.value, { ...marker, number }];
    this.#chosen = number;
  }

  move(number: number, marker: Marker): void {
    this.#stored.value = this.#stored.value.map((old) =>
      old.number === number ? { ...marker, number } : old,
    );
    this.#chosen = number;
  }

  /** Moves the active marker, or makes the first. */
  place(marker: Marker): void {
    if (this.active) this.move(this.active.number, marker);
    else this.add(marker);
  }

  remove(number: number | undefined): void {
    this.#stored.value = this.#stored.value.filter((marker) => marker.number !== number);
  }

  clear(): void {
    this.#stored.value = [];
  }

  chooseNext(): void {
    const index = this.all.findIndex(({ active }) => active);
    this.#chosen = this.all.at((index + 1) % this.all.length)?.number;
  }
}
