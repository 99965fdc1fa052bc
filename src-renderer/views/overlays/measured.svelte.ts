import type { Hertz, Ohms } from '../../../src-shared/design/units.ts';
import { atPlane } from '../../../src-shared/measurement/reference-plane.ts';
import { nearestResonance, type Resonance } from '../../../src-shared/measurement/resonance/resonance.ts';
import { renormalise } from '../../../src-shared/measurement/trace.ts';
import type { ReferencePlane, Trace } from '../../../src-shared/measurement/types.ts';
import { api } from '../../api/index.ts';

/** A measured trace as it is compared: at its reference plane and, where it has a phase, in the port's impedance. */
export class MeasuredTrace {
  readonly trace: Trace;
  #resonances = $state.raw<readonly Resonance[]>();
  #asked = false;

  constructor(data: Trace, plane: ReferencePlane | undefined, portImpedance: Ohms) {
    const moved = atPlane(data, plane);
    this.trace = renormalise(moved, portImpedance) ?? moved;
  }

  /** The fitted dip nearest `frequency`: undefined until the fit has run, and null if there is none. */
  dipNear(frequency: Hertz): Hertz | null | undefined {
    if (!this.#asked) void this.#fit();
    return this.#resonances && (nearestResonance(this.#resonances, frequency)?.dip.frequency.value ?? null);
  }

  async #fit(): Promise<void> {
    this.#asked = true;
    const fitted = await api.runJob('resonances', this.trace, { lane: 'background' }).catch(() => undefined);
    this.#resonances = fitted?.resonances ?? [];
  }
}

const prepared = new WeakMap<Trace, { readonly settings: string; readonly measured: MeasuredTrace }>();

/** The same object for the same arguments, so that an edit of the design costs a long trace nothing. */
export function measuredTrace(
  data: Trace,
  plane: ReferencePlane | undefined,
  portImpedance: Ohms,
): MeasuredTrace {
  const settings = JSON.stringify([plane, portImpedance]);
  const known = prepared.get(data);
  if (known?.settings === settings) return known.measured;
  const measured = new MeasuredTrace(data, plane, portImpedance);
  prepared.set(data, { settings, measured });
  return measured;
}
