import { SvelteSet } from 'svelte/reactivity';
import { errorMessage, inWords } from '../ui/format.ts';
import { app } from './app.svelte.ts';
import type { Progress } from './newest.svelte.ts';
import { designName } from './workspace.svelte.ts';

/** The long jobs under way, for the top bar. */
export const runningJobs = new SvelteSet<LongJob>();

const openDesign = (): string => JSON.stringify([app.designId, app.solveInput]);

/** Work that the user starts and can cancel. It goes on, listed in the top bar, when its view is left. */
export class LongJob {
  fraction = $state<number>();
  #started = $state.raw({ label: '', designId: '', name: '' });
  #failure = $state.raw<{ design: string; message: string }>();
  #abort: AbortController | undefined;

  /** Names the design, once another is open. */
  get label(): string {
    const { label, designId, name } = this.#started;
    return designId === app.designId ? label : `${label}: ${name}`;
  }

  /** Why the last run failed, for as long as the design that it failed on is shown. */
  get error(): string | undefined {
    return this.#failure?.design === openDesign() ? this.#failure.message : undefined;
  }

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
    const design = openDesign();
    this.#started = { label, designId: app.designId, name: designName(app.stored) };
    this.fraction = this.#failure = undefined;
    runningJobs.add(this);
    try {
      const result = await work({ signal, onProgress, lane: 'background' });
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (signal.aborted) return undefined;
      const message = inWords(errorMessage(error));
      if (design === openDesign()) this.#failure = { design, message };
      else app.notices.show(`${this.label}\n${message}`, 'bad');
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
