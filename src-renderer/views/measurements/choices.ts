import type { OptionName, Understanding } from '../../../src-shared/measurement/read/reading.ts';
import { FORMAT_NAMES, isScalar } from '../../../src-shared/measurement/read/values.ts';
import {
  FREQUENCY_UNITS,
  GAP_UNITS,
  VALUE_FORMATS,
  type ReadOptions,
} from '../../../src-shared/measurement/types.ts';
import { sentence } from '../../ui/format.ts';
import type { Option } from '../../ui/types.ts';

type ListedName = Exclude<OptionName, 'columns' | 'reference'>;

/** A read option that is chosen from a list. */
export interface Choice {
  readonly name: ListedName;
  readonly label: string;
  readonly options: readonly Option<ReadOptions[ListedName]>[];
}

const plain = <Value extends string | number>(values: readonly Value[]): Option<Value>[] =>
  values.map((value) => ({ value, label: String(value) }));

export const numbered = (labels: readonly string[]): Option<number>[] =>
  labels.map((label, i) => ({
    value: i + 1,
    label: label === '' ? `Column ${i + 1}` : `${i + 1}: ${label}`,
  }));

/** The lists that bear on a file. */
export function choicesFor({ settings, blocks, ports }: Understanding): Choice[] {
  // Only a file of columns can hold less than pairs of numbers.
  const formats = VALUE_FORMATS.filter(
    (format) => 'columns' in settings || (!isScalar(format) && format !== 'ohms'),
  );
  const choices: Choice[] = [
    { name: 'block', label: 'Block', options: numbered(blocks) },
    {
      name: 'kind',
      label: 'Holds',
      options: [
        { value: 'trace', label: 'A trace' },
        { value: 'table', label: 'Frequency against gap' },
      ],
    },
    { name: 'port', label: 'Port', options: plain(ports) },
    { name: 'frequencyUnit', label: 'Frequency unit', options: plain(FREQUENCY_UNITS) },
    { name: 'gapUnit', label: 'Gap unit', options: plain(GAP_UNITS) },
    {
      name: 'format',
      label: 'Values are',
      options: formats.map((value) => ({ value, label: sentence(FORMAT_NAMES[value]) })),
    },
    {
      name: 'meaning',
      label: 'Frequencies are',
      options: [
        { value: 'dip', label: 'Dips of S11' },
        { value: 'peak', label: 'Peaks of resistance' },
        { value: 'resonance', label: 'Natural resonances' },
      ],
    },
    {
      name: 'decimal',
      label: 'Decimal mark',
      options: [
        { value: 'point', label: 'Point: 2,450.5' },
        { value: 'comma', label: 'Comma: 2.450,5' },
      ],
    },
  ];
  const hasChoice = ({ name, options }: Choice): boolean =>
    options.length > 1 || (options.length === 1 && settings[name] !== options[0].value);
  return choices.filter((choice) => choice.name in settings && hasChoice(choice));
}
