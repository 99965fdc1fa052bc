import { z } from '../../src-shared/design/zod.ts';
import type { Warning } from '../../src-shared/design/errors.ts';
import type { Page } from '../../src-shared/drawing/page.ts';
import { bandInput } from '../../src-shared/jobs/job.ts';
import { ACCURACIES } from '../../src-shared/walls/wall.ts';

/** Each is its file's extension. */
export const FORMATS = ['pdf', 'xlsx', 'csv', 's1p', 'dxf', 'svg', 'zip'] as const;
export const PAPERS = ['a4', 'letter'] as const;
export const LENGTH_UNITS = ['mm', 'mil'] as const;
export const DEFAULT_POINTS = 401;
export const MAX_POINTS = 100_001;

export const settingsSchema = z.object({
  paper: z.enum(PAPERS).optional(),
  /** For the sheet's lengths. Artwork and data are always in millimetres. */
  unit: z.enum(LENGTH_UNITS).optional(),
  /** The frequencies of the response; by default, around the resonance and over the target band. */
  span: bandInput.optional(),
  points: z.int().min(2).max(MAX_POINTS).optional(),
  accuracy: z.enum(ACCURACIES).optional(),
});

export type Format = (typeof FORMATS)[number];
export type Paper = (typeof PAPERS)[number];
export type Settings = z.infer<typeof settingsSchema>;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export type Cell = string | number | null;

/** Headers carry the units, and numbers stay numbers. */
export interface DataTable {
  readonly name: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** The first rows of a table, and how many it has. */
export interface TablePreview extends DataTable {
  readonly rowCount: number;
}

export const PREVIEW_ROWS = 50;

export const previewOf = (table: DataTable): TablePreview => ({
  ...table,
  rows: table.rows.slice(0, PREVIEW_ROWS),
  rowCount: table.rows.length,
});

/** What a file holds, in a form that the window can show. */
export interface Preview {
  readonly pages?: readonly Page[];
  readonly tables?: readonly TablePreview[];
  readonly text?: string;
}

export interface Exported {
  readonly bytes: Uint8Array;
  /** What was written, with any choice made for the user: "3 pages, A4". */
  readonly summary: string;
  readonly warnings: readonly Warning[];
  readonly preview: Preview;
}
