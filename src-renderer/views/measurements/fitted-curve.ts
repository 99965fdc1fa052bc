import { reflectionOf } from '../../../src-shared/measurement/resonance/q-circle.ts';
import type { Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
import { magnitudesOf } from '../../../src-shared/measurement/trace.ts';
import type { Trace } from '../../../src-shared/measurement/types.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';

const POINTS = 801;

export const FIT_TRACE = { label: 'Q-circle', colour: 1, style: 'dashed' } as const;

/** The fit of a resonance over the band that it was fitted in. */
export function fittedCurve(trace: Trace, { circles, band, delay }: Resonance): Trace {
  const frequencies = Float64Array.from(linspace(band.low, band.high, POINTS));
  const s11 = reflectionOf(circles, frequencies, delay !== null);
  return { ...trace, frequencies, magnitude: magnitudesOf(s11), s11: delay && s11, references: null };
}
