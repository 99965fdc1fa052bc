import { SvelteSet } from 'svelte/reactivity';
import { errorMessage } from '../ui/format.ts';
import type { Progress } from './newest.svelte.ts';

/** The long jobs under way, for the top bar. */
export const runningJobs = new SvelteSet<LongJob>();

/** Work that the user starts and can cancel. It goes on, listed in the top bar, when its view is left. */
export class LongJob {
  label = $state('');
  fraction = $state<number>();
  /** Why the last run failed. */
  error = $state<string>();
  #abort: AbortController | undefined;

  get running(): boolean {
    return runningJobs.has(this);
  }

  /** Cancels an earlier run. Gives undefined if this one is cancelled or fails. */
  async run<Result>(
    label: string,
    work: (options: Progress & { readonly lane: 'background' }) => Promise<Result>,
  ): Promise<Result | undefined> {
    this.cancel();
    const { signal } = (this.#abort = new AbortController());
    const onProgress = (fraction: number): void => {
      if (!signal.aborted) this.fraction = fraction;
    };
    this.label = label;
    this.fraction = this.error = undefined;
    runningJobs.add(this);
    try {
      const result = await work({ signal, onProgress, lane: 'background' });
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (!signal.aborted) this.error = errorMessage(error);
      return undefined;
    } finally {
      // Also stops the other chunks of a run in which one has failed.
      if (!signal.aborted) this.cancel();
    }
  }

  cancel(): void {
    this.#abort?.abort();
    runningJobs.delete(this);
  }
}
