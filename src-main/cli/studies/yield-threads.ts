import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { solveChunk } from '../../../src-shared/studies/yield/chunk.ts';
import { planYield } from '../../../src-shared/studies/yield/plan.ts';
import type { YieldRequest } from '../../../src-shared/studies/yield/request.ts';
import { runYield } from '../../../src-shared/studies/yield/run-yield.ts';
import type { Tally } from '../../../src-shared/studies/yield/tally.ts';
import type { YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';

/** In the bundle this code is a chunk in assets/, and the thread is an entry beside roundel.js. */
const THREAD = import.meta.url.endsWith('.ts') ? './yield-thread.ts' : '../yield-thread.js';

/** A yield study on at most `count` threads, each started when a chunk first needs it. */
export async function yieldOnThreads(
  request: YieldRequest,
  count: number,
  report: (fraction: number) => void,
): Promise<YieldReport> {
  const [all, idle]: Worker[][] = [[], []];
  function start(): Worker {
    const thread = new Worker(new URL(THREAD, import.meta.url));
    all.push(thread);
    return thread;
  }
  async function solveOnThread(...task: Parameters<typeof solveChunk>): Promise<Tally> {
    const thread = idle.pop() ?? start();
    thread.postMessage(task);
    const [tally] = (await once(thread, 'message')) as [Tally];
    idle.push(thread);
    return tally;
  }
  try {
    return await runYield(
      request,
      { count, plan: planYield, solveChunk: count > 1 ? solveOnThread : solveChunk },
      report,
    );
  } finally {
    await Promise.all(all.map((thread) => thread.terminate()));
  }
}
