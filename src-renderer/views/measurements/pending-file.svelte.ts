import { dateFromFileName, gapFromFileName } from '../../../src-shared/measurement/file-name.ts';
import type { Reading, Refusal } from '../../../src-shared/measurement/read/read-measurement.ts';
import {
  checkFileSize,
  nothingUnderstood,
  type OptionName,
} from '../../../src-shared/measurement/read/reading.ts';
import {
  UNKNOWN_CONDITIONS,
  type Conditions,
  type ReadOptions,
} from '../../../src-shared/measurement/types.ts';
import { checksum } from '../../../src-shared/project/checksum.ts';
import type { Measurement } from '../../../src-shared/project/project.ts';
import { api } from '../../api/index.ts';
import { errorMessage } from '../../ui/format.ts';
import { toStoredGap } from './describe.ts';

/** Choices that a change of another one would leave pointing at the wrong data. */
const DEPENDENT: Partial<Record<OptionName, readonly OptionName[]>> = {
  kind: ['columns', 'format', 'port', 'reference', 'gapUnit', 'meaning'],
  block: ['columns'],
  port: ['columns'],
};

/** A file on its way into the project: how it reads now, and what the user has corrected. */
export class PendingFile {
  readonly file: File;
  /** The stored measurement that this is a new reading of. */
  readonly replaces?: Measurement;
  options = $state.raw<ReadOptions>({});
  conditions = $state.raw<Conditions>(UNKNOWN_CONDITIONS);
  result = $state.raw<Reading | Refusal>();
  hash = $state<string>();
  busy = $state(true);
  /** The user wants it although the project holds the same bytes. */
  wantedTwice = $state(false);
  saveProblem = $state<string>();
  bytes?: Uint8Array;
  #latest = 0;

  constructor(file: File, replaces?: Measurement) {
    this.file = file;
    this.replaces = replaces;
    this.options = replaces?.options ?? {};
    this.conditions = replaces?.conditions ?? {
      ...UNKNOWN_CONDITIONS,
      gap_mm: toStoredGap(gapFromFileName(file.name)),
      date: dateFromFileName(file.name),
    };
  }

  get reading(): Reading | undefined {
    return this.result && 'data' in this.result ? this.result : undefined;
  }

  get refusal(): Refusal | undefined {
    return this.result && 'problem' in this.result ? this.result : undefined;
  }

  async read(): Promise<void> {
    const turn = ++this.#latest;
    this.busy = true;
    const result = await this.#inspect();
    if (turn !== this.#latest) return;
    this.result = result;
    this.busy = false;
  }

  correct<Name extends OptionName>(name: Name, value: ReadOptions[Name]): void {
    const kept = Object.entries({ ...this.options, [name]: value }).filter(
      ([key, given]) => given !== undefined && !DEPENDENT[name]?.includes(key as OptionName),
    );
    this.setOptions(Object.fromEntries(kept));
  }

  setOptions(options: ReadOptions): void {
    this.options = options;
    void this.read();
  }

  async #inspect(): Promise<Reading | Refusal> {
    try {
      checkFileSize(this.file.size);
      const bytes = (this.bytes ??= new Uint8Array(await this.file.arrayBuffer()));
      this.hash ??= checksum(bytes);
      const input = { bytes, fileName: this.file.name, options: this.options };
      return await api.runJob('inspectMeasurement', input, {
        lane: bytes.length > 1e6 ? 'background' : 'live',
      });
    } catch (error) {
      return { problem: errorMessage(error), understood: nothingUnderstood() };
    }
  }
}
