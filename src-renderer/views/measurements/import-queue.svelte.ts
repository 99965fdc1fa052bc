import type { Measurement } from '../../../src-shared/project/project.ts';
import { api } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';
import { count, errorMessage } from '../../ui/format.ts';
import type { Tone } from '../../ui/types.ts';
import { PendingFile } from './pending-file.svelte.ts';
import { selection } from './selection.svelte.ts';

/** The revision that holds the design as it stands, saved now if there is none, so that later edits cannot blur what was measured. */
async function measuredRevisionId(): Promise<string | null> {
  const design = JSON.stringify(app.file);
  const known = app.stored.revisions.findLast(({ file }) => JSON.stringify(file) === design);
  return (known ?? (await app.designs.addRevision('As measured')))?.id ?? null;
}

/** The files in the import dialog. */
class ImportQueue {
  files = $state.raw<readonly PendingFile[]>([]);
  shown = $state.raw<PendingFile>();
  saving = $state(false);

  readonly ready = $derived(
    this.files.filter(
      (pending) => pending.reading && (pending.wantedTwice || this.twinOf(pending) === undefined),
    ),
  );
  readonly busy = $derived(this.saving || this.files.some(({ busy }) => busy));

  async add(added: readonly PendingFile[]): Promise<void> {
    this.files = [...this.files, ...added];
    this.shown = added.at(0) ?? this.shown;
    for (const pending of added) if (this.files.includes(pending)) await pending.read();
  }

  /** The name under which the same bytes are in the project already, or earlier in this batch. */
  twinOf(pending: PendingFile): string | undefined {
    if (pending.replaces || pending.hash === undefined) return undefined;
    const stored = app.project.measurements.find(({ hash }) => hash === pending.hash);
    const first = this.files.find(({ hash }) => hash === pending.hash);
    return stored?.fileName ?? (first === pending ? undefined : first?.file.name);
  }

  statusOf(pending: PendingFile): { text: string; tone: Tone } {
    const { reading, refusal, saveProblem, wantedTwice } = pending;
    if (saveProblem) return { text: 'Not saved', tone: 'bad' };
    if (refusal)
      return refusal.option ? { text: 'Question', tone: 'warning' } : { text: 'Unreadable', tone: 'bad' };
    if (!reading) return { text: 'Reading…', tone: 'neutral' };
    if (!wantedTwice && this.twinOf(pending) !== undefined) return { text: 'Duplicate', tone: 'info' };
    return reading.warnings.length > 0 ? { text: 'Check', tone: 'warning' } : { text: 'Ready', tone: 'good' };
  }

  /** Gives the answers for one file to the others that are waiting on a question. */
  shareOptions({ options }: PendingFile): void {
    for (const other of this.files)
      if (other.refusal?.option) other.setOptions({ ...other.options, ...options });
  }

  remove(...gone: readonly PendingFile[]): void {
    this.files = this.files.filter((pending) => !gone.includes(pending));
    if (!this.shown || gone.includes(this.shown)) this.shown = this.files.at(0);
  }

  clear(): void {
    this.remove(...this.files);
  }

  /** Stores every file that reads. Those with a question or a fault stay in the dialog. */
  async save(): Promise<void> {
    if (this.busy) return;
    const { ready } = this;
    const twins = this.files.filter((pending) => pending.reading && !ready.includes(pending));
    this.saving = true;
    const saved: PendingFile[] = [];
    for (const pending of ready) {
      try {
        await this.#store(pending);
        saved.push(pending);
      } catch (error) {
        pending.saveProblem = errorMessage(error);
      }
    }
    this.saving = false;
    this.remove(...saved, ...twins);
    const added = saved.filter(({ replaces }) => !replaces).length;
    const skipped = twins.length > 0 ? `; left out ${count(twins.length, 'duplicate')}` : '';
    if (added > 0) app.notices.show(`Imported ${count(added, 'file')}${skipped}.`, 'good');
  }

  async #store({ file, bytes, reading, options, conditions, replaces }: PendingFile): Promise<void> {
    if (!reading || !bytes) return;
    const { data } = reading;
    // A table brings its own gaps.
    const fields = {
      options,
      data,
      conditions: data.kind === 'table' ? { ...conditions, gap_mm: null } : conditions,
    };
    if (replaces) return app.measurements.update(replaces.id, fields);
    const owner = { designId: app.designId, revisionId: await measuredRevisionId() };
    const { measurement } = await app.measurements.add({ fileName: file.name, ...fields, ...owner }, bytes);
    selection.id = measurement.id;
  }
}

export const importQueue = new ImportQueue();

export function importFiles(files: readonly File[]): void {
  void importQueue.add(files.map((file) => new PendingFile(file)));
}

export function importText(text: string): void {
  const taken = [
    ...app.project.measurements.map(({ fileName }) => fileName),
    ...importQueue.files.map(({ file }) => file.name),
  ];
  let number = 1;
  while (taken.includes(`Pasted ${number}.txt`)) number++;
  importFiles([new File([text], `Pasted ${number}.txt`)]);
}

/** Opens a stored measurement's original file in the import dialog, to correct how it was read. */
export function readAgain(measurement: Measurement): void {
  void app.notices.attempt('open the original file', async () => {
    const bytes = new Uint8Array(await api.getMeasurementBytes(measurement.id));
    await importQueue.add([new PendingFile(new File([bytes], measurement.fileName), measurement)]);
  });
}
