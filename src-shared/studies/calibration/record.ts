import { toDesign, type DesignFile } from '../../design/design-file.ts';
import { z } from '../../design/zod.ts';
import { MODELS } from '../../walls/wall.ts';
import { FIT_NAMES } from './unknowns.ts';

/** In SI. A parameter that the data cannot fix is `held` at its start, and `sigma` is then its assumed spread. */
const fittedSchema = z.object({
  name: z.enum(FIT_NAMES),
  start: z.number(),
  value: z.number(),
  sigma: z.number(),
  held: z.boolean(),
});

/** Root mean squares: of |measured − fitted S11| for a trace, and of predicted/measured − 1 for a table. */
const residualSchema = z.object({
  fileName: z.string(),
  /** Of the original file, as the project keeps it. */
  hash: z.string().optional(),
  kind: z.enum(['trace', 'table']),
  /** As in a design file; null for a table. */
  gap_mm: z.union([z.number(), z.literal('open')]).nullable(),
  before: z.number(),
  after: z.number(),
});

/** What a calibration leaves in the `origin` of its revision. */
export const calibrationRecordSchema = z.object({
  kind: z.literal('calibration'),
  model: z.enum(MODELS),
  parameters: z.array(fittedSchema),
  sources: z.array(residualSchema),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
});

export type FittedParameter = z.infer<typeof fittedSchema>;
export type SourceResidual = z.infer<typeof residualSchema>;
export type CalibrationRecord = z.infer<typeof calibrationRecordSchema>;

/** As much of a project's revision as matters here. */
export interface KeptRevision {
  readonly id: string;
  readonly name: string;
  readonly createdAt: string;
  readonly file: DesignFile;
  readonly origin?: unknown;
}

export const recordOf = ({ origin }: KeptRevision): CalibrationRecord | undefined =>
  calibrationRecordSchema.safeParse(origin).data;

/** The latest calibration whose laminate the design still has. Its sizes and its housing may have changed since. */
export function calibrationOf({
  file,
  revisions,
}: {
  readonly file: DesignFile;
  readonly revisions: readonly KeptRevision[];
}): { revision: KeptRevision; record: CalibrationRecord } | undefined {
  const laminate = (of: DesignFile): string => {
    const { epsR, tanDelta, thickness } = toDesign(of);
    return [epsR, tanDelta, thickness].join();
  };
  return revisions
    .flatMap((revision) => {
      const record = recordOf(revision);
      return record && laminate(revision.file) === laminate(file) ? [{ revision, record }] : [];
    })
    .at(-1);
}
