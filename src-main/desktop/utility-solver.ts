import { utilityProcess } from 'electron';
import type { StartSolver } from '../jobs/protocol.ts';

export const utilitySolver =
  (script: string): StartSolver =>
  (onMessage, onExit) => {
    const child = utilityProcess.fork(script, [], { serviceName: 'Roundel solver' });
    child.on('message', onMessage).on('exit', onExit);
    return {
      get pid() {
        return child.pid;
      },
      send: (request) => child.postMessage(request),
      kill() {
        // A process busy with a job would not answer the polite request that child.kill() sends.
        try {
          if (child.pid === undefined) child.kill();
          else process.kill(child.pid, 'SIGKILL');
        } catch {
          // It has gone already.
        }
      },
    };
  };
