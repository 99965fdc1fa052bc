import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readMeasurement } from '../read/read.ts';
import { findResonances } from '../../../src-shared/measurement/resonance/find-resonances.ts';

const FOLDER = '../shared/instrument-files';
const hasFiles = existsSync(FOLDER);

async function resonancesIn(name) {
  const { data } = await readMeasurement(readFileSync(`${FOLDER}/${name}`), name);
  return findResonances(data).resonances;
}

test.skipIf(!hasFiles)('a measured cavity gives the result of NPL report MAT 58', async () => {
  const resonances = await resonancesIn('npl-Table6c27.txt');
  expect(resonances).toHaveLength(1);
  const [{ frequency, qLoaded, qUnloaded }] = resonances;
  expect(Math.abs(frequency.value / 3.652938e9 - 1)).toBeLessThan(10e-6);
  expect(Math.abs(qLoaded.value / 708 - 1)).toBeLessThan(0.01);
  expect(Math.abs(qUnloaded.value / 862 - 1)).toBeLessThan(0.02);
});

test.skipIf(!hasFiles)('one measured resonance has the same Q with its phase and without', async () => {
  const [[withPhase], [without]] = await Promise.all(
    ['keysight-ena.S1P', 'keysight-ena-trace.CSV'].map(resonancesIn),
  );
  expect(without.delay).toBeNull();
  expect(without.qUnloaded.value / withPhase.qUnloaded.value).toBeCloseTo(1, 2);
});
