import { analyze } from '../../antenna/analysis.ts';
import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { toDecibels } from '../../antenna/reflection.ts';
import { stackHeight, type Design } from '../../design/design.ts';
import { attempt } from '../../design/errors.ts';
import type { Material } from '../../design/laminates.ts';
import { toSi, type Decibels, type Hertz, type Metres } from '../../design/units.ts';
import { resolveModel, type Model, type ModelChoice } from '../../walls/wall.ts';
import { bandWarnings } from '../band-warnings.ts';
import { optimize } from './optimize.ts';
import { checkRequirement, withinGaps, type Requirement } from './requirement.ts';

/** What the best patch on one laminate does. */
export interface Candidate {
  readonly radius: Metres;
  readonly feedOffset: Metres;
  readonly worstS11: Decibels;
  /** Between the −10 dB edges. */
  readonly bandwidth: Hertz | null;
  readonly efficiency: number;
  /** Hertz of resonance per metre of gap; null without a cover. */
  readonly gapSlope: number | null;
  readonly cautions: string[];
}

export interface LaminateRow {
  readonly material: Material;
  readonly thickness: Metres;
  /** False where the material lists no thicknesses, and the design's own stands in. */
  readonly isStandard: boolean;
  /** Or why there can be none. */
  readonly candidate: Candidate | string;
}

export interface LaminateComparison {
  readonly model: Model;
  readonly rows: LaminateRow[];
}

function gapSlope(design: Design, solver: SolverOptions): number | null {
  if (design.gap === Infinity) return null;
  const step = 0.01 * (design.gap - design.thickness);
  const gaps = [Math.max(design.gap - step, stackHeight(design)), design.gap + step];
  const [below, above] = gaps.map((gap) => new Antenna({ ...design, gap }, solver).resonance().frequency);
  return (above - below) / (gaps[1] - gaps[0]);
}

function candidateOn(start: Design, solver: SolverOptions, requirement: Requirement): Candidate {
  const { trial, scan } = optimize(start, solver, requirement);
  const { radius, feedOffset, gap } = trial.design;
  const antenna = trial.antennaAt(gap);
  const analysis = analyze(antenna, requirement.portImpedance);
  const { band, efficiency } = analysis;
  return {
    radius,
    feedOffset,
    worstS11: toDecibels(scan.worst.magnitude),
    bandwidth: band && band.high - band.low,
    efficiency,
    gapSlope: gapSlope(trial.design, solver),
    cautions: bandWarnings(antenna, analysis, requirement.band).map(({ message }) => message),
  };
}

/** The best patch on each standard thickness of each material. `fem` is too slow for so many: a wide board stands in. */
export function compareLaminates(
  design: Design,
  choice: ModelChoice,
  requirement: Requirement,
  materials: readonly Material[],
  report?: (fraction: number) => void,
): LaminateComparison {
  checkRequirement(requirement);
  const model = choice === 'cavity' ? choice : 'spectral';
  const wide =
    resolveModel(design, choice) === 'fem' ? { boardRadius: Infinity, copper: 0, standoff: 0 } : {};
  const base = { ...withinGaps(design, requirement), ...wide };
  const boards = materials.flatMap((material) => {
    const standard = (material.thicknesses_mm ?? []).map((thickness) => toSi(thickness, 'mm'));
    const isStandard = standard.length > 0;
    return (isStandard ? standard : [design.thickness]).map((thickness) => ({
      material,
      thickness,
      isStandard,
    }));
  });
  const rows = boards.map((board, i) => {
    report?.(i / boards.length);
    const { material, thickness } = board;
    const start = { ...base, thickness, epsR: material.eps_r, tanDelta: material.tan_delta };
    const { result, reason } = attempt(() => candidateOn(start, { model }, requirement));
    return { ...board, candidate: result ?? reason };
  });
  return { model, rows };
}
