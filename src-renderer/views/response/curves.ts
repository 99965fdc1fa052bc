import { impedanceOf, reflection, toDecibels, vswr } from '../../../src-shared/antenna/reflection.ts';
import type { Ohms } from '../../../src-shared/design/units.ts';
import { atPlane } from '../../../src-shared/measurement/reference-plane.ts';
import { magnitudesOf, renormalise } from '../../../src-shared/measurement/trace.ts';
import type { ReferencePlane, Trace } from '../../../src-shared/measurement/types.ts';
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
  readonly reference: Ohms;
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
  return { reference: portImpedance, frequencies, impedance, s11, ...levels(magnitudesOf(s11)) };
}

const measured = new WeakMap<Trace, { readonly settings: string; readonly curves: Curves }>();

/**
 * A measured trace at its reference plane and, where it has a phase, in the port's impedance.
 * Worked out once, so that an edit of the design costs a long trace nothing.
 */
export function measuredCurves(data: Trace, plane: ReferencePlane | undefined, portImpedance: Ohms): Curves {
  const settings = JSON.stringify([plane, portImpedance]);
  const known = measured.get(data);
  if (known?.settings === settings) return known.curves;
  const moved = atPlane(data, plane);
  const { frequencies, magnitude, s11, reference } = renormalise(moved, portImpedance) ?? moved;
  const impedance = s11 && mapped(s11, (value) => impedanceOf(value, reference));
  const curves = { reference, frequencies, s11, impedance, ...levels(magnitude) };
  measured.set(data, { settings, curves });
  return curves;
}
