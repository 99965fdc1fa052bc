import type { Failure } from '../../src-shared/api.ts';

export interface SolverRequest {
  readonly name: string;
  readonly input: unknown;
}

export type SolverMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'failure'; readonly failure: Failure };

/** A process that runs solver.ts, one job at a time. */
export interface SolverProcess {
  readonly pid: number | undefined;
  send(request: SolverRequest): void;
  kill(): void;
}

export type StartSolver = (onMessage: (message: SolverMessage) => void, onExit: () => void) => SolverProcess;
