import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { reflectionLevel } from '../../antenna/reflection.ts';
import { linspace } from '../../numerics/grid.ts';
import { middleOf, type Requirement } from './requirement.ts';
import type { SynthesisReport } from './stored-synthesis.ts';
import type { Synthesis } from './synthesize.ts';

const POINTS = 201;

/** A synthesis with the curves that show it, ready to be stored. */
export function reportSynthesis(
  synthesis: Synthesis,
  solver: SolverOptions,
  requirement: Requirement,
): SynthesisReport {
  const { design, analysis, worst, meetsLimit, overGaps, warnings } = synthesis;
  const { band, gaps, portImpedance } = requirement;
  const centre = middleOf(band);
  const reach = 0.6 * (band.high - band.low) + centre * Math.min(0.1, (gaps ? 1.5 : 1) / analysis.q.total);
  const span = { low: centre - reach, high: centre + reach };
  const frequencies = [...linspace(span.low, span.high, POINTS)];
  const responses = [...new Set(gaps ? [gaps.low, design.gap, gaps.high] : [design.gap])].map((gap) => {
    const impedance = new Antenna({ ...design, gap }, solver).impedanceCurve(span);
    return {
      gap,
      s11: frequencies.map((frequency) => reflectionLevel(impedance(frequency), portImpedance)),
    };
  });
  const { radius, feedOffset } = design;
  return {
    version: 1,
    model: analysis.model,
    requirement,
    radius,
    feedOffset,
    worst,
    meetsLimit,
    overGaps,
    frequencies,
    responses,
    warnings,
  };
}
