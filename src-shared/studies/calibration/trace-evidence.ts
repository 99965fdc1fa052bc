import { InputError } from '../../design/errors.ts';
import { fromSi, type Decibels, type Ohms, type Seconds } from '../../design/units.ts';
import { advanced } from '../../measurement/resonance/delay.ts';
import { differences, samplesIn, thinned, type Samples } from '../../measurement/resonance/samples.ts';
import { levelOf, magnitudesOf } from '../../measurement/trace.ts';
import type { ReferencePlane } from '../../measurement/types.ts';
import type { ComplexArray } from '../../numerics/complex.ts';
import { correlationLength, dot, whiteNoise } from '../../numerics/statistics.ts';
import { fitCable, through, type Cable } from './cable.ts';
import { predictedReflection } from './dip-shape.ts';
import type { Evidence } from './evidence.ts';
import type { Predictor } from './predictor.ts';
import type { MeasuredPoint, Sweep } from './sources.ts';

/** A trace beside the model, at the antenna's feed. Without phase, `re` is the magnitude and `im` is 0. */
export interface TraceFit {
  readonly frequencies: Float64Array;
  readonly hasPhase: boolean;
  readonly reference: Ohms;
  readonly measured: ComplexArray;
  readonly before: ComplexArray;
  readonly after: ComplexArray;
  /** There and back; null without phase. */
  readonly delay: Seconds | null;
  readonly loss: Decibels;
  /** Takes the cable off the trace. */
  readonly plane: ReferencePlane;
}

/** In loaded bandwidths on either side of the dip. Further out, a trace shows the cable and other modes. */
const REACH = 3;
const WIDEST_REACH = 0.25;
const MOST_SAMPLES = 800;
const FEWEST_SAMPLES = 7;
/** No trace is trusted beyond this, so that a smoothed one does not drown the others. */
const LEAST_NOISE = 1e-3;

/** One trace, as S11 round its dip behind a cable that is fitted afresh to each trial design. */
export class TraceEvidence implements Evidence {
  readonly point: MeasuredPoint;
  readonly samples: Samples;
  /** Taken off the samples beforehand, because averaging would shrink a trace that winds round. */
  private readonly knownDelay: Seconds;
  private readonly noise: number;

  constructor(point: MeasuredPoint, { trace, width, delay }: Sweep) {
    const reach = Math.min(REACH * width, WIDEST_REACH * point.frequency);
    const all = samplesIn(trace, { low: point.frequency - reach, high: point.frequency + reach });
    const count = new Set(all.frequencies).size;
    if (count < FEWEST_SAMPLES) {
      throw new InputError(
        `only ${count} points lie on the resonance, and a fit needs ${FEWEST_SAMPLES}: sweep a narrower span or more points`,
      );
    }
    const unwound = { ...all, ...advanced(all.frequencies, all, { delay }) };
    this.point = point;
    this.knownDelay = delay;
    this.samples = thinned(unwound, MOST_SAMPLES);
    this.noise = Math.max(LEAST_NOISE, whiteNoise(unwound.re));
  }

  residuals(predictor: Predictor): Float64Array {
    const { model, cable } = this.fit(predictor);
    const { samples, noise } = this;
    return differences(samples, through(cable, samples.frequencies, model)).map((r) => r / noise);
  }

  variance(residuals: Float64Array, leverage: number): number {
    const freedom = residuals.length - (this.samples.hasPhase ? 4 : 2) - leverage;
    return (dot(residuals, residuals) / Math.max(1, freedom)) * correlationLength(residuals);
  }

  rms(residuals: Float64Array): number {
    return this.noise * Math.sqrt(dot(residuals, residuals) / this.samples.re.length);
  }

  /** The root mean square of what noise does not explain. */
  misfit(residuals: Float64Array): number {
    const { weights, hasPhase } = this.samples;
    // The noise is itself an estimate: allow it two standard errors.
    const noise = whiteNoise(residuals) * (1 + 3 / Math.sqrt(residuals.length));
    const excess = dot(residuals, residuals) - noise ** 2 * weights.length * (hasPhase ? 2 : 1);
    return this.noise * Math.sqrt(Math.max(0, excess) / dot(weights, weights));
  }

  describe(start: Predictor, fitted: Predictor): TraceFit {
    const { frequencies, hasPhase } = this.samples;
    const { model, cable } = this.fit(fitted);
    const delay = this.knownDelay + cable.delay;
    const turn = -cable.phase - 2 * Math.PI * cable.centre * cable.delay;
    const loss = -levelOf(Math.exp(cable.level));
    return {
      frequencies,
      hasPhase,
      reference: this.point.reference,
      measured: through(cable, frequencies, this.samples, -1),
      before: this.model(start),
      after: model,
      delay: hasPhase ? delay : null,
      loss,
      plane: {
        delay_ps: Number(fromSi(delay, 'ps').toFixed(3)),
        phase_deg: Number(((Math.atan2(Math.sin(turn), Math.cos(turn)) * 180) / Math.PI).toFixed(2)),
        loss_db: Number(loss.toFixed(3)),
      },
    };
  }

  private model(predictor: Predictor): ComplexArray {
    const { gap, reference } = this.point;
    const s11 = predictedReflection(predictor.antenna(gap), this.samples.frequencies, reference);
    return this.samples.hasPhase ? s11 : { re: magnitudesOf(s11), im: this.samples.im };
  }

  private fit(predictor: Predictor): { model: ComplexArray; cable: Cable } {
    const model = this.model(predictor);
    return { model, cable: fitCable(this.samples, model) };
  }
}
