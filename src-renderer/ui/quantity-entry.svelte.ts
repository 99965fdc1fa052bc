import { InputError } from '../../src-shared/design/errors.ts';
import {
  formatNumber,
  formatQuantity,
  fromSi,
  parseQuantity,
  toSi,
  type Quantity,
  type Unit,
} from '../../src-shared/design/units.ts';

export interface QuantityOptions {
  /** In SI. Null shows an empty field. */
  value: number | null;
  quantity?: Quantity;
  unit?: Unit;
  /** In SI. */
  min?: number;
  max?: number;
  /** What an arrow key adds, in `unit`: ten times with Shift, a tenth with Alt. */
  step?: number;
  integer?: boolean;
  /** The word for `Infinity`, where that is allowed: "open". */
  unbounded?: string;
  onchange?: (value: number) => void;
  /** Allows the field to be emptied. */
  onclear?: () => void;
  /** Told why the typed text is refused, and `undefined` once it no longer is. */
  onproblem?: (problem: string | undefined) => void;
}

const SHOWN_DIGITS = 7;

/** The text in a numeric field, and how typing and stepping turn it into a value. */
export class QuantityEntry {
  /** What the user typed, for as long as it stands in place of the formatted value. */
  typed = $state<string>();
  problem = $state<string>();
  /** False from a keystroke until its text is handed on or refused. */
  applied = $state(true);
  readonly #options: () => QuantityOptions;
  /** The value that `typed` belongs to. Any other comes from outside (undo, a slider) and replaces the text. */
  #ownValue: number | null | undefined;

  constructor(options: () => QuantityOptions) {
    this.#options = options;
  }

  get text(): string {
    const { value, unit = '', unbounded = '', integer } = this.#options();
    if (this.typed !== undefined) return this.typed;
    if (value === null || !Number.isFinite(value)) return value === Infinity ? unbounded : '';
    return integer ? String(value) : formatNumber(fromSi(value, unit), SHOWN_DIGITS);
  }

  type(text: string): void {
    this.typed = text;
    this.#ownValue = this.#options().value;
    this.applied = false;
  }

  /** Hands on the typed value and leaves the text as it is, since more may follow. */
  apply(): void {
    if (this.typed === undefined || this.applied) return;
    this.applied = true;
    const { onclear } = this.#options();
    try {
      const value = onclear && this.typed.trim() === '' ? null : this.#read(this.typed);
      this.#setProblem(undefined);
      this.#handOn(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.#setProblem(error.message);
    }
  }

  /** Ends typing. Text that is refused stays, with its reason. */
  finish(): void {
    this.apply();
    if (!this.problem) this.typed = undefined;
  }

  revert(): void {
    this.typed = undefined;
    this.applied = true;
    this.#setProblem(undefined);
  }

  follow(value: number | null): void {
    const own = this.#ownValue;
    // A value comes back from a design file rounded to 14 digits.
    const same = value === own || (!!value && !!own && Math.abs(value / own - 1) < 1e-12);
    if (!same) this.revert();
  }

  stepBy(steps: number): void {
    this.finish();
    const { value, unit = '', min = -Infinity, max = Infinity, integer, step } = this.#options();
    if (this.problem || value === null || value === Infinity) return;
    const shown = fromSi(value, unit);
    const change = steps * (step ?? (integer ? 1 : this.#usualStep(shown)));
    const next = Number((shown + (integer ? Math.trunc(change) : change)).toFixed(12));
    this.#handOn(Math.min(max, Math.max(min, toSi(Number(next.toPrecision(12)), unit))));
  }

  /** The third significant digit, or the fourth of a frequency. */
  #usualStep(shown: number): number {
    const digits = this.#options().quantity === 'frequency' ? 3 : 2;
    return shown === 0 ? 0.1 : 10 ** (Math.floor(Math.log10(Math.abs(shown))) - digits);
  }

  #read(text: string): number {
    const { quantity = 'number', unit = '', min, max, integer, unbounded } = this.#options();
    const word = text.trim().toLowerCase();
    if (word === unbounded) return Infinity;
    if (word === '') throw new InputError(`Enter a number${unbounded ? ` or "${unbounded}"` : ''}`);
    // In a count, "10,000" can only be ten thousand.
    const isGrouped = integer && /^[1-9]\d{0,2}([,. ]\d{3})+$/.test(word);
    const value = parseQuantity(isGrouped ? word.replace(/\D/g, '') : text, quantity, unit);
    if (integer && !Number.isInteger(value)) throw new InputError('Must be a whole number');
    if (min !== undefined && value < min)
      throw new InputError(`Must be at least ${formatQuantity(min, unit)}`);
    if (max !== undefined && value > max)
      throw new InputError(`Must be at most ${formatQuantity(max, unit)}`);
    return value;
  }

  #handOn(value: number | null): void {
    const { value: before, onchange, onclear } = this.#options();
    this.#ownValue = value;
    if (value === before) return;
    if (value === null) onclear?.();
    else onchange?.(value);
  }

  #setProblem(problem: string | undefined): void {
    if (problem === this.problem) return;
    this.problem = problem;
    this.#options().onproblem?.(problem);
  }
}
