import { rootMeanSquare } from '../../src-shared/numerics/statistics.ts';
import { calibrate } from '../../src-shared/studies/calibration/calibrate.ts';
import { built, FR4, sweepOf } from '../studies/calibration/bench.ts';
import { errorsInSigmas, EXPERIMENTS } from '../studies/calibration/experiments.ts';
import { asyncTimeOf, fromRoot, timeCommand, type Figure } from './benchmark.ts';

const BENCH = fromRoot('resources/examples/simulated-bench');
const RUNS = 200;

const errorNote = (value, truth) => `error in εr ${Math.abs(value - truth).toPrecision(1)}`;

async function fr4Figure(name, file, bench, target?): Promise<Figure> {
  const truth = built(file, { epsR: 4.4 * 1.04, tanDelta: 0.017 });
  const source = sweepOf(truth, 'open', { span: 0.25, delay: 9.6e-9, loss: 1.8, noise: 0.003, ...bench });
  let fitted;
  const milliseconds = await asyncTimeOf(() => {
    fitted = calibrate(file, [source], { fit: ['eps_r', 'tan_delta'], model: 'auto' }).file;
  }, 3);
  return {
    name,
    value: milliseconds / 1000,
    unit: 's',
    target,
    note: errorNote(fitted.substrate.eps_r, truth.epsR),
  };
}

export default async function* (): AsyncGenerator<Figure> {
  const { seconds, stdout } = timeCommand([
    'calibrate',
    `${BENCH}/nominal.json`,
    `${BENCH}/simulated-gap-open.s1p@open`,
    '--json',
  ]);
  const note = errorNote(JSON.parse(stdout).parameters.eps_r.value, 2.643);
  yield { name: 'roundel calibrate, one simulated trace', value: seconds, unit: 's', target: 2, note };

  yield await fr4Figure('Calibrate FR-4, 4 % off, behind 1 m of cable', FR4, {}, 2);
  yield await fr4Figure('The same from 100,001 points', FR4, { points: 100_001 }, 2);
  const board = { ...FR4, substrate: { ...FR4.substrate, radius_mm: 30 } };
  yield await fr4Figure('The same on a finite board (fem)', board, { model: 'fem' });

  const spreads = Object.values(EXPERIMENTS).flatMap((experiment) =>
    errorsInSigmas(experiment, RUNS).map(rootMeanSquare),
  );
  yield {
    name: 'Calibration’s real error over its standard error, worst',
    value: Math.max(...spreads),
    unit: '×',
    target: 1.25,
    note: `rms of ${RUNS} simulations; least ${Math.min(...spreads).toFixed(2)}`,
  };
}
