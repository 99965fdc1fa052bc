import { setPriority } from 'node:os';
import { cancellation, fromFailure } from '../../src-shared/failure.ts';
import type { SolverMessage, SolverProcess, SolverRequest, StartSolver } from './protocol.ts';

export interface LaneSettings {
  readonly maxProcesses: number;
  /** So many are kept started; others end when they have been idle for a while. */
  readonly warmProcesses: number;
  /** How long a cancelled job may run on. Stopping it costs its process, and that one's compiled code. */
  readonly graceMs: number;
  /** From os.constants.priority. */
  readonly priority?: number;
}

export interface RunOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

interface Task extends RunOptions {
  readonly request: SolverRequest;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
  attempts: number;
}

interface Solver {
  readonly process: SolverProcess;
  ready: boolean;
  task?: Task;
  /** Ends the process: after idling, or when a cancelled job's grace is over. */
  timer?: NodeJS.Timeout;
}

const IDLE_MS = 60_000;
/** A job whose process died is tried once more, in case the job was not the cause. */
const MAX_ATTEMPTS = 2;

/** A queue of jobs, and the processes that work it off. */
export class SolverLane {
  readonly #start: StartSolver;
  readonly #settings: LaneSettings;
  readonly #onDeath: () => void;
  readonly #solvers = new Set<Solver>();
  #queue: Task[] = [];
  #closed = false;

  constructor(start: StartSolver, settings: LaneSettings, onDeath: () => void) {
    this.#start = start;
    this.#settings = settings;
    this.#onDeath = onDeath;
    this.#keepWarm();
  }

  run(request: SolverRequest, options: RunOptions = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#closed || options.signal?.aborted) return reject(cancellation());
      const task = { ...options, request, resolve, reject, attempts: 0 };
      options.signal?.addEventListener('abort', () => this.#cancel(task));
      this.#queue.push(task);
      this.#dispatch();
    });
  }

  close(): void {
    this.#closed = true;
    for (const task of this.#queue.splice(0)) task.reject(cancellation());
    for (const solver of this.#solvers) {
      solver.task?.reject(cancellation());
      this.#stop(solver);
    }
  }

  #keepWarm(): void {
    while (!this.#closed && this.#solvers.size < this.#settings.warmProcesses) this.#spawn();
  }

  #spawn(): void {
    const process = this.#start(
      (message) => this.#receive(solver, message),
      () => this.#died(solver),
    );
    const solver: Solver = { process, ready: false };
    this.#solvers.add(solver);
  }

  #dispatch(): void {
    // The oldest process goes first: its code is the best compiled.
    for (const solver of this.#solvers) {
      if (!solver.ready || solver.task) continue;
      solver.task = this.#queue.shift();
      if (!solver.task) return;
      clearTimeout(solver.timer);
      solver.process.send(solver.task.request);
    }
    const starting = [...this.#solvers].filter(({ ready }) => !ready).length;
    const room = this.#settings.maxProcesses - this.#solvers.size;
    for (let count = Math.min(room, this.#queue.length - starting); count > 0; count--) this.#spawn();
  }

  #receive(solver: Solver, message: SolverMessage): void {
    if (!this.#solvers.has(solver)) return;
    const { task } = solver;
    if (message.kind === 'progress') {
      if (!task?.signal?.aborted) task?.onProgress?.(message.fraction);
      return;
    }
    if (message.kind === 'ready') this.#setPriority(solver.process);
    else if (message.kind === 'result') task?.resolve(message.result);
    else task?.reject(fromFailure(message.failure));
    solver.ready = true;
    solver.task = undefined;
    this.#stopAfter(solver, IDLE_MS, () => this.#solvers.size > this.#settings.warmProcesses);
    this.#dispatch();
  }

  #setPriority({ pid }: SolverProcess): void {
    try {
      if (pid !== undefined && this.#settings.priority !== undefined)
        setPriority(pid, this.#settings.priority);
    } catch {
      // The process has gone, or the system refuses: it then runs as any other.
    }
  }

  #cancel(task: Task): void {
    task.reject(cancellation());
    this.#queue = this.#queue.filter((queued) => queued !== task);
    const solver = [...this.#solvers].find((each) => each.task === task);
    if (solver) this.#stopAfter(solver, this.#settings.graceMs);
  }

  #stopAfter(solver: Solver, delayMs: number, stillWanted = (): boolean => true): void {
    clearTimeout(solver.timer);
    solver.timer = setTimeout(() => {
      if (!stillWanted()) return;
      this.#stop(solver);
      this.#keepWarm();
      this.#dispatch();
    }, delayMs);
  }

  #stop(solver: Solver): void {
    clearTimeout(solver.timer);
    this.#solvers.delete(solver);
    solver.process.kill();
  }

  #died(solver: Solver): void {
    if (!this.#solvers.has(solver)) return;
    this.#stop(solver);
    // A process that cannot start is charged to the next job, so that starting is not retried for ever.
    const task = solver.ready ? solver.task : this.#queue.shift();
    if (task && !task.signal?.aborted) {
      if (++task.attempts < MAX_ATTEMPTS) this.#queue.unshift(task);
      else
        task.reject(new Error('The solver stopped twice on this calculation, perhaps for lack of memory.'));
    }
    if (solver.ready) this.#keepWarm();
    this.#dispatch();
    this.#onDeath();
  }
}
