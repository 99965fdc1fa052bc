import { toDesign, type DesignFile } from '../../design/design-file.ts';
import type { Band } from '../../design/units.ts';
import { resolveModel, type ModelChoice } from '../../walls/wall.ts';
import { SAVED_TOLERANCES, savedLimit } from './spreads.ts';
import { yieldReportSchema, type YieldReport } from './yield-report.ts';

interface Target {
  readonly band: Band | null;
  readonly limit: number;
  readonly portImpedance: number;
}

interface Kept {
  readonly file: DesignFile;
  readonly model: ModelChoice;
  readonly studies: { readonly yield?: { readonly fingerprint: string; readonly data: unknown } };
}

/** Changes with whatever changes the true yield, and not with a name or the order of a file's keys. */
export function yieldFingerprint(
  file: DesignFile,
  model: ModelChoice,
  { band, limit, portImpedance }: Target,
): string {
  const design = toDesign(file);
  const tolerances = SAVED_TOLERANCES.map((varied) => savedLimit(file, varied));
  const coefficient = file.substrate.tcdk_ppm_per_c;
  return JSON.stringify([
    design,
    resolveModel(design, model),
    tolerances,
    coefficient,
    band?.low,
    band?.high,
    limit,
    portImpedance,
  ]);
}

/** The yield study kept with a design, and whether the design or its target has changed since. */
export function storedYield(
  { file, model, studies }: Kept,
  target: Target,
): { report: YieldReport; stale: boolean } | undefined {
  const report = yieldReportSchema.safeParse(studies.yield?.data).data;
  return report && { report, stale: studies.yield?.fingerprint !== yieldFingerprint(file, model, target) };
}
