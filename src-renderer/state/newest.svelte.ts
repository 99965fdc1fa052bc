import { errorMessage, inWords } from '../ui/format.ts';

export interface Progress {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

/** Below this a wait goes unnoticed, and marking the old result would only flicker. */
export const NOTICEABLE_MS = 150;
/** How long an overtaken request may run. Long enough for finite elements to follow a slider. */
export const PATIENCE_MS = 500;

interface Request<Input> {
  readonly input: Input;
  readonly subject: string;
}

/**
 * The answer to the newest input. One request runs at a time and at most one waits, so answers arrive in order
 * and a moving slider builds no backlog. A quick request may finish, which keeps charts moving; a slow one that
 * is overtaken is cancelled.
 */
export class Newest<Input, Output> {
  /** Why the newest input has no answer. */
  error = $state<string>();
  /** The newest input is not answered yet. */
  pending = $state(false);
  /** It has been pending for long enough to say so. */
  slow = $state(false);
  fraction = $state<number>();
  #answer = $state.raw<Request<Input> & { readonly output: Output }>();
  readonly #solve: (input: Input, progress: Progress) => Promise<Output>;
  #waiting: Request<Input> | undefined;
  #running: { readonly abort: AbortController; overdue: boolean } | undefined;
  #subject = '';

  constructor(solve: (input: Input, progress: Progress) => Promise<Output>) {
    this.#solve = solve;
  }

  /** The last good answer. */
  get value(): Output | undefined {
    return this.#answer?.output;
  }

  /** The input that `value` answers. */
  get input(): Input | undefined {
    return this.#answer?.input;
  }

  /** An answer about another `subject` (another design) is never left standing as the last good one. */
  request(input: Input, subject = ''): void {
    this.#waiting = { input, subject };
    this.pending = true;
    if (this.#running?.overdue || subject !== this.#subject) this.#running?.abort.abort();
    if (subject !== this.#subject) this.error = undefined;
    this.#subject = subject;
    if (!this.#running) void this.#run(this.#waiting);
  }

  /** Stops waiting for an answer. With a `reason`, the last one stays and counts as failed. */
  cancel(reason?: string): void {
    this.#waiting = undefined;
    this.#running?.abort.abort();
    this.pending = this.slow = false;
    this.error = reason;
    if (reason === undefined) this.#answer = undefined;
    else this.#dropOtherSubject();
  }

  async #run(request: Request<Input>): Promise<void> {
    const running = (this.#running = { abort: new AbortController(), overdue: false as boolean });
    const { signal } = running.abort;
    this.#waiting = this.fraction = undefined;
    const patience = setTimeout(() => {
      running.overdue = true;
      if (this.#waiting) running.abort.abort();
    }, PATIENCE_MS);
    const notice = setTimeout(() => {
      this.slow = this.pending;
      this.#dropOtherSubject();
    }, NOTICEABLE_MS);
    try {
      const output = await this.#solve(request.input, {
        signal,
        onProgress: (done) => (this.fraction = done),
      });
      if (!signal.aborted) [this.#answer, this.error] = [{ ...request, output }, undefined];
    } catch (error) {
      if (!signal.aborted && !this.#waiting) this.cancel(inWords(errorMessage(error)));
    }
    [patience, notice].forEach(clearTimeout);
    this.#running = undefined;
    if (this.#waiting) void this.#run(this.#waiting);
    else this.pending = this.slow = false;
  }

  #dropOtherSubject(): void {
    if (this.#answer?.subject !== this.#subject) this.#answer = undefined;
  }
}
