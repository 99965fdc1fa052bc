import type { Antenna } from '../../antenna/antenna.ts';
import { qualityFactors } from '../../antenna/quality.ts';
import { reflection } from '../../antenna/reflection.ts';
import type { Decibels, Hertz, Ohms } from '../../design/units.ts';
import { findResonances } from '../../measurement/resonance/find-resonances.ts';
import { nearestResonance, type Resonance } from '../../measurement/resonance/resonance.ts';
import { magnitudesOf } from '../../measurement/trace.ts';
import { complexAt, setComplex, type ComplexArray } from '../../numerics/complex.ts';
import { linspace } from '../../numerics/grid.ts';

/** What a Q-circle says of a dip besides its frequency. */
export interface DipShape {
  /** Without the cable's loss. */
  readonly level: Decibels;
  readonly qLoaded: number;
  /** From magnitude alone, the under-coupled reading. */
  readonly coupling: number;
}

export const shapeOf = ({ dip, loss, qLoaded, coupling }: Resonance): DipShape => ({
  level: dip.level + loss,
  qLoaded: qLoaded.value,
  coupling: coupling.value,
});

/** The model's S11 at the feed. */
export function predictedReflection(
  antenna: Antenna,
  frequencies: Float64Array,
  reference: Ohms,
): ComplexArray {
  const values = antenna.sweep(frequencies);
  for (let i = 0; i < frequencies.length; i++)
    setComplex(values, i, reflection(complexAt(values, i), reference));
  return values;
}

/** The model's dip at `match`, read as a measured one is. Null where it follows no Q-circle. */
export function predictedShape(antenna: Antenna, match: Hertz, reference: Ohms): DipShape | null {
  const reach = Math.min(0.2, 5 / qualityFactors(antenna).total);
  const frequencies = linspace(match * (1 - reach), match * (1 + reach), 101);
  const s11 = predictedReflection(antenna, frequencies, reference);
  const magnitude = magnitudesOf(s11);
  const { resonances } = findResonances({
    kind: 'trace',
    frequencies,
    magnitude,
    s11,
    reference,
    references: null,
  });
  const nearest = nearestResonance(resonances, match);
  return nearest ? shapeOf(nearest) : null;
}

export const diameterOfCoupling = (coupling: number): number => (2 * coupling) / (1 + coupling);
