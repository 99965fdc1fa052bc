import type { Design } from '../../design/design.ts';
import type { Parameter } from '../../design/parameters.ts';
import { WALL_MODELS } from '../../walls/models.ts';
import type { SweepRow } from './parameter-sweep.ts';

/** The values of a swept parameter at which a plate mode cuts on at the resonance, interpolated between rows. */
export function cutOnCrossings(design: Design, parameter: Parameter, rows: readonly SweepRow[]): number[] {
  const solved = rows.flatMap(({ value, analysis }) => {
    if (!analysis || value === Infinity) return [];
    const { model, resonance } = analysis;
    // Resonance over cut-on grows in step with the gap, so it interpolates well.
    const ratios = WALL_MODELS[model]
      .features(parameter.set(design, value), 1, { low: resonance / 1e4, high: 2 * resonance })
      .filter(({ kind }) => kind === 'cut-on')
      .map(({ frequency }) => resonance / frequency);
    return [{ value, ratios }];
  });
  return solved.slice(1).flatMap((after, i) => {
    const before = solved[i];
    return before.ratios.slice(0, after.ratios.length).flatMap((from, mode) => {
      const to = after.ratios[mode];
      return from < 1 === to < 1
        ? []
        : [before.value + ((after.value - before.value) * (1 - from)) / (to - from)];
    });
  });
}
