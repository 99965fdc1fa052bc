import { analyze } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { forgetSpectralSetUp } from '../../src-shared/walls/spectral/model.ts';
import { curveError, IMPEDANCES, PAPER_DESIGN, RESONANCES } from '../references.ts';
import { errorInPpm, fromRoot, timeCommand, timeOf } from './benchmark.ts';

const paperCase = (cases, model) =>
  cases.find((each) => each.model === model && each.name === 'paper antenna, gap 10').expect;

/** With nothing remembered from the last call, so that each time includes the set-up. */
function fresh(model) {
  forgetSpectralSetUp();
  return new Antenna(PAPER_DESIGN, { model });
}

function sweepError() {
  const points = paperCase(IMPEDANCES, 'spectral');
  const curve = fresh('spectral').impedanceCurve({ low: 2.3e9, high: 2.6e9 }, 1.5e6);
  const values = points.map(({ frequency_hz }) => curve(frequency_hz));
  const error = curveError({ re: values.map(({ re }) => re), im: values.map(({ im }) => im) }, points);
  return `error ${(100 * error).toPrecision(2)} % of the largest |Z|`;
}

export default function* figures() {
  for (const [model, unit, perMs, target] of [
    ['cavity', 'µs', 1000, 20],
    ['spectral', 'ms', 1, 0.4],
  ]) {
    const value = perMs * timeOf(() => fresh(model).resonance());
    const note = errorInPpm(fresh(model).resonance().frequency, paperCase(RESONANCES, model).resonance_hz);
    yield { name: `${model} resonance`, value, unit, target, note };
  }

  const [short, middle, long] = [201, 2010, 20100].map((points) => {
    const frequencies = linspace(2.3e9, 2.6e9, points);
    return timeOf(() => fresh('spectral').sweep(frequencies));
  });
  yield { name: '201-point spectral sweep', value: short, unit: 'ms', target: 4, note: sweepError() };
  yield { name: '2,010 points against 201', value: middle / short, unit: 'times', target: 10 };
  yield { name: '20,100 points against 2,010', value: long / middle, unit: 'times', target: 10 };
  const analysis = timeOf(() => analyze(fresh('spectral')));
  yield { name: 'spectral analysis with match and band', value: analysis, unit: 'ms' };

  const paper = fromRoot('resources/examples/paper-antenna.json');
  const { seconds, megabytes, stdout } = timeCommand(['analyze', paper, '--json'], 9);
  const note = errorInPpm(JSON.parse(stdout).resonance_hz, paperCase(RESONANCES, 'spectral').resonance_hz);
  yield { name: 'roundel analyze, whole process', value: seconds, unit: 's', target: 0.3, note };
  yield { name: 'roundel analyze, memory', value: megabytes, unit: 'MB', target: 120 };
}
