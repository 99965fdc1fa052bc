import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fromRoot, type Figure } from './benchmark.ts';

const SUFFIX = '.bench.ts';

function line({ name, value, unit, target, note = '' }: Figure) {
  const measured = `${Number(value.toPrecision(3))} ${unit}`;
  const verdict = target === undefined ? '' : `${value <= target ? 'within' : 'MISSES'} ${target} ${unit}`;
  return `  ${name.padEnd(56)}${measured.padStart(12)}  ${verdict.padEnd(16)}${note}`.trimEnd();
}

const [first, ...others] = process.argv.slice(2);
if (first === '--topic') {
  const { default: figures } = await import(`./${others[0]}${SUFFIX}`);
  for await (const figure of figures()) console.log(line(figure));
} else {
  const topics = readdirSync(fromRoot('test/bench'))
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  const wanted = first ? [first, ...others] : topics;
  const unknown = wanted.find((topic) => !topics.includes(topic));
  if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${topics.join(', ')}.`);
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  // A process for each topic, so that none inherits another's heap or compiled code.
  for (const topic of wanted) {
    console.log(`\n${topic}`);
    const { status } = spawnSync(process.execPath, [import.meta.filename, '--topic', topic], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
