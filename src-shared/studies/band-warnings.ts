import type { Analysis } from '../antenna/analysis.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { curveWarnings, distinctWarnings, formulaWarnings } from '../antenna/warnings.ts';
import type { Warning } from '../design/errors.ts';
import type { Band } from '../design/units.ts';

/** What bears on S11 over a band: an analysis's warnings but for those about the design formula, and the band's own. */
export function bandWarnings(antenna: Antenna, { warnings, formula }: Analysis, band: Band): Warning[] {
  const aboutFormula = formulaWarnings(antenna.design, formula).map(({ message }) => message);
  return distinctWarnings([
    ...warnings.filter(({ message }) => !aboutFormula.includes(message)),
    ...curveWarnings(antenna, band),
  ]);
}
