import { InputError } from '../../src-shared/design/errors.ts';
import { explainIssues, toFailure } from '../../src-shared/failure.ts';
import type { Job } from '../../src-shared/jobs/job.ts';
import type { SolverMessage, SolverRequest } from './protocol.ts';

const PROGRESS_INTERVAL_MS = 50;

/** What Electron gives a utility process in place of `process.send`. */
interface ParentPort {
  postMessage(message: SolverMessage): void;
  on(event: 'message', listener: (event: { data: SolverRequest }) => void): void;
}

/** Makes this process a solver, whether Electron or Node started it. */
export function serve(jobs: Record<string, unknown>): void {
  const { parentPort } = process as unknown as { parentPort?: ParentPort };
  const parent = process.ppid;
  const send = (message: SolverMessage): void =>
    void (parentPort ? parentPort.postMessage(message) : process.send?.(message));

  async function run({ name, input }: SolverRequest): Promise<void> {
    let lastReport = performance.now();
    const report = (fraction: number): void => {
      if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      lastReport = performance.now();
      // A busy process cannot hear that its parent has died, and would compute on for nobody.
      if (process.ppid !== parent) process.exit();
      send({ kind: 'progress', fraction });
    };
    try {
      if (!Object.hasOwn(jobs, name)) throw new Error(`there is no job "${name}"`);
      const job = jobs[name] as Job<unknown, unknown>;
      const { data, error } = job.input.safeParse(input);
      if (error) throw new InputError(explainIssues(error));
      send({ kind: 'result', result: await job.run(data, report) });
    } catch (error) {
      if (!(error instanceof InputError)) console.error(error);
      send({ kind: 'failure', failure: toFailure(error) });
    }
  }

  if (parentPort) parentPort.on('message', ({ data }) => void run(data));
  else process.on('message', (request) => void run(request as SolverRequest));
  send({ kind: 'ready' });
}
