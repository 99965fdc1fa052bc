import { readFileSync } from 'node:fs';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { LAMINATES } from '../../src-shared/design/laminates.ts';
import { readDesignFile } from '../../src-shared/design/read-design.ts';
import { compareLaminates } from '../../src-shared/studies/synthesis/compare-laminates.ts';
import { synthesize } from '../../src-shared/studies/synthesis/synthesize.ts';
import { fromRoot, timeCommand, timeOf, type Figure } from './benchmark.ts';

const PATH = fromRoot('resources/examples/paper-antenna.json');
const PAPER = toDesign(readDesignFile(readFileSync(PATH)));
const POINT = { band: { low: 2.45e9, high: 2.45e9 }, limit: -10, portImpedance: 50, gaps: null };
const RANGE = { ...POINT, band: { low: 2.45e9, high: 2.46e9 }, gaps: { low: 8e-3, high: 12e-3 } };
const STUDY =
  '--vary eps_r=0.04 --vary gap=0.5mm --vary radius=20um --band 2.456GHz:2.466GHz --jobs 2 --json';

function synthesis(name: string, design, requirement, target?: number): Figure {
  const run = () => synthesize(design, { model: 'auto' }, requirement);
  return { name, value: timeOf(run), unit: 'ms', target, note: `worst S11 ${run().worst.s11.toFixed(1)} dB` };
}

function* study(model: string, samples: number, runs: number, target?: number): Generator<Figure> {
  const { seconds, megabytes, stdout } = timeCommand(
    ['yield', PATH, ...STUDY.split(' '), '--model', model, '--samples', String(samples)],
    runs,
  );
  const { yield: share, surface } = JSON.parse(stdout);
  const error = surface ? `, surface within ${surface.resonance_error_hz.toFixed(0)} Hz` : '';
  const name = `yield, ${samples.toLocaleString('en')} ${model} samples on two threads`;
  yield { name, value: seconds, unit: 's', target, note: `yield ${(100 * share).toFixed(1)} %${error}` };
  if (!surface) yield { name: `${name}, memory`, value: megabytes, unit: 'MB' };
}

export default function* (): Generator<Figure> {
  yield synthesis('Synthesis, spectral', PAPER, POINT, 200);
  yield synthesis('Synthesis, fem', { ...PAPER, boardRadius: 0.03 }, POINT, 5000);
  yield synthesis('Synthesis over a band and a range of gaps, spectral', PAPER, RANGE);
  yield {
    name: 'Comparison of all laminates',
    value: timeOf(() => compareLaminates(PAPER, 'auto', POINT, LAMINATES)),
    unit: 'ms',
  };
  yield* study('spectral', 10_000, 3, 8);
  yield* study('spectral', 100_000, 1);
  yield* study('fem', 10_000, 1);
}
