import { Antenna } from '../antenna/antenna.ts';
import { checkDesign } from '../design/check.ts';
import type { Design } from '../design/design.ts';
import { designFileSchema, toDesign, type DesignFile } from '../design/design-file.ts';
import { z } from '../design/zod.ts';
import { ACCURACIES, MODEL_CHOICES, resolveModel } from '../walls/wall.ts';

/** Tells how much of a job is done, from 0 to 1. Cheap enough to call in a loop. */
export type ReportProgress = (fraction: number) => void;

/** Work for a solver process: plain data in, plain data out. */
export interface Job<Input, Output> {
  readonly input: z.ZodType<Input>;
  readonly run: (input: Input, report: ReportProgress) => Output | Promise<Output>;
}

export function defineJob<Input, Output>(
  input: z.ZodType<Input>,
  run: (input: Input, report: ReportProgress) => Output | Promise<Output>,
): Job<Input, Output> {
  return { input, run };
}

/** What every job on a design takes; extend it with the job's own settings. */
export const solveInput = z.object({
  design: designFileSchema,
  model: z.enum(MODEL_CHOICES),
  accuracy: z.enum(ACCURACIES).optional(),
});

export const bandInput = z
  .object({ low: z.number().positive(), high: z.number().positive() })
  .refine(({ low, high }) => low <= high, 'a band must not end below its start');

export const checkedDesign = (input: { design: DesignFile }): Design => checkDesign(toDesign(input.design));

let latest: { key: string; antenna: Antenna } | undefined;

/** The input's antenna. One edit starts several jobs on one design, so the latest antenna is kept with what it has solved. */
export function antennaOf(input: z.infer<typeof solveInput>): Antenna {
  const design = checkedDesign(input);
  const key = JSON.stringify([design, resolveModel(design, input.model), input.accuracy ?? 'normal']);
  if (latest?.key !== key) latest = { key, antenna: new Antenna(design, input) };
  return latest.antenna;
}
