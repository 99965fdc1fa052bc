import { stackHeight } from '../../../src-shared/design/design.ts';
import { toDesign, type DesignFile } from '../../../src-shared/design/design-file.ts';
import type { Warning } from '../../../src-shared/design/errors.ts';
import { formatNumber, fromSi } from '../../../src-shared/design/units.ts';

/**
 * The board as it is to be made, in millimetres and seen from the patch's side. The origin is the patch's
 * centre, and the pin lies on the positive x axis.
 */
export interface Board {
  readonly patchRadius: number;
  readonly outlineRadius: number;
  /** The design has a wide board, so the outline is this program's choice. */
  readonly isOutlineChosen: boolean;
  readonly groundRadius: number;
  readonly feedOffset: number;
  readonly holeDiameter: number;
  /** Of the opening in the ground around the pin. */
  readonly clearanceDiameter: number;
  /** Of the bare copper around the pin under a solder mask; null where the design has no mask. */
  readonly maskOpeningDiameter: number | null;
}

const HOLE_PLAY = 0.05;
const DRILL_STEP = 0.05;
const SMALLEST_COMMON_DRILL = 0.2;
/** Outer over inner diameter of a 50 Ω line in PTFE: an SMA connector has 4.1 mm around 1.27 mm. */
const COAXIAL_RATIO = 3.25;
const LEAST_CLEARANCE = 0.25;
const SOLDER_RING = 0.75;
/** Shops keep copper this far from a routed edge. */
const EDGE_KEEP_OUT = 0.25;
const THICKEST_MASK = 0.06;

const roundUp = (value: number, step: number): number =>
  Number((Math.ceil(value / step - 1e-9) * step).toFixed(6));

export const millimetres = (value: number): string => `${formatNumber(value, 7)} mm`;

/** The first layer is a solder mask if its name says so, or if it has no name and is as thin as one. */
function hasSolderMask({ layers }: DesignFile): boolean {
  const first = layers?.at(0);
  if (!first) return false;
  return first.name ? /mask|resist|stopp?lack/i.test(first.name) : first.thickness_mm <= THICKEST_MASK;
}

/** Well beyond the fringing field, which reaches about three times the height of the dielectrics. */
function wideOutlineRadius(file: DesignFile): number {
  const { radius_mm: radius } = file.patch;
  const stack = fromSi(stackHeight(toDesign(file)), 'mm');
  const margin = Math.max(10 * file.substrate.thickness_mm, Math.min(3 * stack, radius), radius / 4, 2);
  return roundUp(radius + margin, 0.5);
}

export function layOutBoard(file: DesignFile): Board {
  const { patch, substrate, feed } = file;
  const outlineRadius = substrate.radius_mm ?? wideOutlineRadius(file);
  const holeDiameter = roundUp(feed.pin_diameter_mm + HOLE_PLAY, DRILL_STEP);
  const coaxial = Math.round(feed.pin_diameter_mm * COAXIAL_RATIO * 10) / 10;
  // On a tight board the fringing field needs all of the ground.
  const canPullBack = outlineRadius - EDGE_KEEP_OUT >= patch.radius_mm + 3 * substrate.thickness_mm;
  return {
    patchRadius: patch.radius_mm,
    outlineRadius,
    isOutlineChosen: substrate.radius_mm === undefined,
    groundRadius: outlineRadius - (canPullBack ? EDGE_KEEP_OUT : 0),
    feedOffset: feed.offset_mm,
    holeDiameter,
    clearanceDiameter: Math.max(coaxial, roundUp(holeDiameter + 2 * LEAST_CLEARANCE, DRILL_STEP)),
    maskOpeningDiameter: hasSolderMask(file) ? holeDiameter + 2 * SOLDER_RING : null,
  };
}

export const describeOutline = ({ outlineRadius, isOutlineChosen }: Board): string =>
  `a circle of ${millimetres(2 * outlineRadius)} diameter${isOutlineChosen ? ', chosen for a design on a wide board' : ''}`;

/** What a board shop would query, or what makes the board differ from the model. */
export function boardWarnings(board: Board): Warning[] {
  const { patchRadius, outlineRadius, groundRadius, feedOffset, holeDiameter, clearanceDiameter } = board;
  const checks: [applies: boolean, code: string, message: string][] = [
    [
      outlineRadius - patchRadius < EDGE_KEEP_OUT,
      'copper-at-edge',
      `The patch comes within ${EDGE_KEEP_OUT} mm of the board's edge. Routing may tear or trim it, which moves the resonance: agree this with the board shop.`,
    ],
    [
      feedOffset + holeDiameter / 2 > patchRadius - EDGE_KEEP_OUT,
      'hole-at-edge',
      `The ${millimetres(holeDiameter)} hole leaves less than ${EDGE_KEEP_OUT} mm of copper at the patch's edge, and may break through it.`,
    ],
    [
      feedOffset + clearanceDiameter / 2 > groundRadius,
      'clearance-at-edge',
      "The pin's clearance cuts through the edge of the ground, so a connector has no ground on that side.",
    ],
    [
      clearanceDiameter > patchRadius / 2,
      'large-clearance',
      `The ${millimetres(clearanceDiameter)} clearance in the ground is large for this patch, and no model includes it. A thinner pin needs a smaller one.`,
    ],
    [
      holeDiameter < SMALLEST_COMMON_DRILL,
      'small-hole',
      `The ${millimetres(holeDiameter)} hole is smaller than most board shops can drill.`,
    ],
  ];
  return checks.filter(([applies]) => applies).map(([, code, message]) => ({ code, message }));
}
