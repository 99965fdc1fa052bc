import { curveWarnings, distinctWarnings } from '../../antenna/warnings.ts';
import type { Warning } from '../../design/errors.ts';
import { formatNumber, formatQuantity } from '../../design/units.ts';
import { delayDoubt } from '../../measurement/resonance/delay.ts';
import { diameterOfCoupling } from './dip-shape.ts';
import type { Predictor } from './predictor.ts';
import type { FittedParameter } from './record.ts';
import { formatGap, type MeasuredPoint, type Source } from './sources.ts';
import type { TableEvidence } from './table-evidence.ts';
import type { TraceEvidence, TraceFit } from './trace-evidence.ts';
import type { Likeness } from './uncertainty.ts';
import { UNKNOWNS, type FitName, type Prototype } from './unknowns.ts';
import { formatError, formatResidual } from './wording.ts';

/** What noise does not explain, as a share of the resonance circle's diameter. Good connectors alone leave 2 to 3 %. */
const POOR_TRACE = 0.05;
const IMPERFECT_TRACE = 0.005;
const POOR_TABLE = 1e-3;
/** In spreads. */
const IMPLAUSIBLE = 3;
const LARGEST_GAIN_DB = 0.5;
const LARGEST_TEMPERATURE_RANGE = 5;

const when = (applies: boolean, code: string, message: string): Warning[] =>
  applies ? [{ code, message }] : [];
const list = new Intl.ListFormat('en-GB');
const nouns = (names: readonly FitName[]): string => list.format(names.map((name) => UNKNOWNS[name].noun));
const valueOf = (name: FitName, value: number): string => formatQuantity(value, UNKNOWNS[name].unit, 4);

export function heldWarning({ name, partners }: Likeness, start: Prototype): Warning {
  const { noun, field } = UNKNOWNS[name];
  const kept = `${noun} was not fitted and stays ${valueOf(name, start[field])}`;
  if (partners.length === 0)
    return {
      code: 'not-fixed',
      message: `These data hardly depend on ${noun}, so it was not fitted and stays ${valueOf(name, start[field])}.`,
    };
  return {
    code: 'inseparable',
    message:
      `In these data ${nouns([...partners, name])} cannot be told apart, so ${kept}; the standard errors allow for its being off. ` +
      'Measure it directly, or fit fewer parameters.',
  };
}

export const alikeWarning = ({ name, partners, correlation }: Likeness): Warning => ({
  code: 'correlated',
  message:
    `In these data ${nouns([...partners, name])} can hardly be told apart (correlation ${correlation.toFixed(4)}). ` +
    'Trust their combination, not each value; measurements at very different gaps separate them best.',
});

export function rivalWarning(rival: Prototype, names: readonly FitName[]): Warning {
  const values = names.map((name) => `${UNKNOWNS[name].noun} ${valueOf(name, rival[UNKNOWNS[name].field])}`);
  return {
    code: 'magnitude-only',
    message: `Magnitude-only data cannot tell over- from under-coupling: ${list.format(values)} would fit as well. The fit nearer the design is given; a trace with phase would decide.`,
  };
}

export function parameterWarnings({ name, start, value, held }: FittedParameter, spread: number): Warning[] {
  const { noun, min } = UNKNOWNS[name];
  const shown = valueOf(name, value);
  return [
    ...when(
      !held && value <= min + 1e-9 * spread,
      'at-limit',
      `The fit pressed ${noun} against its limit of ${shown}, so something else in the design is wrong.`,
    ),
    ...when(
      Math.abs(value - start) > IMPLAUSIBLE * spread,
      'implausible',
      `The fit moved ${noun} from ${valueOf(name, start)} to ${shown}, further than is plausible. Check the design, the gaps and the model: it may stand in for something else.`,
    ),
    ...when(
      name === 'gap_offset' && !held,
      'gap-offset',
      `The gap’s offset belongs to the bench: each real gap was the stated one plus ${shown}. The fitted design’s own gap is unchanged.`,
    ),
  ];
}

export function traceWarnings(evidence: TraceEvidence, residuals: Float64Array, fit: TraceFit): Warning[] {
  const { fileName, shape } = evidence.point;
  const diameter = shape && fit.hasPhase ? diameterOfCoupling(shape.coupling) : 1;
  const misfit = evidence.misfit(residuals) / (10 ** (-fit.loss / 20) * diameter);
  const strays = `the model strays from the trace by ${formatNumber(100 * misfit, 2)} % of the resonance’s size, beyond the noise`;
  const doubt = fit.delay === null ? undefined : delayDoubt(fit.frequencies, fit.delay);
  return [
    ...when(doubt !== undefined, 'uncertain-delay', `${fileName}: ${doubt ?? ''}`),
    ...when(
      misfit > POOR_TRACE,
      'poor-fit',
      `Poor fit to ${fileName}: ${strays}. Do not rely on these values: check its gap, the design and the connectors, or fit more parameters.`,
    ),
    ...when(
      misfit > IMPERFECT_TRACE && misfit <= POOR_TRACE,
      'imperfect-fit',
      `${fileName}: ${strays}. The values may be off by more than their standard errors; the cause may be a connector, or a parameter that was not fitted.`,
    ),
    ...when(
      -fit.loss > LARGEST_GAIN_DB && misfit <= POOR_TRACE,
      'cable-gain',
      `${fileName}: the fit needs a cable that amplifies by ${formatNumber(-fit.loss, 2)} dB. Check the analyser’s calibration.`,
    ),
  ];
}

export function tableWarnings(evidence: TableEvidence, residuals: Float64Array, leverage: number): Warning[] {
  const { points, noise } = evidence;
  const { fileName } = points[0];
  const worst = residuals.reduce((row, r, i) => (Math.abs(r) > Math.abs(residuals[row]) ? i : row), 0);
  return [
    ...when(
      evidence.rms(residuals) > POOR_TABLE,
      'poor-fit',
      `Poor fit to ${fileName}: the model misses its frequencies by ${formatResidual('table', evidence.rms(residuals))} rms, and by ${formatError(residuals[worst] * noise)} at the gap “${formatGap(points[worst].gap)}”. ` +
        'Do not rely on these values: check the rows and the design, or fit more parameters.',
    ),
    ...when(
      !evidence.showsScatter(leverage),
      'few-rows',
      `${fileName} has too few rows to show its own scatter, so the standard errors take each frequency as good to ${formatResidual('table', noise)} at best.`,
    ),
  ];
}

export function conditionWarnings(sources: readonly Source[]): Warning[] {
  const samples = new Set(sources.map(({ conditions }) => conditions.sample?.trim() ?? '').filter(Boolean));
  const temperatures = sources.flatMap(({ conditions }) => conditions.temperature_c ?? []);
  const [coldest, warmest] = [Math.min(...temperatures), Math.max(...temperatures)];
  return [
    ...when(
      samples.size > 1,
      'mixed-samples',
      `The measurements are of ${samples.size} samples, but were fitted as one antenna.`,
    ),
    ...when(
      warmest - coldest > LARGEST_TEMPERATURE_RANGE,
      'mixed-temperatures',
      `The measurements were taken from ${coldest} °C to ${warmest} °C, but were fitted as if at one temperature.`,
    ),
  ];
}

/** Where the model is outside its range at any of the measured points. */
export const modelWarnings = (predictor: Predictor, points: readonly MeasuredPoint[]): Warning[] =>
  distinctWarnings(
    points.flatMap(({ gap, frequency }) =>
      curveWarnings(predictor.antenna(gap), { low: frequency, high: frequency }),
    ),
  );
