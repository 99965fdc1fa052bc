import {
  DEFAULT_POINTS,
  FORMATS,
  MAX_POINTS,
  PAPERS,
  type Format,
  type Settings,
} from '../../../src-main/exports/formats.ts';
import type { Band } from '../../../src-shared/design/units.ts';
import { z } from '../../../src-shared/design/zod.ts';
import { api, type JobInput } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';
import { LiveJob } from '../../state/live-job.svelte.ts';
import { designName } from '../../state/workspace.svelte.ts';

export const FORMAT_WORDS: Record<Format, { label: string; title: string }> = {
  pdf: { label: 'Design sheet', title: 'Design sheet (PDF)' },
  zip: { label: 'Board shop', title: 'Gerber and drill (zip)' },
  xlsx: { label: 'Workbook', title: 'Workbook (xlsx)' },
  csv: { label: 'CSV', title: 'Response (CSV)' },
  s1p: { label: 'Touchstone', title: 'Response (Touchstone)' },
  dxf: { label: 'DXF', title: 'Artwork (DXF)' },
  svg: { label: 'SVG', title: 'Artwork (SVG)' },
};

const frequency = z.number().positive().nullable();

/** Makes the chosen file whenever the design changes, so that what is saved is what was previewed. */
export class ExportState {
  readonly format = app.settings.setting('export.format', z.enum(FORMATS), 'pdf');
  readonly paper = app.settings.setting('export.paper', z.enum(PAPERS), 'a4');
  readonly points = app.settings.setting('export.points', z.int().min(2).max(MAX_POINTS), DEFAULT_POINTS);
  readonly from = app.settings.setting(() => `export.from ${app.designId}`, frequency, null);
  readonly to = app.settings.setting(() => `export.to ${app.designId}`, frequency, null);

  /** Why a field's text is refused, by its label. */
  readonly refused = $state<Record<string, string | undefined>>({});

  readonly isData = $derived(['xlsx', 'csv', 's1p'].includes(this.format.value));
  readonly hasResponse = $derived(this.isData || this.format.value === 'pdf');

  /** Why the frequencies given cannot be used. */
  readonly spanProblem = $derived.by(() => {
    const [from, to] = [this.from.value, this.to.value];
    if (!this.hasResponse || (from === null && to === null)) return undefined;
    if (from === null || to === null) return 'Give both From and To, or leave both empty.';
    return from < to ? undefined : 'To must be above From.';
  });

  readonly job = new LiveJob('exportDesign', () => this.input(), 'background');
  readonly canSave = $derived(
    this.job.value !== undefined &&
      !this.job.pending &&
      !this.job.stale &&
      !this.spanProblem &&
      !Object.values(this.refused).some(Boolean),
  );

  async save(): Promise<void> {
    const { value, input } = this.job;
    if (!value || !input) return;
    const name = `${designName(input.subject.design)}.${input.format}`;
    const saved = await app.notices.attempt('save the file', () => api.saveFile(name, value.bytes));
    if (saved) app.notices.show(`Saved: ${FORMAT_WORDS[input.format].title}`, 'good');
  }

  private span(): Band | undefined {
    const [low, high] = [this.from.value, this.to.value];
    return this.hasResponse && low !== null && high !== null ? { low, high } : undefined;
  }

  private input(): JobInput<'exportDesign'> | undefined {
    if (this.spanProblem) return undefined;
    const format = this.format.value;
    const { name, author, target, measurements } = app.project;
    const own =
      format === 'pdf' || format === 'xlsx'
        ? measurements.filter(({ designId }) => [null, app.designId].includes(designId))
        : [];
    const settings: Settings = {
      paper: this.paper.value,
      unit: app.lengthUnit,
      span: this.span(),
      points: this.isData ? this.points.value : undefined,
    };
    return {
      format,
      settings,
      subject: { project: { name, author, target, measurements: own }, design: app.stored },
    };
  }
}
