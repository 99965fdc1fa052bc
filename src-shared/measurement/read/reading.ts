import { InputError, type Warning } from '../../design/errors.ts';
import { MAX_FILE_BYTES, type ReadOptions } from '../types.ts';

export type OptionName = keyof ReadOptions;

/** With the option that changes what was assumed, for which the command line names a flag and the window a field. */
export interface ReadWarning extends Warning {
  readonly option?: OptionName;
}

/** A file that cannot be read until the user gives `option`. */
export class AmbiguousFileError extends InputError {
  readonly option: OptionName;

  constructor(option: OptionName, message: string) {
    super(message);
    this.option = option;
  }
}

/** What a reader made of a file, as far as it got. */
export interface Understanding {
  /** "Touchstone 1, 2 ports" */
  fileType: string;
  /** The value in use of each option that bears on this file; undefined until it is known. */
  settings: ReadOptions;
  /** The ports and the blocks to choose from. */
  ports: number[];
  blocks: string[];
  /** The column names and first rows, as the file has them. */
  headers: string[];
  excerpt: string[][];
}

export const nothingUnderstood = (): Understanding => ({
  fileType: '',
  settings: {},
  ports: [],
  blocks: [],
  headers: [],
  excerpt: [],
});

export const EXCERPT_ROWS = 6;

/** Accompanies one file through the readers: it holds the user's options and collects what was understood. */
export class ReadContext {
  readonly options: ReadOptions;
  readonly warnings: ReadWarning[] = [];
  readonly understood = nothingUnderstood();

  constructor(options: ReadOptions) {
    this.options = options;
  }

  warn(code: string, message: string, option?: OptionName): void {
    if (!this.warnings.some((known) => known.message === message))
      this.warnings.push({ code, message, option });
  }

  /** Offers options for correction before their values are known. */
  offer(...names: OptionName[]): void {
    for (const name of names) Object.assign(this.understood.settings, { [name]: this.options[name] });
  }

  /** The user's value of an option, or else what `fromFile` finds. */
  settle<Name extends OptionName>(
    name: Name,
    fromFile: () => NonNullable<ReadOptions[Name]>,
  ): NonNullable<ReadOptions[Name]> {
    this.offer(name);
    const value = this.options[name] ?? fromFile();
    this.understood.settings[name] = value;
    return value;
  }
}

/** A piece of the file, short and printable enough for a message. */
export function quote(text: string): string {
  const printable = text.slice(0, 60).replace(/\p{Cc}/gu, ' ');
  return `"${printable}${text.length > 60 ? '…' : ''}"`;
}

export const lineError = (line: number, cause: string): InputError =>
  new InputError(`line ${line}: ${cause}`);

/** "line 4", or "lines 4, 9, 12 and 7 more". */
export function listLines(lines: readonly number[]): string {
  const more = lines.length > 3 ? ` and ${lines.length - 3} more` : '';
  return `line${lines.length > 1 ? 's' : ''} ${lines.slice(0, 3).join(', ')}${more}`;
}

export function checkFileSize(size: number): void {
  if (size > MAX_FILE_BYTES)
    throw new InputError(
      `the file has ${Math.ceil(size / 1e6)} MB, and the limit is ${MAX_FILE_BYTES / 1e6} MB`,
    );
}
