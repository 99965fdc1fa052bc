import { SvelteMap } from 'svelte/reactivity';
import type { z } from '../../src-shared/design/zod.ts';
import type { Library, Saves } from './saves.svelte.ts';

/** A value that is kept between runs. Replace `value` whole: changes within it are not seen. */
export interface Setting<Value> {
  value: Value;
}

/** The window's own state, kept in the library so that it reopens as it was left. */
export class Settings {
  readonly #values = new SvelteMap<string, unknown>();
  readonly #api: Library;
  readonly #saves: Saves;

  constructor(api: Library, saves: Saves) {
    this.#api = api;
    this.#saves = saves;
  }

  async load(): Promise<void> {
    for (const [key, value] of Object.entries(await this.#api.getSettings())) this.#values.set(key, value);
  }

  /** `fallback` stands in for a value that is missing or does not fit `schema`. A key may be reactive. */
  setting<Value>(key: string | (() => string), schema: z.ZodType<Value>, fallback: Value): Setting<Value> {
    const currentKey = typeof key === 'string' ? () => key : key;
    let last: { stored: unknown; value: Value } = { stored: undefined, value: fallback };
    const read = (): Value => {
      const stored = this.#values.get(currentKey());
      if (stored !== last.stored) {
        const parsed = stored === undefined ? undefined : schema.safeParse(stored);
        last = { stored, value: parsed?.success ? parsed.data : fallback };
      }
      return last.value;
    };
    const write = (value: Value): void => {
      const name = currentKey();
      this.#values.set(name, value);
      this.#saves.write(`setting ${name}`, () => this.#api.setSetting(name, value ?? null));
    };
    return {
      get value() {
        return read();
      },
      set value(value) {
        write(value);
      },
    };
  }
}
