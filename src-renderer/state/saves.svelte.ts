/* eslint-disable svelte/prefer-svelte-reactivity -- no markup reads these maps */
import type { Api } from '../../src-shared/api.ts';
import { errorMessage } from '../ui/format.ts';

export type Library = Omit<Api, 'runJob' | 'cancelJob'>;

type Write = () => Promise<unknown>;

const RETRY_MS = 3000;

/**
 * Writes every edit at once. A newer write replaces a waiting one with the same key, so a slider cannot build up
 * a backlog, and a write that fails is kept and tried again.
 */
export class Saves {
  /** Everything shown is on disk. */
  settled = $state(true);
  /** Why something is not. */
  failure = $state<string>();
  readonly #unsaved = new Map<string, Write>();
  readonly #running = new Map<string, Promise<void>>();
  #retry: ReturnType<typeof setTimeout> | undefined;

  write(key: string, write: Write): void {
    this.#unsaved.set(key, write);
    this.settled = false;
    this.#start(key);
  }

  /** Tries all that is unsaved, and tells whether it is now saved. */
  async flush(): Promise<boolean> {
    for (const key of this.#unsaved.keys()) this.#start(key);
    await Promise.all(this.#running.values());
    return this.settled;
  }

  /** For a window that is closing: sends what is waiting its turn, since no reply will arrive. */
  sendAll(): void {
    for (const write of this.#unsaved.values()) write().catch(() => undefined);
  }

  #start(key: string): void {
    if (!this.#running.has(key)) this.#running.set(key, this.#drain(key));
  }

  async #drain(key: string): Promise<void> {
    // Lets the solver's request for the same edit go out first.
    await Promise.resolve();
    try {
      for (let write = this.#unsaved.get(key); write; write = this.#unsaved.get(key)) {
        await write();
        if (this.#unsaved.get(key) === write) this.#unsaved.delete(key);
      }
    } catch (error) {
      this.failure = errorMessage(error);
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => void this.flush(), RETRY_MS);
    }
    this.#running.delete(key);
    this.settled = this.#unsaved.size === 0;
    if (this.settled) this.failure = undefined;
  }
}
