import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMeasurement } from '../measurement/read/read.ts';
import { asyncTimeOf, errorInPpm, timeCommand, type Figure } from './benchmark.ts';

const POINTS = 100_001;

/** Frequency and S11 of a resonator at 2450 MHz, as an analyser writes them. */
function sweep(points: number): string[][] {
  return Array.from({ length: points }, (_, i) => {
    const hz = 2.3e9 + (3e8 * i) / (points - 1);
    const x = 30 * (hz / 2.45e9 - 2.45e9 / hz);
    return [hz, 0.9 / (1 + x * x) - 1, (-0.9 * x) / (1 + x * x)].map((value) => value.toExponential(9));
  });
}

const lines = (points: number, write: (cells: string[]) => string) => sweep(points).map(write).join('\r\n');

const FILES = {
  'one-port Touchstone': (points) => `# Hz S RI R 50\n${lines(points, (cells) => cells.join(' '))}`,
  'two-port Touchstone': (points) =>
    `# Hz S RI R 50\n${lines(points, ([hz, ...pair]) => [hz, ...pair, ...pair, ...pair, ...pair].join(' '))}`,
  CSV: (points) => `Freq(Hz),S11(REAL),S11(IMAG)\n${lines(points, (cells) => cells.join())}`,
  'CSV with decimal commas': (points) =>
    `freq[Hz];re:Trc1_S11;im:Trc1_S11\n${lines(points, (cells) => cells.join(';').replaceAll('.', ','))}`,
};

function timeToRead(text: string) {
  const bytes = Buffer.from(text);
  return asyncTimeOf(() => readMeasurement(bytes, 'sweep'), 3);
}

export default async function* (): AsyncGenerator<Figure> {
  for (const [name, file] of Object.entries(FILES))
    yield {
      name: `Read 100,001 points, ${name}`,
      value: await timeToRead(file(POINTS)),
      unit: 'ms',
      target: 1000,
    };

  const folder = mkdtempSync(join(tmpdir(), 'roundel-bench-'));
  try {
    for (const name of ['one-port Touchstone', 'CSV']) {
      const [small, large] = [POINTS, 4 * POINTS].map((points) => {
        writeFileSync(join(folder, 'sweep'), FILES[name](points));
        return timeCommand(['measure', join(folder, 'sweep'), '--json'], 3);
      });
      const note = errorInPpm(JSON.parse(small.stdout).resonances[0].loaded_hz, 2.45e9);
      yield { name: `measure, 100,001 points, ${name}`, value: small.seconds, unit: 's', target: 1, note };
      yield { name: `measure, 100,001 points, ${name}: memory`, value: small.megabytes, unit: 'MB' };
      yield {
        name: `measure, 4 times the points, ${name}: time`,
        value: large.seconds / small.seconds,
        unit: '×',
        target: 5,
      };
      yield {
        name: `measure, 4 times the points, ${name}: memory`,
        value: large.megabytes / small.megabytes,
        unit: '×',
        target: 4,
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
