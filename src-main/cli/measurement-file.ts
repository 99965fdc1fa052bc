import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError, type Warning } from '../../src-shared/design/errors.ts';
import { findUnit, type Quantity } from '../../src-shared/design/units.ts';
import { inspectMeasurement, type Reading } from '../../src-shared/measurement/read/read-measurement.ts';
import type { OptionName } from '../../src-shared/measurement/read/reading.ts';
import {
  FREQUENCY_MEANINGS,
  FREQUENCY_UNITS,
  GAP_UNITS,
  MAX_FILE_BYTES,
  readOptionsSchema,
  VALUE_FORMATS,
  type ReadOptions,
} from '../../src-shared/measurement/types.ts';
import { parsedOption, quantityWithin, wholeNumberWithin } from './command.ts';
import { readUserFile } from './read-file.ts';

const ordinal = wholeNumberWithin(1, 10_000);

function parseColumns(text: string): string {
  const { length } = text.split(',').map(ordinal);
  if (length === 2 || length === 3) return text;
  throw new InputError('give two or three column numbers, such as 1,4,5');
}

const unitOption = (flags: string, what: string, quantity: Quantity, units: readonly string[]): Option =>
  parsedOption(flags, `the unit of ${what}: ${units.join(', ')}`, (text) => {
    const unit = findUnit(text, quantity);
    if (unit) return unit;
    throw new InputError(`use ${units.join(', ')}`);
  });

/** Each flag's attribute has the name of its read option. */
const flags = (): Record<OptionName, Option> => ({
  port: parsedOption('--port <number>', 'the port whose reflection is read', ordinal),
  block: parsedOption('--block <number>', 'which sweep, sheet or block of numbers is read', ordinal),
  kind: new Option('--kind <kind>', 'a trace, or a table of frequency against gap').choices([
    'trace',
    'table',
  ]),
  columns: parsedOption(
    '--columns <numbers>',
    'frequency and values of a trace (1,2 or 1,4,5); gap and frequency of a table',
    parseColumns,
  ),
  format: new Option('--format <format>', 'what the values of a trace are').choices(VALUE_FORMATS),
  frequencyUnit: unitOption('--frequency-unit <unit>', 'the frequencies', 'frequency', FREQUENCY_UNITS),
  gapUnit: unitOption('--gap-unit <unit>', 'a table’s gaps', 'length', GAP_UNITS),
  reference: parsedOption(
    '--reference <impedance>',
    'the impedance to which the file’s values refer',
    quantityWithin('impedance', 'Ω', 1e-3, 1e6),
  ),
  decimal: new Option('--decimal <mark>', 'the decimal mark, where "2,450" is in doubt').choices([
    'point',
    'comma',
  ]),
  meaning: new Option('--meaning <meaning>', 'what a table’s frequencies are (default: dip)').choices(
    FREQUENCY_MEANINGS,
  ),
});

/** As parsed. The columns stay text, since a flag that holds a list may be repeated. */
export type ReadFlags = Omit<ReadOptions, 'columns'> & { readonly columns?: string };

/** Adds the flags that correct how a measurement file is read. */
export function withReadFlags(command: Command): Command {
  for (const option of Object.values(flags()))
    command.addOption(option.helpGroup('Correcting how a file is read:'));
  return command;
}

function usage(name: OptionName): string {
  const { long, argChoices, flags: whole } = flags()[name];
  return argChoices ? `${long} ${argChoices.join('|')}` : whole;
}

/** Reads a trace or a table. A warning or a refusal names the flag that settles it. */
export function readMeasurementFile(path: string, given: ReadFlags): Promise<Reading> {
  const options = readOptionsSchema.parse({ ...given, columns: given.columns?.split(',').map(ordinal) });
  return readUserFile(path, MAX_FILE_BYTES, async (bytes) => {
    const result = await inspectMeasurement(bytes, basename(path), options);
    if ('problem' in result)
      throw new InputError(
        result.problem + (result.option ? `\nSay what holds with ${usage(result.option)}` : ''),
      );
    const warnings = result.warnings.map(({ code, message, option }): Warning => ({
      code,
      message: option ? `${message.replace(/\.$/, '')} (${flags()[option].long}).` : message,
    }));
    return { ...result, warnings };
  });
}
