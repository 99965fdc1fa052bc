import { toDesign } from '../../design/design-file.ts';
import { resolveModel } from '../../walls/wall.ts';
import type { YieldPlan } from './plan-schema.ts';
import { checkYieldRequest, type YieldRequest } from './request.ts';
import { summarize } from './summarize.ts';
import { emptyTally, mergeTallies, type Tally } from './tally.ts';
import type { YieldReport } from './yield-report.ts';

/** Where a study's work is done: in this thread, on worker threads or in solver processes. */
export interface YieldWorkers {
  /** How many chunks to have under way at once. */
  readonly count: number;
  plan(request: YieldRequest, report: (fraction: number) => void): YieldPlan | Promise<YieldPlan>;
  solveChunk(request: YieldRequest, plan: YieldPlan, chunk: number): Tally | Promise<Tally>;
}

/** Share of the progress bar for the plan, which fits a response surface for `fem` and is otherwise quick. */
const planShare = (isSlow: boolean): number => (isSlow ? 0.85 : 0.03);

/** A Monte Carlo study. Chunks are cut by the plan and merged in order, so the number of workers changes nothing. */
export async function runYield(
  request: YieldRequest,
  workers: YieldWorkers,
  report: (fraction: number) => void = () => undefined,
): Promise<YieldReport> {
  checkYieldRequest(request);
  const share = planShare(resolveModel(toDesign(request.design), request.model) === 'fem' && !request.direct);
  const plan = await workers.plan(request, (fraction) => report(share * fraction));
  const chunks = Math.ceil(request.samples / plan.samplesPerChunk);
  const early = new Map<number, Tally>();
  let total = emptyTally(plan);
  let [started, merged] = [0, 0];

  async function work(): Promise<void> {
    while (started < chunks) {
      const chunk = started++;
      try {
        early.set(chunk, await workers.solveChunk(request, plan, chunk));
      } catch (error) {
        started = chunks;
        throw error;
      }
      for (let next = early.get(merged); next; next = early.get(merged)) {
        total = mergeTallies(total, next);
        early.delete(merged++);
      }
      report(share + ((1 - share) * (merged + early.size)) / chunks);
    }
  }
  await Promise.all(Array.from({ length: workers.count }, work));
  return summarize(request, plan, total);
}
