import { impedanceOf, reflection, toDecibels, vswr } from '../../../src-shared/antenna/reflection.ts';
import type { Ohms } from '../../../src-shared/design/units.ts';
import { magnitudesOf } from '../../../src-shared/measurement/trace.ts';
import type { Trace } from '../../../src-shared/measurement/types.ts';
import {
  complexArray,
  complexAt,
  setComplex,
  type Complex,
  type ComplexArray,
} from '../../../src-shared/numerics/complex.ts';
import type { Response } from '../../../src-shared/studies/sweep/response.ts';

/** A reflection in each form that is drawn. */
export interface Curves {
  readonly frequencies: Float64Array;
  readonly decibels: Float64Array;
  readonly vswr: Float64Array;
  /** Both null without a phase. */
  readonly s11: ComplexArray | null;
  readonly impedance: ComplexArray | null;
}

function mapped(values: ComplexArray, change: (value: Complex) => Complex): ComplexArray {
  const changed = complexArray(values.re.length);
  for (let i = 0; i < values.re.length; i++) setComplex(changed, i, change(complexAt(values, i)));
  return changed;
}

const levels = (magnitude: Float64Array): Pick<Curves, 'decibels' | 'vswr'> => ({
  decibels: magnitude.map(toDecibels),
  vswr: magnitude.map(vswr),
});

export function predictedCurves({ frequencies, impedance }: Response, portImpedance: Ohms): Curves {
  const s11 = mapped(impedance, (value) => reflection(value, portImpedance));
  return { frequencies, impedance, s11, ...levels(magnitudesOf(s11)) };
}

const measured = new WeakMap<Trace, Curves>();

/** Worked out once for each trace, which may be long. */
export function measuredCurves(trace: Trace): Curves {
  const { frequencies, magnitude, s11, reference } = trace;
  const curves = measured.get(trace) ?? {
    frequencies,
    s11,
    impedance: s11 && mapped(s11, (value) => impedanceOf(value, reference)),
    ...levels(magnitude),
  };
  measured.set(trace, curves);
  return curves;
}
