import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { childSolver } from '../../src-main/jobs/child-solver.ts';
import { SolverLane } from '../../src-main/jobs/lane.ts';
import { createPool } from '../../src-main/jobs/pool.ts';
import { InputError } from '../../src-shared/design/errors.ts';

const start = childSolver(join(import.meta.dirname, 'test-solver.ts'));
const CANCELLED = { name: 'AbortError' };

function oneProcess(startSolver = start) {
  const onDeath = vi.fn();
  const lane = new SolverLane(startSolver, { maxProcesses: 1, warmProcesses: 1, graceMs: 10 }, onDeath);
  onTestFinished(() => lane.close());
  return { lane, onDeath };
}

const echo = (lane, value, options = {}) => lane.run({ name: 'echo', input: { value } }, options);

/** Resolves once the endless job is running. */
function spin(lane) {
  const controller = new AbortController();
  return new Promise<{ pid: number; outcome: Promise<unknown>; cancel(): void }>((resolve) => {
    const onProgress = (pid) => resolve({ pid, outcome, cancel: () => controller.abort() });
    const outcome = lane
      .run({ name: 'spin', input: null }, { signal: controller.signal, onProgress })
      .catch((error) => error);
  });
}

const isRunning = (pid: number) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

test('results keep typed arrays and infinities, and faults of input keep their kind', async () => {
  const { lane } = oneProcess();
  const value = { curve: Float64Array.of(1, 2), q: Infinity };
  expect((await echo(lane, value)).value).toEqual(value);
  await expect(lane.run({ name: 'refuse', input: null })).rejects.toEqual(
    new InputError('the pin is outside the patch'),
  );
  await expect(lane.run({ name: 'echo', input: 1 })).rejects.toBeInstanceOf(InputError);
});

test('a cancelled job is stopped or never started, and the next one runs', async () => {
  const { lane, onDeath } = oneProcess();
  const running = await spin(lane);
  const stale = new AbortController();
  const queued = lane.run({ name: 'crash', input: null }, { signal: stale.signal });
  const newest = echo(lane, 'newest');
  stale.abort();
  running.cancel();
  await expect(queued).rejects.toMatchObject(CANCELLED);
  expect(await running.outcome).toMatchObject(CANCELLED);
  expect((await newest).value).toBe('newest');
  expect(isRunning(running.pid)).toBe(false);
  expect(onDeath).not.toHaveBeenCalled();
});

test('a process that is killed is reported and replaced, and its job is not lost', async () => {
  const { lane, onDeath } = oneProcess();
  const { pid } = await echo(lane, 1);
  process.kill(pid, 'SIGKILL');
  const after = await echo(lane, 2);
  expect(after.value).toBe(2);
  expect(after.pid).not.toBe(pid);
  expect(onDeath).toHaveBeenCalledOnce();
});

test('a job that kills every process fails, and the lane works on', async () => {
  const { lane } = oneProcess();
  await expect(lane.run({ name: 'crash', input: null })).rejects.toThrow('stopped twice');
  expect((await echo(lane, 3)).value).toBe(3);
});

test('a solver that cannot start fails its job instead of starting for ever', async () => {
  const broken = vi.fn((_onMessage, onExit) => {
    setImmediate(onExit);
    return { pid: undefined, send() {}, kill() {} };
  });
  await expect(echo(oneProcess(broken).lane, 1)).rejects.toThrow('stopped twice');
  expect(broken).toHaveBeenCalledTimes(2);
});

test('long jobs run side by side while live ones are answered', async () => {
  const pool = createPool(start, () => {});
  onTestFinished(() => Object.values(pool).forEach((lane) => lane.close()));
  const [first, second] = await Promise.all([spin(pool.background), spin(pool.background)]);
  expect(first.pid).not.toBe(second.pid);
  expect((await echo(pool.live, 'edit')).value).toBe('edit');
});
