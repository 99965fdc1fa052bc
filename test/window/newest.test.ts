import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Newest, NOTICEABLE_MS, PATIENCE_MS } from '../../src-renderer/state/newest.svelte.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

/** Each input is the time that its answer takes; a negative one fails. */
function solver() {
  const started: number[] = [];
  const job = new Newest<number, number>(
    (time, { signal }) =>
      new Promise((resolve, reject) => {
        started.push(time);
        signal.onabort = () => reject(new Error('cancelled'));
        setTimeout(() => (time < 0 ? reject(new Error('no resonance')) : resolve(time)), Math.abs(time));
      }),
  );
  return { job, started };
}

test('of many requests only the first and the newest are solved', async () => {
  const { job, started } = solver();
  for (const time of [40, 30, 20, 10]) job.request(time);
  await pass(45);
  expect([job.value, job.pending]).toEqual([40, true]);
  await pass(10);
  expect([job.value, job.pending, job.slow, started]).toEqual([10, false, false, [40, 10]]);
});

test.each([1, 2 * PATIENCE_MS])(
  'a long request that is overtaken after %i ms is cancelled',
  async (delay) => {
    const { job } = solver();
    job.request(60_000);
    await pass(delay);
    job.request(10);
    await pass(PATIENCE_MS + 10);
    expect([job.value, job.error]).toEqual([10, undefined]);
    await pass(60_000);
    expect(job.value).toBe(10);
  },
);

test('a failure keeps the last good answer, and the next answer clears it', async () => {
  const { job } = solver();
  for (const time of [10, -10]) job.request(time);
  await pass(30);
  expect([job.value, job.input, job.error]).toEqual([10, 10, 'No resonance']);
  job.request(5);
  await pass(5);
  expect([job.value, job.error]).toEqual([5, undefined]);
});

test.each([1000, -10])('another design’s answer is not left standing (%i)', async (time) => {
  const { job } = solver();
  job.request(10, 'one');
  await pass(10);
  job.request(time, 'another');
  await pass(NOTICEABLE_MS);
  expect([job.value, job.slow]).toEqual([undefined, time > 0]);
});
