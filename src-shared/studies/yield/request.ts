import { checkDesign } from '../../design/check.ts';
import { designFileSchema, toDesign } from '../../design/design-file.ts';
import { InputError } from '../../design/errors.ts';
import { z } from '../../design/zod.ts';
import { ACCURACIES, MODEL_CHOICES } from '../../walls/wall.ts';
import { checkSpecification, requirementSchema } from '../synthesis/requirement.ts';
import { checkSpreads } from './spreads.ts';
import { DISTRIBUTIONS } from './yield-report.ts';

export const DEFAULT_SAMPLES = 10_000;
export const MAX_SAMPLES = 10_000_000;
export const MAX_SEED = 2 ** 32 - 1;

/** A design, its tolerances, and what each part must meet. */
export const toleranceRequestSchema = requirementSchema.omit({ gaps: true }).extend({
  design: designFileSchema,
  model: z.enum(MODEL_CHOICES),
  accuracy: z.enum(ACCURACIES).optional(),
  spreads: z.array(z.object({ name: z.string(), limit: z.number() })).max(128),
});

export const yieldRequestSchema = toleranceRequestSchema.extend({
  distribution: z.enum(DISTRIBUTIONS),
  samples: z.number(),
  seed: z.number(),
  /** Solve every sample with `fem` too, instead of using a response surface. */
  direct: z.boolean().optional(),
});

export type ToleranceRequest = z.infer<typeof toleranceRequestSchema>;
export type YieldRequest = z.infer<typeof yieldRequestSchema>;

export function checkToleranceRequest(request: ToleranceRequest): void {
  checkDesign(toDesign(request.design));
  checkSpecification(request);
  checkSpreads(request.design, request.spreads);
}

export function checkYieldRequest(request: YieldRequest): void {
  checkToleranceRequest(request);
  const { samples, seed } = request;
  if (!Number.isInteger(samples) || samples < 1 || samples > MAX_SAMPLES) {
    throw new InputError(
      `the number of samples must be a whole number from 1 to ${MAX_SAMPLES}, not ${samples}`,
    );
  }
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new InputError(`the seed must be a whole number from 0 to ${MAX_SEED}, not ${seed}`);
  }
}
