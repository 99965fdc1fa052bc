import { fork } from 'node:child_process';
import type { SolverMessage, StartSolver } from './protocol.ts';

/** Solvers as Node's child processes, where there is no Electron. */
export const childSolver =
  (script: string): StartSolver =>
  (onMessage, onExit) => {
    const child = fork(script, { serialization: 'advanced', execArgv: [] });
    child.on('message', (message) => onMessage(message as SolverMessage));
    child.on('exit', onExit).on('error', onExit);
    return { pid: child.pid, send: (request) => child.send(request), kill: () => child.kill('SIGKILL') };
  };
