import { analyzeResonance } from '../antenna/analysis.ts';
import { Antenna } from '../antenna/antenna.ts';
import { X11 } from '../antenna/ideal-modes.ts';
import { distinctWarnings } from '../antenna/warnings.ts';
import { checkDesign } from '../design/check.ts';
import type { Design } from '../design/design.ts';
import { InputError, type Warning } from '../design/errors.ts';
import { formatQuantity, type Band, type Hertz, type Metres } from '../design/units.ts';
import { underBoardFringe } from '../walls/fem/features.ts';

/** A rectangular board with the patch at its centre. */
export interface Rectangle {
  /** Along the line from the patch's centre through the feed. */
  readonly length: Metres;
  readonly width: Metres;
}

export type RadiusRule = 'nearest-edge' | 'equal-area' | 'under-board' | 'corner';

export interface RadiusChoice {
  readonly rule: RadiusRule;
  readonly radius: Metres;
  readonly recommended: boolean;
}

export interface BoardStudy {
  readonly choices: readonly (RadiusChoice & { readonly resonance: Hertz; readonly qRadiation: number })[];
  /** The resonance from the nearest edge out to the corner. */
  readonly curve: { readonly radii: readonly Metres[]; readonly resonances: readonly Hertz[] };
  /** The lowest and highest resonance on the curve. */
  readonly spread: Band;
  /** The antenna's own −3 dB width, f/Q, with the recommended radius: the scale on which a shift matters. */
  readonly linewidth: Hertz;
  readonly warnings: readonly Warning[];
}

const CURVE_STEPS = 14;
/** Radii are offered to a hundredth of a millimetre. */
const rounded = (radius: Metres): Metres => Math.round(radius * 1e5) / 1e5;

/** The discs that can stand for a rectangle, in ascending order. */
export function radiusChoices(design: Design, { length, width }: Rectangle): RadiusChoice[] {
  if (Math.min(length, width) < 2 * design.radius * (1 - 1e-12)) {
    throw new InputError(
      `the board must be at least as long and as wide as the patch, ${formatQuantity(2 * design.radius, 'mm')}`,
    );
  }
  const radii = new Map<RadiusRule, Metres>([
    ['nearest-edge', Math.min(length, width) / 2],
    ['equal-area', Math.sqrt((length * width) / Math.PI)],
    ['corner', Math.hypot(length, width) / 2],
  ]);
  const isLifted = design.standoff > 0 && design.standoff < Infinity;
  if (isLifted) {
    // Under a rectangle the patch drives a half wave along the length; under a disc, k·b = x11. Both have a fringe.
    const fringe = underBoardFringe({ ...design, boardRadius: length / 2 });
    radii.set('under-board', (X11 / Math.PI) * (length + 2 * fringe) - fringe);
  }
  const best: RadiusRule = isLifted ? 'under-board' : 'equal-area';
  return Array.from(radii, ([rule, radius]) => ({
    rule,
    radius: Math.max(design.radius, rounded(radius)),
    recommended: rule === best,
  })).sort((a, b) => a.radius - b.radius);
}

/** How much the choice of radius matters: the `fem` resonance of every disc between the rectangle's edge and corner. */
export function studyBoard(
  design: Design,
  board: Rectangle,
  report?: (fraction: number) => void,
): BoardStudy {
  const choices = radiusChoices(design, board);
  const [least, most] = [choices[0].radius, choices[choices.length - 1].radius];
  checkDesign({ ...design, boardRadius: most });
  // Denser near the patch, where the rim cuts through the fringing field.
  const origin = design.radius - design.thickness;
  const between = Array.from(
    { length: CURVE_STEPS - 1 },
    (_, i) => origin + (least - origin) * ((most - origin) / (least - origin)) ** ((i + 1) / CURVE_STEPS),
  );
  const radii = [...new Set([...between, ...choices.map(({ radius }) => radius)])].sort((a, b) => a - b);
  const analyses = radii.map((boardRadius, index) => {
    report?.(index / radii.length);
    return analyzeResonance(new Antenna({ ...design, boardRadius }, { model: 'fem' }));
  });
  const resonances = analyses.map(({ resonance }) => resonance);
  const at = ({ radius }: RadiusChoice): (typeof analyses)[number] => analyses[radii.indexOf(radius)];
  const [best] = choices.filter(({ recommended }) => recommended).map(at);
  const warnings = best.warnings.filter(({ code }) => code === 'under-board' || code === 'cut-on');
  if (analyses.some((analysis) => analysis.warnings.some(({ code }) => code === 'under-board'))) {
    warnings.push({
      code: 'under-board',
      message:
        'For some of these radii the space under the board resonates near the patch. Where the curve jumps, the two modes change places.',
    });
  }
  return {
    choices: choices.map((choice) => ({
      ...choice,
      resonance: at(choice).resonance,
      qRadiation: at(choice).q.radiation,
    })),
    curve: { radii, resonances },
    spread: { low: Math.min(...resonances), high: Math.max(...resonances) },
    linewidth: best.resonance / best.q.total,
    warnings: distinctWarnings(warnings),
  };
}
