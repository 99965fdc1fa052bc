import { designFormula } from '../../antenna/formula.ts';
import { distinctWarnings } from '../../antenna/warnings.ts';
import { DEFAULT_PORT_IMPEDANCE } from '../../design/constants.ts';
import type { Design } from '../../design/design.ts';
import { attempt, InputError, type Warning } from '../../design/errors.ts';
import type { Hertz, Ohms } from '../../design/units.ts';
import { rootMeanSquare } from '../../numerics/statistics.ts';
import { MODELS, type Model } from '../../walls/wall.ts';
import { formulaOutcome } from '../compare-models.ts';
import { modelWarnings } from './cautions.ts';
import { predictedShape, type DipShape } from './dip-shape.ts';
import { Predictor } from './predictor.ts';
import { observe, type MeasuredPoint, type Source } from './sources.ts';

export const COMPARED_MODELS = ['formula', ...MODELS] as const;
export type ComparedModel = (typeof COMPARED_MODELS)[number];

/** `error` is predicted/measured − 1. There is a `shape` only beside a measured one, and never from the formula. */
export type Prediction =
  | {
      readonly frequency: Hertz;
      readonly error: number;
      readonly shape: DipShape | null;
      readonly reason: null;
    }
  | { readonly frequency: null; readonly error: null; readonly shape: null; readonly reason: string };

export interface ModelErrors {
  readonly model: ComparedModel;
  /** One for each point. */
  readonly predictions: readonly Prediction[];
  /** Of the errors, over the points that the model can predict; null where there are none. */
  readonly summary: { readonly mean: number; readonly rms: number; readonly worst: number } | null;
  /** Where the model is outside its range at any of the points. */
  readonly warnings: readonly Warning[];
}

export interface Comparison {
  readonly points: readonly MeasuredPoint[];
  readonly models: readonly ModelErrors[];
  /** Among them, why a measurement gave no point. */
  readonly warnings: readonly Warning[];
}

export interface ComparisonOptions {
  /** All by default. With none, only the measured points are found. */
  readonly models?: readonly ComparedModel[];
  readonly portImpedance?: Ohms;
  readonly report?: (fraction: number) => void;
}

/** The formula gives only a resonance, so the cavity model, which it approximates, supplies the step to a dip. */
function formulaFrequency(cavity: Predictor, point: MeasuredPoint): Hertz {
  const antenna = cavity.antenna(point.gap);
  const formula = designFormula(antenna.design);
  if (!formula) throw new InputError('the design formula does not hold at this gap');
  return (formula.frequency * cavity.frequency(point)) / antenna.resonance().frequency;
}

const formulaCautions = (design: Design, points: readonly MeasuredPoint[]): Warning[] =>
  distinctWarnings(points.flatMap(({ gap }) => formulaOutcome({ ...design, gap }).warnings));

function predict(model: ComparedModel, predictor: Predictor, point: MeasuredPoint): Prediction {
  const { result, reason } = attempt(() => {
    if (point.gap === Infinity && (model === 'formula' || model === 'cavity'))
      throw new InputError('it needs a cover');
    if (model === 'formula') return { frequency: formulaFrequency(predictor, point), shape: null };
    const frequency = predictor.frequency(point);
    return {
      frequency,
      shape: point.shape && predictedShape(predictor.antenna(point.gap), frequency, point.reference),
    };
  });
  return reason === null
    ? { ...result, error: result.frequency / point.frequency - 1, reason }
    : { frequency: null, error: null, shape: null, reason };
}

export function summarise(predictions: readonly Prediction[]): ModelErrors['summary'] {
  const errors = predictions.flatMap(({ error }) => error ?? []);
  if (errors.length === 0) return null;
  return {
    mean: errors.reduce((sum, error) => sum + error) / errors.length,
    rms: rootMeanSquare(errors),
    worst: errors.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
  };
}

/** Each measured frequency beside what each model predicts for it, at the gap at which it was measured. */
export function compareMeasurements(
  design: Design,
  sources: readonly Source[],
  { models = COMPARED_MODELS, portImpedance = DEFAULT_PORT_IMPEDANCE, report }: ComparisonOptions = {},
): Comparison {
  const predictorOf = (model: Model): Predictor => new Predictor(design, { model });
  const guide = predictorOf('spectral');
  const warnings: Warning[] = [];
  const points = sources.flatMap((source, index) => {
    const { result, reason } = attempt(() => observe(source, index, guide, portImpedance));
    if (result) warnings.push(...result.warnings);
    else warnings.push({ code: 'not-compared', message: `${source.fileName} is left out: ${reason}.` });
    return result?.points ?? [];
  });
  const errors = models.map((model, m) => {
    const predictor = predictorOf(model === 'formula' ? 'cavity' : model);
    const predictions = points.map((point, i) => {
      report?.((m + i / points.length) / models.length);
      return predict(model, predictor, point);
    });
    const predicted = points.filter((_, i) => predictions[i].reason === null);
    const outOfRange =
      model === 'formula' ? formulaCautions(design, predicted) : modelWarnings(predictor, predicted);
    return { model, predictions, summary: summarise(predictions), warnings: outOfRange };
  });
  return { points, models: errors, warnings };
}
