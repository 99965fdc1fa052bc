import { idealFrequency } from '../../../src-shared/antenna/ideal-modes.ts';
import { designProblems } from '../../../src-shared/design/check.ts';
import { SPEED_OF_LIGHT } from '../../../src-shared/design/constants.ts';
import { stackHeight, type Design } from '../../../src-shared/design/design.ts';
import { PARAMETERS, type Parameter } from '../../../src-shared/design/parameters.ts';
import { toSi, type Unit } from '../../../src-shared/design/units.ts';
import { clamp, linspace } from '../../../src-shared/numerics/grid.ts';
import { niceStep } from '../../charts/axis.ts';
import type { ScaleSetting } from '../../charts/scale.ts';
import type { Range } from '../../charts/types.ts';

/** How far the gap is swept, in free-space wavelengths. The first plate mode cuts on at a half. */
export const BELOW_CUT_ON = 0.4;
const PAST_CUT_ON = 0.65;
const MOST_STEPS = 40;

export const isPossible = (design: Design, parameter: Parameter, value: number): boolean =>
  designProblems(parameter.set(design, value)).length === 0;

function niceUp(value: number): number {
  const step = niceStep(value / 10);
  return step * Math.ceil(value / step - 1e-9);
}

/** The range that shows what a parameter other than the gap does. */
function usualRange(design: Design, parameter: Parameter): [number, number] {
  const { radius, thickness } = design;
  const value = parameter.get(design);
  const finite = value < Infinity ? value : 0;
  if (parameter.name.endsWith('tan_delta')) return [0, Math.max(2 * value, 0.005)];
  switch (parameter) {
    case PARAMETERS.radius:
    case PARAMETERS.eps_r:
      return [0.9 * value, 1.1 * value];
    case PARAMETERS.feed_offset:
      return [0, radius];
    case PARAMETERS.board_radius:
      return [radius, Math.max(radius + 10 * thickness, 1.1 * finite)];
    case PARAMETERS.standoff:
      return [0, Math.max(10 * thickness, 2 * finite)];
    case PARAMETERS.copper:
      return [0, Math.max(1e-4, 2 * value)];
    default:
      return [value / 2, 2 * value];
  }
}

/** It grows by doubling, so that moving the gap itself seldom starts a new sweep. */
function gapRange(design: Design, wavelengths: number, include: readonly number[]): [number, number] {
  const gaps = [design.gap, ...include].filter((gap) => gap < Infinity);
  const floor = stackHeight(design);
  let clearance = design.thickness;
  for (let i = 0; i < 4 && floor + clearance > Math.min(...gaps); i++) clearance /= 2;
  let high = Math.max((wavelengths * SPEED_OF_LIGHT) / idealFrequency(design), 2 * (floor + clearance));
  while (high < Math.max(...gaps)) high *= 2;
  return [Math.min(floor + clearance, ...gaps), high];
}

/** What is swept until the user sets the scale: between round numbers of `unit`, and only possible designs. */
export function automaticRange(
  design: Design,
  parameter: Parameter,
  unit: Unit,
  { wavelengths = PAST_CUT_ON, include = [] as readonly number[] } = {},
): Range {
  const isGap = parameter === PARAMETERS.gap;
  const [low, high] = isGap ? gapRange(design, wavelengths, include) : usualRange(design, parameter);
  const size = toSi(1, unit);
  const step = size * niceStep((high - low) / size / MOST_STEPS);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const steps = Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
  // The resonance climbs steeply as the cover nears the patch, so that end is not rounded outwards.
  const narrowest = Math.min(size * niceUp(low / size), ...include);
  const candidates = isGap ? [narrowest, ...steps.filter((gap) => gap > narrowest)] : steps;
  const own = parameter.get(design);
  const possible = [...candidates, own].filter(
    (value) => value < Infinity && isPossible(design, parameter, value),
  );
  const [min, max] = [Math.min(...possible), Math.max(...possible)];
  return min < max ? { min, max } : { min: low, max: high };
}

/** The values in sight that the parameter can take at all, or undefined if there are none. */
export function sweptRange(
  automatic: Range,
  { min, max }: ScaleSetting,
  parameter: Parameter,
): Range | undefined {
  const width = automatic.max - automatic.min;
  const from = min ?? (max !== undefined && max <= automatic.min ? max - width : automatic.min);
  const to = max ?? (from >= automatic.max ? from + width : automatic.max);
  const [low, high] = [from, to].map((end) => clamp(end, parameter.min, parameter.max));
  return low < high ? { min: low, max: high } : undefined;
}

/** `count` values over the range. Those of a gap lie closer at the narrow end, where results bend most. */
export function sweptValues({ min, max }: Range, count: number, spacing: 'even' | 'gap' | 'log'): number[] {
  if (spacing === 'even' || min <= 0) return [...linspace(min, max, count)];
  const inner =
    spacing === 'log'
      ? linspace(Math.log(min), Math.log(max), count).map(Math.exp)
      : linspace(min ** 0.25, max ** 0.25, count).map((root) => root ** 4);
  // Warnings name these values, so they carry no more digits than tell them apart.
  const rounded = (value: number, i: number): number => {
    const step = 10 ** Math.floor(Math.log10((inner[i + 1] - inner[i]) / 3));
    return step * Math.round(value / step);
  };
  return [min, ...inner.subarray(1, -1).map(rounded), max];
}
