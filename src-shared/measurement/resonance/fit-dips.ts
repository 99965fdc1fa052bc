import type { Band } from '../../design/units.ts';
import type { Trace } from '../types.ts';
import type { Dip } from './dips.ts';
import { fitCircles, fitMagnitudes, type CircleFit, type Pole } from './q-circle.ts';
import { diameterOf } from './resonance.ts';
import { fitsAsRipple, isDeep, peersOf } from './ripple.ts';
import { samplesIn, spanOf, withoutPhase } from './samples.ts';

/** A dip that proved to be a resonance: the pole at `index` of `fit`. */
export interface FittedDip {
  readonly dip: Dip;
  readonly fit: CircleFit;
  readonly index: number;
}

/** Resonances are fitted over this many loaded bandwidths on either side, or over the second where that fails. */
const WIDE_REACH = 2.5;
const NARROW_REACH = 1;
/** Resonances overlap when they are closer than this many times their summed bandwidths. */
const OVERLAP = 3;
const MAX_FITTED_TOGETHER = 4;
const LOWEST_SHALLOW_Q = 6;
const FEWEST_POINTS_PER_POLE = 5;
/** What noise does not explain, as a share of the circle's diameter: a fit is good, poor, or no resonance. */
export const GOOD_MISFIT = 0.02;
const WORST_MISFIT = 0.1;
/** A resonator behind a cable reflects this much at least, away from resonance: 20 dB of loss. */
export const LOWEST_GAIN = 0.1;
const HIGHEST_GAIN = 1.1;
/** In loaded bandwidths: ripple has its next dip nearer than this. */
const LONE_REACH = 3;
/** More shallow dips than this in one sweep are ripple. */
const MOST_MODES = 8;

const bandAround = (poles: readonly Pole[], reach: number): Band => ({
  low: Math.min(...poles.map(({ frequency, width }) => frequency - reach * width)),
  high: Math.max(...poles.map(({ frequency, width }) => frequency + reach * width)),
});

function overlappingGroups(dips: readonly Dip[]): Dip[][] {
  const groups: Dip[][] = [];
  for (const dip of [...dips].sort((a, b) => a.frequency - b.frequency)) {
    const group = groups.at(-1) ?? [];
    const near = group.some((other) => dip.frequency - other.frequency < OVERLAP * (dip.width + other.width));
    if (near && group.length < MAX_FITTED_TOGETHER) group.push(dip);
    else groups.push([dip]);
  }
  return groups;
}

export const misfitOf = ({ scatter, circles }: CircleFit, index: number): number =>
  scatter.misfit / (circles.gain * diameterOf(circles.poles[index]));

/** Whether a fitted pole is a passive resonance at its dip, resolved by the sweep and clear of the residual. */
function isSound({ dip, fit, index }: FittedDip, isPlain = isDeep(dip)): boolean {
  const { circles, samples, scatter } = fit;
  const pole = circles.poles[index];
  const onCircle = samples.frequencies.filter((f) => Math.abs(f - pole.frequency) < 1.5 * pole.width).length;
  // A short stretch of any gentle curve fits some broad circle, so a shallow dip must show its flanks.
  const widest = isPlain ? pole.frequency : Math.min(2.5 * dip.width, pole.frequency / LOWEST_SHALLOW_Q);
  return (
    circles.gain > LOWEST_GAIN &&
    Math.abs(pole.g) < 1 &&
    pole.width < widest &&
    Math.abs(pole.frequency - dip.frequency) < pole.width &&
    onCircle >= 3 &&
    circles.gain * diameterOf(pole) * Math.sqrt(onCircle) > (isPlain ? 15 : 35) * scatter.rms &&
    misfitOf(fit, index) < WORST_MISFIT
  );
}

/** Fits the magnitude around some dips, twice: the first fit says how wide the resonances really are. */
function fitMagnitudesAround(trace: Trace, dips: readonly Dip[], reach: number): CircleFit | null {
  let gain = Math.max(...dips.map(({ shoulder }) => shoulder));
  let poles: readonly Pole[] = dips.map(({ frequency, width, floor, depth }) => ({
    frequency,
    width,
    g: floor / (floor + depth),
    skew: 0,
  }));
  let fit = null;
  for (let pass = 0; pass < 2; pass++) {
    const samples = samplesIn(withoutPhase(trace), bandAround(poles, reach));
    if (samples.re.length < FEWEST_POINTS_PER_POLE * dips.length) break;
    fit = fitMagnitudes(samples, poles, gain);
    ({ gain, poles } = fit.circles);
    if (poles.some(({ width }, k) => width > 4 * dips[k].width)) break;
  }
  return fit;
}

function withPhase(trace: Trace, dips: readonly Dip[], magnitudes: CircleFit): FittedDip[] {
  const { samples, circles } = magnitudes;
  const fit = trace.s11 ? fitCircles(samplesIn(trace, spanOf(samples)), circles) : magnitudes;
  return dips.map((dip, index) => ({ dip, fit, index }));
}

const worstMisfit = (fitted: readonly FittedDip[]): number =>
  fitted.every((each) => isSound(each))
    ? Math.max(...fitted.map(({ fit, index }) => misfitOf(fit, index)))
    : Infinity;

/** Doubtful dips leave the group, shallowest first, and the rest is fitted again. */
function fitGroup(trace: Trace, dips: readonly Dip[]): FittedDip[] {
  const shallowest = (among: readonly Dip[]): Dip => among.reduce((a, b) => (b.depth < a.depth ? b : a));
  const withoutOneOf = (doubtful: readonly Dip[]): FittedDip[] =>
    fitDips(
      trace,
      dips.filter((dip) => dip !== shallowest(doubtful)),
    );
  const magnitudes = fitMagnitudesAround(trace, dips, WIDE_REACH);
  if (!magnitudes || fitsAsRipple(shallowest(dips), magnitudes)) return withoutOneOf(dips);
  const faint = dips.filter(
    (dip, index) =>
      !isDeep(dip) &&
      (magnitudes.scatter.misfit > WORST_MISFIT * dip.depth || !isSound({ dip, fit: magnitudes, index })),
  );
  if (faint.length > 0) return withoutOneOf(faint);

  const wide = withPhase(trace, dips, magnitudes);
  if (worstMisfit(wide) <= GOOD_MISFIT) return wide;
  const doubtful = wide.filter((fitted) => !isSound(fitted)).map(({ dip }) => dip);
  if (doubtful.length > 0 && (dips.length > 1 || !isDeep(dips[0]))) return withoutOneOf(doubtful);

  const closer = fitMagnitudesAround(trace, dips, NARROW_REACH);
  const narrow = closer && withPhase(trace, dips, closer);
  if (narrow && worstMisfit(narrow) < worstMisfit(wide) / 2) return narrow;
  if (doubtful.length === 0) return wide;
  // A phase that makes no sense leaves the magnitude to go by.
  return trace.s11 ? fitGroup(withoutPhase(trace), dips) : [];
}

/**
 * A second look at a dip too shallow or broad to be trusted at first sight. It counts if it stands alone and its
 * magnitude follows a passive resonance closely.
 */
export function fitLoneDip(trace: Trace, dip: Dip, all: readonly Dip[]): FittedDip[] {
  if (peersOf(dip, all, Infinity).length >= MOST_MODES) return [];
  if (peersOf(dip, all, LONE_REACH * dip.width).length > 0) return [];
  for (const reach of [WIDE_REACH, NARROW_REACH]) {
    const fit = fitMagnitudesAround(trace, [dip], reach);
    if (!fit || fit.circles.gain > HIGHEST_GAIN) continue;
    if (fit.scatter.misfit > GOOD_MISFIT * dip.depth || fit.scatter.rms > WORST_MISFIT * dip.depth) continue;
    if (peersOf(dip, all, LONE_REACH * fit.circles.poles[0].width).length > 0 || fitsAsRipple(dip, fit))
      break;
    const readings = [...withPhase(trace, [dip], fit), { dip, fit, index: 0 }];
    return readings.filter((reading) => isSound(reading, true)).slice(0, 1);
  }
  return [];
}

/** Fits Q-circles to dips, those that overlap together, and returns the dips that prove to be resonances. */
export const fitDips = (trace: Trace, dips: readonly Dip[]): FittedDip[] =>
  overlappingGroups(dips).flatMap((group) => fitGroup(trace, group));
