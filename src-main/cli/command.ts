import { InvalidArgumentError, Option, type Command } from 'commander';
import { attempt, InputError } from '../../src-shared/design/errors.ts';
import { formatQuantity, parseQuantity, type Quantity, type Unit } from '../../src-shared/design/units.ts';
import type { Terminal } from './terminal.ts';

/** The default export of commands/NAME.ts: gives the command NAME its description, options and action. */
export type DefineCommand = (command: Command, terminal: Terminal) => void;

/** Help text that lists examples, each without the leading "roundel". */
export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  roundel ${line}`).join('\n')}`;

/** An option whose InputError is reported with the option's name. One that gathers a list may be repeated. */
export const parsedOption = <Value>(
  flags: string,
  description: string,
  parse: (text: string, previous: Value | undefined) => Value,
): Option =>
  new Option(flags, description).argParser<Value | undefined>((text, previous) => {
    const { result, reason } = attempt(() => parse(text, previous));
    if (reason !== null) throw new InvalidArgumentError(reason);
    return result;
  });

/** Reads a quantity that must lie from `min` to `max`, given in SI and worded in `unit`. */
export const quantityWithin =
  (quantity: Quantity, unit: Unit, min: number, max: number) =>
  (text: string): number => {
    const value = parseQuantity(text, quantity);
    if (value >= min && value <= max) return value;
    throw new InputError(`it must be from ${formatQuantity(min, unit)} to ${formatQuantity(max, unit)}`);
  };

export const wholeNumberWithin =
  (min: number, max: number) =>
  (text: string): number => {
    const value = /^\s*\d+(\.\d+)?(e\+?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InputError(`it must be a whole number from ${min} to ${max}`);
  };

export const parseFrequency = quantityWithin('frequency', 'GHz', 1e3, 1e13);
