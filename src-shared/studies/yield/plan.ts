import { analyze } from '../../antenna/analysis.ts';
import { Antenna } from '../../antenna/antenna.ts';
import { reflectionLevel } from '../../antenna/reflection.ts';
import type { Warning } from '../../design/errors.ts';
import type { Band } from '../../design/units.ts';
import { linspace } from '../../numerics/grid.ts';
import { bandWarnings } from '../band-warnings.ts';
import type { Surface, YieldPlan } from './plan-schema.ts';
import { Production, STREAMS } from './production.ts';
import { checkYieldRequest, type YieldRequest } from './request.ts';
import { respondDirectly, solvePart } from './solve-part.ts';
import { fitSurface, respondFromSurface } from './surface.ts';
import { studyTolerances } from './tolerance-study.ts';
import type { ToleranceStudy } from './yield-report.ts';

const BINS = 60;
const ENVELOPE_POINTS = 81;
/** The envelope needs a wide sweep of each part, and this many fix its 5th and 95th percentile well. */
const ENVELOPE_SAMPLES = 500;
const SURFACE_CHECKS = 12;

/** Where nearly all resonances will fall: 4.5σ to each side, and for flat spreads no further than the corners. */
function resonanceRange({ nominal, sensitivities }: ToleranceStudy, { distribution }: YieldRequest): Band {
  const [below, above] = [-1, 1].map((side) => {
    const shifts = sensitivities.map(({ minus, plus, slope, limit }) =>
      Math.max(
        0,
        ...[minus, plus].map((end) =>
          end ? side * (end.resonance - nominal.resonance) : Math.abs((slope ?? 0) * limit),
        ),
      ),
    );
    const sum = shifts.reduce((a, b) => a + b, 0);
    const reach =
      distribution === 'normal'
        ? 1.5 * Math.hypot(...shifts)
        : Math.min(1.05 * sum, 2.6 * Math.hypot(...shifts));
    return Math.min(0.5 * nominal.resonance, Math.max(reach, 1e-5 * nominal.resonance));
  });
  return { low: nominal.resonance - below, high: nominal.resonance + above };
}

/** The band, and as much of the parts' dips as lies within a tenth of it. */
function envelopeSpan(band: Band, resonances: Band, quality: number): Band {
  const skirt = (0.5 * resonances.high) / quality;
  return {
    low: Math.min(band.low - skirt / 2, Math.max(0.9 * band.low, resonances.low - skirt)),
    high: Math.max(band.high + skirt / 2, Math.min(1.1 * band.high, resonances.high + skirt)),
  };
}

/** Compares the surface with direct solves of the study's first samples. */
function checkSurface(
  surface: Surface,
  production: Production,
  request: YieldRequest,
  report: (fraction: number) => void,
): YieldPlan['surfaceCheck'] {
  const responders = [respondDirectly(production.solver), respondFromSurface(surface, production.nominal)];
  const check = { checks: 0, resonanceError: 0, reflectionError: 0 };
  for (let sample = 0; sample < 10 * SURFACE_CHECKS && check.checks < SURFACE_CHECKS; sample++) {
    report(check.checks / SURFACE_CHECKS);
    const part = production.part(production.errors(request, STREAMS.study, sample));
    const [direct, fitted] = responders.map((respond) => solvePart(part, respond, request));
    if (direct.kind === 'impossible') continue;
    if (direct.kind !== 'solved' || fitted.kind !== 'solved') return null;
    check.checks++;
    check.resonanceError = Math.max(check.resonanceError, Math.abs(fitted.resonance - direct.resonance));
    check.reflectionError = Math.max(check.reflectionError, Math.abs(fitted.worst - direct.worst));
  }
  return check.checks > 0 ? check : null;
}

function idleSpreads({ nominal, sensitivities }: ToleranceStudy, model: string): Warning[] {
  return sensitivities
    .filter(({ minus, plus }) =>
      [minus, plus].every((end) => end?.resonance === nominal.resonance && end.worstS11 === nominal.worstS11),
    )
    .map(({ name }) => ({
      code: 'tolerance-unused',
      message: `The tolerance on ${name} has no effect in the ${model} model.`,
    }));
}

export function planYield(
  request: YieldRequest,
  report: (fraction: number) => void = () => undefined,
): YieldPlan {
  checkYieldRequest(request);
  const production = new Production(request);
  const { model } = production.solver;
  const study = studyTolerances(request, (fraction) => report(0.3 * fraction));
  const antenna = new Antenna(production.nominal, production.solver);
  const analysis = analyze(antenna, request.portImpedance);
  const resonances = resonanceRange(study, request);
  const span = envelopeSpan(request.band, resonances, Math.max(10, analysis.q.total));
  const frequencies = [...linspace(span.low, span.high, ENVELOPE_POINTS)];
  const impedance = antenna.impedanceCurve(span);

  const fitted =
    model === 'fem' && !request.direct
      ? fitSurface(production, span, (fraction) => report(0.3 + 0.45 * fraction))
      : null;
  const surfaceCheck =
    fitted && checkSurface(fitted, production, request, (fraction) => report(0.75 + 0.25 * fraction));
  const surface = surfaceCheck && fitted;
  return {
    ...study,
    model,
    samplesPerChunk: model !== 'fem' ? 200 : surface ? 1000 : 2,
    bins: { from: resonances.low, width: (resonances.high - resonances.low) / BINS, count: BINS },
    envelope: {
      samples: ENVELOPE_SAMPLES,
      frequencies,
      nominal: frequencies.map((frequency) => reflectionLevel(impedance(frequency), request.portImpedance)),
    },
    surface,
    surfaceCheck,
    warnings: [...idleSpreads(study, model), ...bandWarnings(antenna, analysis, request.band)],
  };
}
