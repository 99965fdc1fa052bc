import type { Warning } from '../../design/errors.ts';
import { formatFrequency } from '../../design/units.ts';
import { quantile, standardDeviation, wilsonInterval } from '../../numerics/sample-statistics.ts';
import { formatLevel, formatPercent } from '../wording.ts';
import type { YieldPlan } from './plan-schema.ts';
import type { YieldRequest } from './request.ts';
import type { Tally } from './tally.ts';
import type { YieldReport } from './yield-report.ts';

/** Share of the samples that a response surface may put on the wrong side of the limit without a warning. */
const TOLERABLE_DOUBT = 0.02;

const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);

function envelopeOf({ envelope }: YieldPlan, { curves }: Tally): YieldReport['envelope'] {
  const columns =
    curves.length > 0
      ? envelope.frequencies.map((_, i) => Float64Array.from(curves, (curve) => curve[i]).sort())
      : [];
  const [min, low, median, high, max] = [0, 0.05, 0.5, 0.95, 1].map((fraction) =>
    columns.map((column) => quantile(column, fraction)),
  );
  return { ...envelope, samples: curves.length, min, low, median, high, max };
}

function warningsOf(request: YieldRequest, { nominal }: YieldPlan, tally: Tally): Warning[] {
  const warnings: Warning[] = [];
  if (request.spreads.length === 0)
    warnings.push({ code: 'nothing-varies', message: 'Every tolerance is 0, so all samples are the same.' });
  const rejects = { impossible: 'are impossible', unsolved: 'could not be solved' };
  for (const kind of ['impossible', 'unsolved'] as const) {
    const { count, example } = tally[kind];
    if (count === 0) continue;
    warnings.push({
      code: `${kind}-samples`,
      message: `${count} of ${request.samples} samples ${rejects[kind]} and count as failures. The first: ${example.replace(/\.$/, '')}.`,
    });
  }
  if (nominal.worstS11 > request.limit) {
    warnings.push({
      code: 'nominal-fails',
      message: `The nominal design itself misses the limit: it resonates at ${formatFrequency(nominal.resonance)}, and its worst S11 in the band is ${formatLevel(nominal.worstS11)}.`,
    });
  }
  if (tally.doubtful > TOLERABLE_DOUBT * request.samples) {
    warnings.push({
      code: 'surface-error',
      message: `${formatPercent(tally.doubtful / request.samples)} of the samples lie nearer to the limit than the response surface's largest error, so the yield may be off by more than its interval. Solve every sample directly to be sure.`,
    });
  }
  return warnings;
}

export function summarize(request: YieldRequest, plan: YieldPlan, tally: Tally): YieldReport {
  const { band, limit, portImpedance, distribution, seed, samples } = request;
  const { nominal, sensitivities, corners, model, bins } = plan;
  const passed = sum(tally.passed);
  const moments = tally.resonance;
  return {
    version: 1,
    model,
    band,
    limit,
    portImpedance,
    distribution,
    seed,
    samples,
    nominal,
    sensitivities,
    corners,
    counts: {
      passed,
      failed: sum(tally.failed),
      impossible: tally.impossible.count,
      unsolved: tally.unsolved.count,
    },
    yield: passed / samples,
    interval: wilsonInterval(passed, samples),
    resonance:
      moments.count > 0
        ? { mean: moments.mean, sigma: standardDeviation(moments), min: tally.lowest, max: tally.highest }
        : null,
    histogram: { from: bins.from, width: bins.width, passed: tally.passed, failed: tally.failed },
    envelope: envelopeOf(plan, tally),
    surface: plan.surfaceCheck,
    warnings: [...warningsOf(request, plan, tally), ...plan.warnings],
  };
}
