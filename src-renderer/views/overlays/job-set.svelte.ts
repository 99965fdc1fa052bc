import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Lane } from '../../../src-shared/api.ts';
import { api, type JobInput, type JobName, type JobOutput } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';
import { Newest, NOTICEABLE_MS } from '../../state/newest.svelte.ts';

export interface JobRequest<Name extends JobName> {
  /** An answer stands, as the last good one, for as long as its key is asked for. */
  readonly key: string;
  readonly input: JobInput<Name>;
  readonly lane: Lane;
  /** Starts once the input has held still, because cancelling a slow job costs its process. */
  readonly slow?: boolean;
}

export interface JobResult<Name extends JobName> {
  readonly value: JobOutput<Name> | undefined;
  /** The input that `value` answers. */
  readonly input: JobInput<Name> | undefined;
  readonly error: string | undefined;
  readonly stale: boolean;
  /** How much is done, while the job is taking long enough to say so. */
  readonly progress: number | undefined;
}

interface Entry<Name extends JobName> {
  readonly job: Newest<JobRequest<Name>, JobOutput<Name>>;
  asked?: JobRequest<Name>;
}

const heldStill = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, NOTICEABLE_MS + 50));

/** A changing list of live jobs of one kind. Each runs again only when its own input changes. */
export class JobSet<Name extends JobName> {
  readonly #name: Name;
  readonly #entries = new SvelteMap<string, Entry<Name>>();

  constructor(name: Name, requests: () => readonly JobRequest<Name>[]) {
    this.#name = name;
    $effect(() => {
      const current = requests();
      untrack(() => this.#follow(current));
    });
    $effect(() => () => this.#follow([]));
  }

  get(key: string): JobResult<Name> {
    const job = this.#entries.get(key)?.job;
    return {
      value: job?.value,
      input: job?.input?.input,
      error: job?.error,
      stale: job !== undefined && (job.slow || job.error !== undefined || app.editor.invalid),
      progress: job?.slow ? (job.fraction ?? 0) : undefined,
    };
  }

  /** Stops what is still running; each job says so as its error. */
  cancel(): void {
    for (const { job } of this.#entries.values()) if (job.pending) job.cancel('Cancelled.');
  }

  /** Runs again what failed or was cancelled. */
  retry(): void {
    for (const { job, asked } of this.#entries.values()) {
      if (asked && job.error !== undefined) job.request(asked);
    }
  }

  #follow(requests: readonly JobRequest<Name>[]): void {
    for (const [key, { job }] of this.#entries) {
      if (requests.some((request) => request.key === key)) continue;
      job.cancel();
      this.#entries.delete(key);
    }
    for (const request of requests) {
      const entry = this.#entries.get(request.key) ?? this.#add(request.key);
      if (JSON.stringify(entry.asked) === JSON.stringify(request)) continue;
      entry.asked = request;
      entry.job.request(request);
    }
  }

  #add(key: string): Entry<Name> {
    const entry: Entry<Name> = {
      job: new Newest<JobRequest<Name>, JobOutput<Name>>(({ input, lane, slow }, progress) => {
        const run = (): Promise<JobOutput<Name>> => {
          progress.signal.throwIfAborted();
          return api.runJob(this.#name, input, { ...progress, lane });
        };
        return slow ? heldStill().then(run) : run();
      }),
    };
    this.#entries.set(key, entry);
    return entry;
  }
}
