import type { ReportProgress } from '../../src-shared/jobs/job.ts';
import type { Exported, Format, Settings } from './formats.ts';
import { stampNow, type Source, type Subject } from './source.ts';

type Writer = (source: Source, settings: Settings, report: ReportProgress) => Exported | Promise<Exported>;

/** Loaded on use: the fonts and libraries of one format slow no other. */
const WRITERS: Record<Format, () => Promise<Writer>> = {
  pdf: async () => (await import('./sheet/design-sheet.ts')).designSheet,
  xlsx: async () => (await import('./data/workbook.ts')).workbook,
  csv: async () => (await import('./data/curve-files.ts')).csvFile,
  s1p: async () => (await import('./data/curve-files.ts')).touchstoneFile,
  dxf: async () => (await import('./artwork/artwork.ts')).dxfFile,
  svg: async () => (await import('./artwork/artwork.ts')).svgFile,
  zip: async () => (await import('./artwork/artwork.ts')).boardShopFile,
};

/** The one way to a file of any format, for the window and the command line alike. */
export async function exportDesign(
  format: Format,
  subject: Subject,
  settings: Settings = {},
  report: ReportProgress = () => {},
): Promise<Exported> {
  const write = await WRITERS[format]();
  return write({ ...subject, stamp: stampNow() }, settings, report);
}
