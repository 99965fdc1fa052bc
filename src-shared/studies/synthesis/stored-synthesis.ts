import { toDesign, type DesignFile } from '../../design/design-file.ts';
import { z } from '../../design/zod.ts';
import { MODELS, resolveModel, type ModelChoice } from '../../walls/wall.ts';
import { requirementSchema, withinGaps, type Requirement } from './requirement.ts';

const range = z.object({ low: z.number(), high: z.number() });
const list = z.array(z.number());
const gap = z.union([z.number(), z.literal(Infinity)]);

/** A synthesis as it is stored with a design: SI units, S11 in dB. */
export const synthesisReportSchema = z.object({
  version: z.literal(1),
  model: z.enum(MODELS),
  requirement: requirementSchema,
  radius: z.number(),
  feedOffset: z.number(),
  worst: z.object({ s11: z.number(), frequency: z.number(), gap }),
  meetsLimit: z.boolean(),
  overGaps: z.object({ gaps: list, s11: list, met: z.array(range) }).nullable(),
  /** At the design's gap, and at each end of the range. */
  frequencies: list,
  responses: z.array(z.object({ gap, s11: list })),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
});

export type SynthesisReport = z.infer<typeof synthesisReportSchema>;

/** Changes with whatever changes the result. The radius and the feed do not, so applying it leaves it fresh. */
export function synthesisFingerprint(file: DesignFile, model: ModelChoice, requirement: Requirement): string {
  const design = withinGaps(toDesign(file), requirement);
  const { band, gaps, limit, portImpedance } = requirement;
  const margin = (design.boardRadius - design.radius).toFixed(9);
  const fixed = { ...design, radius: 0, feedOffset: 0, boardRadius: margin, gap: design.gap.toFixed(9) };
  return JSON.stringify([
    fixed,
    resolveModel(design, model),
    band.low,
    band.high,
    gaps?.low,
    gaps?.high,
    limit,
    portImpedance,
  ]);
}
