export interface Step {
  /** Reads on from "Undo": "change of gap". */
  readonly label: string;
  readonly undo: () => unknown;
  readonly redo: () => unknown;
  /** Steps of one gesture that share this key are undone as one. */
  readonly mergeKey?: string;
}

export const MAX_UNDO_STEPS = 500;

/** Undo and redo, over the whole library. */
export class History {
  #done = $state.raw<readonly Step[]>([]);
  #undone = $state.raw<readonly Step[]>([]);
  #gestureKey: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  readonly nextUndo = $derived(this.#done.at(-1));
  readonly nextRedo = $derived(this.#undone.at(-1));

  /** Notes a step that has just been done. */
  record(step: Step): void {
    const last = this.nextUndo;
    this.#done =
      last && step.mergeKey !== undefined && step.mergeKey === this.#gestureKey
        ? this.#done.with(-1, { ...step, undo: last.undo })
        : [...this.#done.slice(1 - MAX_UNDO_STEPS), step];
    this.#undone = [];
    this.#gestureKey = step.mergeKey;
  }

  clear(): void {
    this.#done = this.#undone = [];
  }

  /** The next step starts anew, whatever its key. */
  endGesture(): void {
    this.#gestureKey = undefined;
  }

  /** Takes back the last step, or an earlier one that later steps do not build on, such as a deletion. */
  undo(chosen?: Step): Promise<void> {
    return this.#inTurn(async () => {
      const step = chosen ?? this.nextUndo;
      if (!step || !this.#done.includes(step)) return;
      await step.undo();
      this.#done = this.#done.filter((other) => other !== step);
      this.#undone = [...this.#undone, step];
    });
  }

  redo(): Promise<void> {
    return this.#inTurn(async () => {
      const step = this.nextRedo;
      if (!step) return;
      await step.redo();
      this.#undone = this.#undone.filter((other) => other !== step);
      this.#done = [...this.#done, step];
    });
  }

  /** A step may have to open a project first, and keys can repeat faster than that. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    this.endGesture();
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
