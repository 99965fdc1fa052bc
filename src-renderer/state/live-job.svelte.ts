import { untrack } from 'svelte';
import type { Lane } from '../../src-shared/api.ts';
import { api, type JobInput, type JobName, type JobOutput } from '../api/index.ts';
import { app } from './app.svelte.ts';
import { Newest } from './newest.svelte.ts';

/**
 * Runs a job whenever the state that `input` reads changes, for as long as the component that creates it lives.
 * An input of undefined clears it. Use the `background` lane for anything that can take over half a second.
 */
export class LiveJob<Name extends JobName> extends Newest<JobInput<Name>, JobOutput<Name>> {
  #attempt = $state(0);

  constructor(name: Name, input: () => JobInput<Name> | undefined, lane: Lane | (() => Lane) = 'live') {
    super((current, progress) =>
      api.runJob(name, current, { ...progress, lane: typeof lane === 'string' ? lane : lane() }),
    );
    $effect(() => {
      const [current, design] = [input(), app.designId, this.#attempt];
      untrack(() => (current === undefined ? this.cancel() : this.request(current, design)));
    });
    $effect(() => () => this.cancel());
  }

  /** `value` does not belong to what the editor shows. */
  get stale(): boolean {
    return this.slow || this.error !== undefined || app.editor.invalid;
  }

  retry(): void {
    this.#attempt++;
  }
}
