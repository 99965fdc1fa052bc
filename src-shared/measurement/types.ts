import { toSi, type Metres } from '../design/units.ts';
import { z } from '../design/zod.ts';

export const MAX_FILE_BYTES = 100e6;

const numbers = z.custom<Float64Array>((value) => value instanceof Float64Array, 'must be a Float64Array');
const complexNumbers = z.object({ re: numbers, im: numbers });

/** The reflection at one port over frequency. */
export const traceSchema = z
  .object({
    kind: z.literal('trace'),
    /** In Hz, in rising order. The first may be 0, and a segmented sweep repeats some. */
    frequencies: numbers,
    /** Linear |S11|. It may be 0, and may exceed 1. */
    magnitude: numbers,
    /** In the file's own reference impedance; null where the file holds no phase. */
    s11: complexNumbers.nullable(),
    /** In ohms. Where it differs from point to point, the real part of the first. */
    reference: z.number().positive(),
    /** Each point's reference impedance, where that is complex or not constant. */
    references: complexNumbers.nullable(),
  })
  .refine(
    ({ frequencies, magnitude, s11, references }) =>
      [magnitude, s11?.re, s11?.im, references?.re, references?.im].every(
        (values) => !values || values.length === frequencies.length,
      ),
    'a trace must have one value for each frequency',
  );

/** A sound sweep in which the reflection was not measured: only a transmission, or filler. */
const noReflectionSchema = z.object({
  kind: z.literal('no-reflection'),
  frequencies: numbers,
  reference: z.number().positive(),
  reason: z.string(),
});

/** What a table's frequencies are: the lowest S11, the peak of the resistance, or the natural resonance. */
export const FREQUENCY_MEANINGS = ['dip', 'peak', 'resonance'] as const;

/** Resonant frequency against gap, in the file's order. A gap may occur more than once. */
const tableSchema = z
  .object({
    kind: z.literal('table'),
    /** In metres; `Infinity` is open. */
    gaps: numbers,
    /** In Hz. */
    frequencies: numbers,
    meaning: z.enum(FREQUENCY_MEANINGS),
  })
  .refine(({ gaps, frequencies }) => gaps.length === frequencies.length, 'each gap must have a frequency');

export const measuredDataSchema = z.discriminatedUnion('kind', [
  traceSchema,
  noReflectionSchema,
  tableSchema,
]);

export type Trace = z.infer<typeof traceSchema>;
export type NoReflection = z.infer<typeof noReflectionSchema>;
export type ResonanceTable = z.infer<typeof tableSchema>;
export type MeasuredData = z.infer<typeof measuredDataSchema>;
export type FrequencyMeaning = (typeof FREQUENCY_MEANINGS)[number];

export const FREQUENCY_UNITS = ['Hz', 'kHz', 'MHz', 'GHz', 'THz'] as const;
export const GAP_UNITS = ['mm', 'cm', 'm', 'µm', 'mil', 'in'] as const;
/** What the one or two value columns of a trace hold. */
export const VALUE_FORMATS = [
  'db',
  'return-loss',
  'swr',
  'magnitude',
  're-im',
  'db-deg',
  'db-rad',
  'mag-deg',
  'mag-rad',
  'ohms',
] as const;

export type FrequencyUnit = (typeof FREQUENCY_UNITS)[number];
export type GapUnit = (typeof GAP_UNITS)[number];
export type ValueFormat = (typeof VALUE_FORMATS)[number];

const ordinal = z.number().int().min(1);

/** The user's corrections to what a reader understands. Plain JSON; an absent key means "as the file says". */
export const readOptionsSchema = z.object({
  kind: z.enum(['trace', 'table']).optional(),
  port: ordinal.optional(),
  /** Which block of numbers, or which sheet's, counted from 1. */
  block: ordinal.optional(),
  /** Counted from 1: frequency and then the values of a trace; gap and then frequency of a table. */
  columns: z.array(ordinal).min(2).max(3).optional(),
  format: z.enum(VALUE_FORMATS).optional(),
  frequencyUnit: z.enum(FREQUENCY_UNITS).optional(),
  gapUnit: z.enum(GAP_UNITS).optional(),
  /** The impedance, in ohms, to which the file's values refer. */
  reference: z.number().positive().optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  meaning: z.enum(FREQUENCY_MEANINGS).optional(),
});

export type ReadOptions = z.infer<typeof readOptionsSchema>;

/** What lies between the instrument's reference plane and the antenna, there and back. */
const referencePlaneSchema = z.object({
  delay_ps: z.number(),
  phase_deg: z.number(),
  loss_db: z.number(),
});

export type ReferencePlane = z.infer<typeof referencePlaneSchema>;

/** How a measurement was taken. Plain JSON, with units in the keys as in a design file; null is "not known". */
export const conditionsSchema = z.object({
  gap_mm: z.union([z.number().positive(), z.literal('open')]).nullable(),
  temperature_c: z.number().min(-273.15).nullable(),
  sample: z.string().max(500),
  date: z.iso.date().nullable(),
  notes: z.string().max(100_000),
  /** Absent where the trace stays as measured. */
  plane: referencePlaneSchema.optional(),
});

export type Conditions = z.infer<typeof conditionsSchema>;

export const UNKNOWN_CONDITIONS: Conditions = {
  gap_mm: null,
  temperature_c: null,
  sample: '',
  date: null,
  notes: '',
};

/** The gap in metres: `Infinity` when open, null when not known. */
export function gapOf({ gap_mm }: Pick<Conditions, 'gap_mm'>): Metres | null {
  if (gap_mm === null) return null;
  return gap_mm === 'open' ? Infinity : toSi(gap_mm, 'mm');
}
