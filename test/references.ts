import { readFileSync } from 'node:fs';
import { toDesign } from '../src-shared/design/design-file.ts';

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));

/** Values computed by separate, slower programs (test/fixtures/README.md). */
export const RESONANCES = read('fixtures/resonance.json');
export const IMPEDANCES = read('fixtures/impedance.json');

export const PAPER_FILE = read('../resources/examples/paper-antenna.json');
export const PAPER_DESIGN = toDesign(PAPER_FILE);

export const relativeError = (value, reference) => Math.abs(value / reference - 1);

/** The largest difference from a reference curve, as a share of that curve's largest magnitude. */
export function curveError({ re, im }, points) {
  const largest = Math.max(...points.map((p) => Math.hypot(p.resistance_ohm, p.reactance_ohm)));
  return (
    Math.max(...points.map((p, i) => Math.hypot(re[i] - p.resistance_ohm, im[i] - p.reactance_ohm))) / largest
  );
}
