import { expect, test } from 'vitest';
import { rootMeanSquare } from '../../../src-shared/numerics/statistics.ts';
import { EXPERIMENTS, errorsInSigmas } from './experiments.ts';

// The rms of 60 normal deviates is 1 ± 0.09. The benchmark repeats every experiment more often.
test.each(['a trace', 'a table'])(
  'the standard errors are honest over repeated simulations of %s',
  (name) => {
    for (const errors of errorsInSigmas(EXPERIMENTS[name], 60)) {
      expect(rootMeanSquare(errors)).toBeGreaterThan(0.72);
      expect(rootMeanSquare(errors)).toBeLessThan(1.3);
    }
  },
);
