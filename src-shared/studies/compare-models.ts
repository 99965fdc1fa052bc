import { analyze, type Analysis } from '../antenna/analysis.ts';
import { Antenna } from '../antenna/antenna.ts';
import { designFormula, type FormulaResult } from '../antenna/formula.ts';
import { formulaWarnings } from '../antenna/warnings.ts';
import type { Design } from '../design/design.ts';
import { attempt, type Warning } from '../design/errors.ts';
import type { Hertz, Ohms } from '../design/units.ts';
import { WALL_MODELS } from '../walls/models.ts';
import { MODELS, resolveModel, type Model } from '../walls/wall.ts';

export interface ModelOutcome {
  readonly model: Model;
  /** Null where the model cannot solve the design; `reason` then says why. */
  readonly analysis: Analysis | null;
  readonly reason: string | null;
  /** In words: "the board’s edge". */
  readonly ignoredParts: readonly string[];
}

export interface FormulaOutcome {
  readonly formula: FormulaResult | null;
  readonly warnings: readonly Warning[];
}

export interface ModelComparison {
  readonly models: readonly ModelOutcome[];
  /** What `auto` chooses. */
  readonly recommended: Model;
  /** With the wall taken at f⁽⁰⁾. */
  readonly formula: FormulaOutcome;
  /** With the wall taken at the operating frequency, where one is given. */
  readonly formulaAtOperating: FormulaOutcome | null;
}

export function formulaOutcome(design: Design, operatingFrequency?: Hertz): FormulaOutcome {
  if (operatingFrequency !== undefined)
    new Antenna(design, { model: 'cavity' }).checkRange({
      low: operatingFrequency,
      high: operatingFrequency,
    });
  const formula = designFormula(design, operatingFrequency);
  return { formula, warnings: formulaWarnings(design, formula, operatingFrequency) };
}

export function compareModels(
  design: Design,
  portImpedance?: Ohms,
  operatingFrequency?: Hertz,
): ModelComparison {
  const models = MODELS.map((model) => {
    const { result, reason } = attempt(() => analyze(new Antenna(design, { model }), portImpedance));
    return { model, analysis: result, reason, ignoredParts: WALL_MODELS[model].ignoredParts(design) };
  });
  return {
    models,
    recommended: resolveModel(design, 'auto'),
    formula: formulaOutcome(design),
    formulaAtOperating: operatingFrequency
      ? attempt(() => formulaOutcome(design, operatingFrequency)).result
      : null,
  };
}
