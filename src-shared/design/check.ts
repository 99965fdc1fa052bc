import { stackHeight, type Design } from './design.ts';
import { InputError } from './errors.ts';
import {
  formatParameter,
  formatPath,
  layerParameters,
  PARAMETERS,
  parametersOf,
  type Parameter,
} from './parameters.ts';
import type { Unit } from './units.ts';

export interface DesignProblem {
  /** The field to mark. */
  readonly parameter: Parameter;
  /** Says what is allowed and why, and reads on from the field's name: "must be at least 1". */
  readonly reason: string;
}

interface Bound {
  readonly parameter: Parameter;
  readonly min?: number;
  readonly max?: number;
  readonly why: string;
}

/** Sums of typed millimetres are inexact: a layer that just fills the gap must pass. */
const ROUNDING = 1e-12;
/** Proportions beyond which no solver here is tested, all well outside real antennas. */
const THINNEST_IN_RADII = 1 / 5000;
const LARGEST_IN_RADII = 200;

/** The bounds that one part of a design sets on another. */
function mutualBounds(design: Design): Bound[] {
  const { radius, pinDiameter, thickness, copper } = design;
  const { gap, feed_offset, pin_diameter, board_radius, standoff } = PARAMETERS;
  const thinnest = radius * THINNEST_IN_RADII;
  const largest = { max: radius * LARGEST_IN_RADII, why: `${LARGEST_IN_RADII} patch radii` };
  return [
    {
      parameter: PARAMETERS.thickness,
      min: thinnest,
      max: radius,
      why: '1/5000 of the patch radius to all of it',
    },
    { parameter: PARAMETERS.copper, max: radius / 2, why: 'half the patch radius' },
    { parameter: pin_diameter, max: radius, why: 'the patch radius' },
    {
      parameter: feed_offset,
      min: 0,
      max: radius - pinDiameter / 2,
      why: 'the whole pin must lie under the patch',
    },
    { parameter: board_radius, min: radius, why: 'the board cannot be smaller than the patch' },
    {
      parameter: gap,
      min: Math.max(thickness + copper + thinnest, stackHeight(design)),
      why: `the gap counts from the ground plane, and the cover must clear the patch${design.layers.length ? ' and its layers' : ''}`,
    },
    ...[gap, standoff, board_radius].map((parameter) => ({ parameter, ...largest })),
    ...design.layers.map((_, index) => ({ parameter: layerParameters(index)[0], ...largest })),
  ];
}

function violations(design: Design, bounds: readonly Bound[], lengthUnit?: Unit): DesignProblem[] {
  const problems: DesignProblem[] = [];
  for (const { parameter, min, max, why } of bounds) {
    const value = parameter.get(design);
    if (value === Infinity && parameter.unbounded) continue;
    if (value >= (min ?? -Infinity) * (1 - ROUNDING) && value <= (max ?? Infinity) * (1 + ROUNDING)) continue;
    if (problems.some((problem) => problem.parameter.name === parameter.name)) continue;
    const show = (limit: number): string =>
      formatParameter(parameter, limit, parameter.unit === 'mm' ? lengthUnit : undefined);
    const allowed =
      min !== undefined && max !== undefined
        ? `from ${show(min)} to ${show(max)}`
        : `at ${min === undefined ? 'most' : 'least'} ${show(min ?? max ?? 0)}`;
    const orOpen = parameter.unbounded === 'open' ? ' or "open"' : '';
    const given = Number.isFinite(value) ? `, not ${show(value)}` : '';
    problems.push({ parameter, reason: `must be ${allowed}${orOpen}${given}${why && ` (${why})`}` });
  }
  return problems;
}

/** Everything that makes a design impossible, with lengths worded in `lengthUnit`. Empty when it is sound. */
export function designProblems(design: Design, lengthUnit?: Unit): DesignProblem[] {
  const ownBounds = parametersOf(design).map((parameter) => ({
    parameter,
    min: parameter.min,
    max: parameter.max,
    why: '',
  }));
  const outOfRange = violations(design, ownBounds, lengthUnit);
  if (outOfRange.length > 0) return outOfRange;
  const problems = violations(design, mutualBounds(design), lengthUnit);
  if (design.standoff > 0 && design.boardRadius === Infinity) {
    problems.push({
      parameter: PARAMETERS.standoff,
      reason: 'must be 0 on a wide board: a lifted board needs a board radius (substrate.radius_mm)',
    });
  }
  return problems;
}

/** Returns the design, or throws an InputError that names each wrong field and its allowed range. */
export function checkDesign(design: Design): Design {
  const problems = designProblems(design);
  if (problems.length === 0) return design;
  throw new InputError(
    problems.map(({ parameter, reason }) => `${formatPath(parameter.path)} ${reason}`).join('\n'),
  );
}
