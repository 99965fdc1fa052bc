import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** One line of the benchmark. The default export of a TOPIC.bench.ts yields these. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The most that is allowed, in the same unit. */
  target?: number;
  /** The error of the result that was timed, or any other remark. */
  note?: string;
}

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of one call in milliseconds, after a warm-up. Short calls are timed in batches. */
export function timeOf(work, budgetMs = 600) {
  let calls = 0;
  const start = performance.now();
  while (performance.now() - start < budgetMs) work(calls++);
  const batch = Math.ceil(calls / 100);
  const samples = Array.from({ length: Math.max(3, Math.min(calls, 101)) }, () => {
    const before = performance.now();
    for (let i = 0; i < batch; i++) work(calls++);
    return (performance.now() - before) / batch;
  });
  return median(samples);
}

export async function asyncTimeOf(work, runs = 5) {
  const samples = [];
  for (let i = 0; i < runs; i++) {
    const before = performance.now();
    await work(i);
    samples.push(performance.now() - before);
  }
  return median(samples);
}

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('\\nmaxRSS',process.resourceUsage().maxRSS))`;

/** The built command line as a whole process: its median time, its highest resident memory and its output. */
export function timeCommand(args, runs = 5) {
  const results = Array.from({ length: runs }, () => {
    const before = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', REPORT_MEMORY, fromRoot('out/cli/roundel.js'), ...args],
      { encoding: 'utf8', maxBuffer: 2 ** 29 },
    );
    if (status !== 0) throw new Error(`roundel ${args.join(' ')} failed: ${stderr}`);
    const peaks = Array.from(
      stderr.matchAll(/maxRSS (\d+)/g),
      ([, kibibytes]) => Number(kibibytes) * 1024e-6,
    );
    return { seconds: (performance.now() - before) / 1000, megabytes: Math.max(...peaks), stdout };
  });
  return {
    seconds: median(results.map(({ seconds }) => seconds)),
    megabytes: Math.max(...results.map(({ megabytes }) => megabytes)),
    stdout: results[0].stdout,
  };
}

export const errorInPpm = (value, reference) =>
  `error ${Number((1e6 * Math.abs(value / reference - 1)).toPrecision(2))} ppm`;
