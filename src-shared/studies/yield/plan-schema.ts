import { z } from '../../design/zod.ts';
import { toleranceStudySchema, yieldReportSchema } from './yield-report.ts';

const list = z.array(z.number());

const surfaceSchema = z.object({
  /** The parameters that the wall depends on. Each is fitted over `centre` ± `reach`. */
  axes: z.array(z.object({ name: z.string(), centre: z.number(), reach: z.number() })),
  /** The frequencies between which the wall is interpolated. */
  nodes: list,
  /** Polynomial coefficients of f·a·√εr, and of Y1 at each node. */
  resonance: list,
  dominant: z.object({ re: z.array(list), im: z.array(list) }),
  /** The nominal Yn by order and node. The other orders hardly feel a tolerance. */
  wall: z.array(z.object({ re: list, im: list })),
});

/** What is settled once, before any sample is solved, so that every process treats its samples alike. */
export const yieldPlanSchema = toleranceStudySchema.extend({
  model: yieldReportSchema.shape.model,
  samplesPerChunk: z.number(),
  bins: z.object({ from: z.number(), width: z.number(), count: z.number() }),
  envelope: z.object({ samples: z.number(), frequencies: list, nominal: list }),
  surface: surfaceSchema.nullable(),
  surfaceCheck: yieldReportSchema.shape.surface,
  warnings: yieldReportSchema.shape.warnings,
});

export type Surface = z.infer<typeof surfaceSchema>;
export type YieldPlan = z.infer<typeof yieldPlanSchema>;
