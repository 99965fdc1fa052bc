import type { Design } from '../../design/design.ts';
import { InputError } from '../../design/errors.ts';
import { PARAMETERS } from '../../design/parameters.ts';
import { nearestName } from '../../design/suggest.ts';
import type { Metres, Unit } from '../../design/units.ts';

/** Least trusted first: where the data cannot fix all that were chosen, the later ones are held. */
export const FIT_NAMES = ['eps_r', 'tan_delta', 'gap_offset', 'feed_offset', 'thickness', 'radius'] as const;
export type FitName = (typeof FIT_NAMES)[number];

/** The antenna on the bench. Each measured gap was really `gapOffset` wider than it was said to be. */
export interface Prototype extends Design {
  readonly gapOffset: Metres;
}

export interface Unknown {
  readonly label: string;
  /** As it reads within a sentence. */
  readonly noun: string;
  readonly unit: Unit;
  readonly field: Exclude<keyof Prototype, 'layers'>;
  readonly min: number;
  /** For derivatives, in spreads. Those of εr and the radius move the resonance alike, so that their errors agree. */
  readonly step: number;
  /** How far off a drawing or a data sheet can plausibly be. */
  spread(start: Design): number;
}

const ofDesign = (name: Exclude<FitName, 'gap_offset'>): Pick<Unknown, 'label' | 'unit' | 'min'> => {
  const { label, unit, min } = PARAMETERS[name];
  return { label, unit, min };
};

export const UNKNOWNS: Record<FitName, Unknown> = {
  eps_r: { ...ofDesign('eps_r'), noun: 'εr', field: 'epsR', step: 4e-4, spread: ({ epsR }) => 0.05 * epsR },
  tan_delta: {
    ...ofDesign('tan_delta'),
    noun: 'tan δ',
    field: 'tanDelta',
    step: 4e-3,
    spread: ({ tanDelta }) => 0.002 + 0.3 * tanDelta,
  },
  gap_offset: {
    label: 'Offset of the gap',
    noun: 'the gap’s offset',
    unit: 'mm',
    field: 'gapOffset',
    step: 4e-3,
    min: -Infinity,
    spread: ({ radius }) => 0.05 * radius,
  },
  feed_offset: {
    ...ofDesign('feed_offset'),
    noun: 'the feed offset',
    field: 'feedOffset',
    step: 4e-3,
    spread: ({ radius }) => 0.02 * radius,
  },
  thickness: {
    ...ofDesign('thickness'),
    noun: 'the thickness',
    field: 'thickness',
    step: 4e-3,
    spread: ({ thickness }) => 0.1 * thickness,
  },
  radius: {
    ...ofDesign('radius'),
    noun: 'the radius',
    field: 'radius',
    step: 1e-3,
    spread: ({ radius }) => 0.01 * radius,
  },
};

/** A changed copy, not yet checked. A board that is cut flush follows the patch's radius. */
export function withValue(prototype: Prototype, name: FitName, value: number): Prototype {
  const follows = name === 'radius' && prototype.boardRadius === prototype.radius;
  return { ...prototype, [UNKNOWNS[name].field]: value, ...(follows && { boardRadius: value }) };
}

const OTHER_NAMES = new Map([
  ['gap', 'gap_offset'],
  ['feed', 'feed_offset'],
  ['offset', 'feed_offset'],
  ['patch_radius', 'radius'],
]);

/** Finds what can be fitted by its name, or by its key in a design file. */
export function findFitName(typed: string): FitName {
  const plain = typed.trim().toLowerCase().replaceAll('-', '_').replace(/_mm$/, '');
  const found = FIT_NAMES.find((name) => name === (OTHER_NAMES.get(plain) ?? plain));
  if (found) return found;
  throw new InputError(
    `"${typed}" cannot be fitted: did you mean "${nearestName(plain, FIT_NAMES)}"? Choose from ${FIT_NAMES.join(', ')}`,
  );
}

/** The laminate, as far as the data show it: frequencies alone say nothing of its loss. */
export const usualFit = (hasTraces: boolean): FitName[] => (hasTraces ? ['eps_r', 'tan_delta'] : ['eps_r']);
