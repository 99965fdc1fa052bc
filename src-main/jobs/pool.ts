import { availableParallelism, constants } from 'node:os';
import type { Lane } from '../../src-shared/api.ts';
import { SolverLane } from './lane.ts';
import type { StartSolver } from './protocol.ts';

const MAX_BACKGROUND_PROCESSES = 8;

export type Pool = Readonly<Record<Lane, SolverLane>>;

/** Long jobs get every core, but processes of their own at a low priority, so an edit never waits for them. */
export const createPool = (start: StartSolver, onDeath: () => void): Pool => ({
  live: new SolverLane(start, { maxProcesses: 2, warmProcesses: 2, graceMs: 500 }, onDeath),
  background: new SolverLane(
    start,
    {
      maxProcesses: Math.max(2, Math.min(availableParallelism(), MAX_BACKGROUND_PROCESSES)),
      warmProcesses: 0,
      graceMs: 200,
      priority: constants.priority.PRIORITY_BELOW_NORMAL,
    },
    onDeath,
  ),
});
