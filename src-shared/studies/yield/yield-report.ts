import { z } from '../../design/zod.ts';
import { MODELS } from '../../walls/wall.ts';

export const DISTRIBUTIONS = ['normal', 'uniform'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** What one part does at the ends of its tolerance: null where it is impossible or cannot be solved. */
const outcome = z.object({ resonance: z.number(), worstS11: z.number() }).nullable();

const sensitivity = z.object({
  /** A parameter's name, or "temperature". */
  name: z.string(),
  label: z.string(),
  /** The tolerance, in SI. */
  limit: z.number(),
  /** Hertz of resonance per SI unit of the quantity. */
  slope: z.number().nullable(),
  /** With this quantity alone at −limit and at +limit. */
  minus: outcome,
  plus: outcome,
});

const corner = z.object({
  label: z.string(),
  /** −1, 0 or 1 for each sensitivity, in their order. */
  signs: z.array(z.number()),
  outcome,
  /** Why there is no outcome. */
  problem: z.string().optional(),
});

/** Largest effect on the resonance first. */
export const toleranceStudySchema = z.object({
  nominal: z.object({ resonance: z.number(), worstS11: z.number() }),
  sensitivities: z.array(sensitivity),
  corners: z.array(corner),
});

const curve = z.array(z.number());

/** A finished yield study, as it is stored with a design: SI units, S11 in dB. */
export const yieldReportSchema = toleranceStudySchema.extend({
  version: z.literal(1),
  model: z.enum(MODELS),
  band: z.object({ low: z.number(), high: z.number() }),
  /** The highest S11 that passes: negative. */
  limit: z.number(),
  portImpedance: z.number(),
  distribution: z.enum(DISTRIBUTIONS),
  seed: z.number(),
  samples: z.number(),
  /** They add up to `samples`. */
  counts: z.object({ passed: z.number(), failed: z.number(), impossible: z.number(), unsolved: z.number() }),
  yield: z.number(),
  /** 95 % confidence. */
  interval: z.tuple([z.number(), z.number()]),
  /** Null when no sample was solved. */
  resonance: z.object({ mean: z.number(), sigma: z.number(), min: z.number(), max: z.number() }).nullable(),
  /** Samples by resonance, in bins of `width` from `from`. The end bins also hold whatever lies beyond. */
  histogram: z.object({ from: z.number(), width: z.number(), passed: curve, failed: curve }),
  /** S11 of `samples` samples: its extremes, and its 5th, 50th and 95th percentile. */
  envelope: z.object({
    samples: z.number(),
    frequencies: curve,
    nominal: curve,
    min: curve,
    low: curve,
    median: curve,
    high: curve,
    max: curve,
  }),
  /** The largest errors of the response surface in `checks` direct solves; null when every sample was solved directly. */
  surface: z
    .object({ checks: z.number(), resonanceError: z.number(), reflectionError: z.number() })
    .nullable(),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
});

export type Outcome = NonNullable<z.infer<typeof outcome>>;
export type Sensitivity = z.infer<typeof sensitivity>;
export type Corner = z.infer<typeof corner>;
export type ToleranceStudy = z.infer<typeof toleranceStudySchema>;
export type YieldReport = z.infer<typeof yieldReportSchema>;

/** Whether to take a centred design. At an equal yield it has more margin, unless no board passes at all. */
export const isWorthTaking = (before: YieldReport, after: YieldReport): boolean =>
  after.yield > 0 && after.yield >= before.yield;
