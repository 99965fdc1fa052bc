import type { Band, Decibels, Hertz } from '../../design/units.ts';
import { propagate, type Estimate } from '../../numerics/least-squares.ts';
import { levelOf } from '../trace.ts';
import type { CircleFit, Circles, Pole } from './q-circle.ts';
import { spanOf } from './samples.ts';

export interface Coupled {
  readonly qUnloaded: Estimate;
  /** β: above 1 when over-coupled. */
  readonly coupling: Estimate;
}

/** A fitted resonance, loaded by the trace's own reference impedance. */
export interface Resonance extends Coupled {
  /** The loaded resonant frequency, in Hz. */
  readonly frequency: Estimate;
  readonly qLoaded: Estimate;
  /** Without phase, the other reading of the same dip. The main values are then the under-coupled reading. */
  readonly overCoupled: Coupled | null;
  /** The bottom of the fitted curve, with the cable's loss in its level. */
  readonly dip: { readonly frequency: Estimate; readonly level: Decibels };
  /** The cable's delay in seconds, there and back; null without phase. */
  readonly delay: Estimate | null;
  /** The cable's loss, there and back. */
  readonly loss: Decibels;
  /** Root mean square of |measured − fitted S11| over `band`. */
  readonly residual: number;
  readonly band: Band;
  /** The fitted curve, which may hold close neighbours too. */
  readonly circles: Circles;
}

export const diameterOf = ({ g, skew }: Pole): number => Math.hypot(1 - g, skew);

/** A lossless coupling's circle reaches diameter 2 as β grows without bound. */
const LARGEST_DIAMETER = 2 - 1e-4;

function couplingOf(pole: Pole): number {
  const diameter = Math.min(diameterOf(pole), LARGEST_DIAMETER);
  return diameter / (2 - diameter);
}

/** The x at which (g² + (x − skew)²)/(1 + x²) is least: the smaller root of skew·x² + b·x − skew. */
function dipOffset({ g, skew }: Pole): number {
  const b = 1 - g * g - skew * skew;
  return skew === 0 ? 0 : (2 * skew) / (b + Math.hypot(b, 2 * skew));
}

function dipFrequency(pole: Pole): Hertz {
  const shift = (dipOffset(pole) * pole.width) / 2;
  return shift + Math.hypot(shift, pole.frequency);
}

/** Reads the engineer's numbers off the fit's pole at `index`. */
export function resonanceOf(fit: CircleFit, index: number): Resonance {
  const estimate = (derive: (pole: Pole, circles: Circles) => number): Estimate =>
    propagate(
      (x) => {
        const circles = fit.decode(x);
        return derive(circles.poles[index], circles);
      },
      fit.x,
      fit.axes,
    );
  const qLoaded = ({ frequency, width }: Pole): number => frequency / width;
  const coupled = (coupling: (pole: Pole) => number): Coupled => ({
    coupling: estimate(coupling),
    qUnloaded: estimate((pole) => qLoaded(pole) * (1 + coupling(pole))),
  });
  const { circles, samples } = fit;
  const { g, skew } = circles.poles[index];
  const x = dipOffset(circles.poles[index]);
  return {
    frequency: estimate((pole) => pole.frequency),
    qLoaded: estimate(qLoaded),
    ...coupled(couplingOf),
    overCoupled: samples.hasPhase ? null : coupled((pole) => couplingOf({ ...pole, g: -pole.g })),
    dip: {
      frequency: estimate(dipFrequency),
      level: levelOf((circles.gain * Math.hypot(g, x - skew)) / Math.hypot(1, x)),
    },
    delay: samples.hasPhase ? estimate((_, { delay }) => delay) : null,
    loss: -levelOf(circles.gain),
    residual: fit.scatter.rms,
    band: spanOf(samples),
    circles,
  };
}

/** The resonance nearest `frequency`, however deep the others are. */
export function nearestResonance(resonances: readonly Resonance[], frequency: Hertz): Resonance | undefined {
  const distance = (resonance: Resonance): number =>
    Math.abs(Math.log(resonance.frequency.value / frequency));
  return [...resonances].sort((a, b) => distance(a) - distance(b))[0];
}
