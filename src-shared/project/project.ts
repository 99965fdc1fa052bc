import { DEFAULT_PORT_IMPEDANCE } from '../design/constants.ts';
import { designFileSchema, MAX_NAME_LENGTH } from '../design/design-file.ts';
import { z } from '../design/zod.ts';
import { conditionsSchema, measuredDataSchema, readOptionsSchema } from '../measurement/types.ts';
import { MODEL_CHOICES } from '../walls/wall.ts';

export const MAX_NOTES_LENGTH = 1_000_000;

export const idSchema = z.string().min(1).max(64);
export const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be bytes');
const name = z.string().max(MAX_NAME_LENGTH, `must be at most ${MAX_NAME_LENGTH} characters long`);
const notes = z.string().max(MAX_NOTES_LENGTH, `must be at most ${MAX_NOTES_LENGTH} characters long`);
const timestamp = z.iso.datetime();

export const targetSchema = z.object({
  /** In hertz; null while the project has no target. */
  band: z
    .object({ low: z.number().positive(), high: z.number().positive() })
    .refine(({ low, high }) => low <= high, 'must not end below its start')
    .nullable(),
  /** The highest S11 that passes, in dB. */
  limit: z.number().negative(),
  portImpedance: z.number().positive(),
});

export const DEFAULT_TARGET: Target = { band: null, limit: -10, portImpedance: DEFAULT_PORT_IMPEDANCE };

export const revisionSchema = z.object({
  id: idSchema,
  name,
  createdAt: timestamp,
  file: designFileSchema,
  /** Where it came from, such as a calibration's sources. Its author owns its schema. */
  origin: z.unknown().optional(),
});

export const STUDY_KINDS = ['yield', 'synthesis', 'calibration'] as const;

/** A kept result. It is stale when `fingerprint` is no longer that of its inputs. */
export const studySchema = z.object({ fingerprint: z.string(), data: z.unknown() });

export const storedDesignSchema = z.object({
  id: idSchema,
  /** Holds the design's name too. */
  file: designFileSchema,
  model: z.enum(MODEL_CHOICES),
  notes,
  /** Oldest first. */
  revisions: z.array(revisionSchema),
  studies: z.partialRecord(z.enum(STUDY_KINDS), studySchema),
});

export const measurementSchema = z.object({
  id: idSchema,
  fileName: name,
  /** SHA-256 of the original bytes, in hexadecimal. */
  hash: z.string(),
  importedAt: timestamp,
  options: readOptionsSchema,
  data: measuredDataSchema,
  designId: idSchema.nullable(),
  revisionId: idSchema.nullable(),
  conditions: conditionsSchema,
});

export const projectSchema = z.object({
  id: idSchema,
  name,
  author: name,
  notes,
  target: targetSchema,
  designs: z.array(storedDesignSchema),
  measurements: z.array(measurementSchema),
});

export type Target = z.infer<typeof targetSchema>;
export type Revision = z.infer<typeof revisionSchema>;
export type StudyKind = (typeof STUDY_KINDS)[number];
export type Study = z.infer<typeof studySchema>;
export type StoredDesign = z.infer<typeof storedDesignSchema>;
export type Measurement = z.infer<typeof measurementSchema>;
export type Project = z.infer<typeof projectSchema>;

/** What the project tree shows. */
export interface ProjectSummary {
  readonly id: string;
  readonly name: string;
  readonly designs: readonly { readonly id: string; readonly name: string }[];
}

/** All that a .roundel file holds. */
export interface ProjectArchive {
  readonly project: Project;
  /** Each measurement's file as it was imported, by the measurement's id. */
  readonly originals: ReadonlyMap<string, Uint8Array>;
}
