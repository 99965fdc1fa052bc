import type { Design } from '../../../src-shared/design/design.ts';
import type { Metres } from '../../../src-shared/design/units.ts';
import { magnitudesOf } from '../../../src-shared/measurement/trace.ts';
import type { ComplexArray } from '../../../src-shared/numerics/complex.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import type { Outline, Point, ScalarField } from '../../charts/types.ts';

/** The feed current is the reference of phase. */
export const PARTS = {
  magnitude: { name: 'Magnitude', label: '|Ez|', of: magnitudesOf },
  real: { name: 'Real', label: 'Re Ez', of: ({ re }: ComplexArray) => re },
  imaginary: { name: 'Imaginary', label: 'Im Ez', of: ({ im }: ComplexArray) => im },
} as const;
export type Part = keyof typeof PARTS;

export function scalarField(
  map: { radius: Metres; size: number; field: ComplexArray },
  part: Part,
): ScalarField {
  const positions = linspace(-map.radius, map.radius, map.size);
  return { x: positions, y: positions, values: PARTS[part].of(map.field) };
}

const circle = (centre: Metres, radius: Metres): Point[] =>
  Array.from(linspace(Math.PI / 4, Math.PI / 4 + 2 * Math.PI, 181), (angle) => ({
    x: centre + radius * Math.cos(angle),
    y: radius * Math.sin(angle),
  }));

export const outlinesOf = ({ radius, feedOffset, pinDiameter }: Design): Outline[] => [
  { points: circle(0, radius) },
  { points: circle(feedOffset, pinDiameter / 2), filled: true, label: 'Pin' },
];
