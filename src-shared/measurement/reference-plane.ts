import { fromDecibels } from '../antenna/reflection.ts';
import { fromSi, toSi } from '../design/units.ts';
import { advanced } from './resonance/delay.ts';
import type { Resonance } from './resonance/resonance.ts';
import { DEGREE } from './read/values.ts';
import type { ReferencePlane, Trace } from './types.ts';

export const AS_MEASURED: ReferencePlane = { delay_ps: 0, phase_deg: 0, loss_db: 0 };

/** The trace with a matched line taken away: S11·10^(loss/20)·exp(j(2πf·delay + phase)). */
export function atPlane(trace: Trace, plane: ReferencePlane | undefined): Trace {
  if (!plane) return trace;
  const gain = fromDecibels(plane.loss_db);
  const line = { delay: toSi(plane.delay_ps, 'ps'), phase: plane.phase_deg * DEGREE, gain };
  return {
    ...trace,
    magnitude: trace.magnitude.map((value) => gain * value),
    s11: trace.s11 && advanced(trace.frequencies, trace.s11, line),
  };
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The plane at which a resonance is a parallel circuit: far from it, the antenna is a short. */
export function planeOf({ circles, delay, loss }: Resonance): ReferencePlane {
  const loss_db = rounded(loss, 3);
  if (!delay) return { ...AS_MEASURED, loss_db };
  const delay_ps = rounded(fromSi(circles.delay, 'ps'), 1);
  // The phase makes up for the rounding of the delay.
  const turn = Math.PI - circles.phase - 2 * Math.PI * circles.centre * toSi(delay_ps, 'ps');
  return { delay_ps, phase_deg: rounded(Math.atan2(Math.sin(turn), Math.cos(turn)) / DEGREE, 2), loss_db };
}
