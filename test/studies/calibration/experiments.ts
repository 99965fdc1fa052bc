import { calibrate } from '../../../src-shared/studies/calibration/calibrate.ts';
import { seeded } from '../../measurement/resonance/synthetic.ts';
import { analysisAt, built, PAPER, sweepOf, tableOf } from './bench.ts';

const TRUTH = built(PAPER, { epsR: 2.65, tanDelta: 0.002 });
const GAPS = [3, 4, 5, 6, 8, 10, 12, 15, 18, 22, 26, 30];
/** The quickest. The errors are worked out alike for every model. */
const model = 'cavity';

const sweep = (gap, seed, bench = {}) =>
  sweepOf(TRUTH, gap, { model, points: 61, delay: 5e-9, loss: 1, noise: 0.005, seed, ...bench });

function table(seed) {
  const { normal } = seeded(seed);
  const rows = GAPS.map((gap) => [gap, analysisAt(TRUTH, gap, model).resonance + 7e5 * normal()]);
  return tableOf(rows, 'resonance');
}

const LAMINATE = { eps_r: TRUTH.epsR, tan_delta: TRUTH.tanDelta };

export const EXPERIMENTS = {
  'a trace': { truth: LAMINATE, sources: (seed) => [sweep(15, seed)] },
  'a trace without phase': { truth: LAMINATE, sources: (seed) => [sweep(15, seed, { magnitudeOnly: true })] },
  'a clean and a noisy trace': {
    truth: { ...LAMINATE, gap_offset: 0 },
    sources: (seed) => [sweep(6, seed, { noise: 0.0005 }), sweep(20, seed + 1e6, { noise: 0.01 })],
  },
  'a table': { truth: { eps_r: TRUTH.epsR, gap_offset: 0 }, sources: (seed) => [table(seed)] },
};

/** For each parameter, (fitted − true)/σ in each of `runs` simulations with fresh noise. */
export function errorsInSigmas({ truth, sources }, runs) {
  const fit = Object.keys(truth);
  const fits = Array.from(
    { length: runs },
    (_, seed) => calibrate(PAPER, sources(seed), { fit, model }).record.parameters,
  );
  return fit.map((_, k) => fits.map((each) => (each[k].value - truth[each[k].name]) / each[k].sigma));
}
