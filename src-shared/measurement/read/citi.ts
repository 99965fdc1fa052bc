import { InputError } from '../../design/errors.ts';
import { toSi } from '../../design/units.ts';
import { linspace } from '../../numerics/grid.ts';
import type { MeasuredData, ValueFormat } from '../types.ts';
import { finishTrace, USUAL_REFERENCE, withoutReflection } from './finish-trace.ts';
import { parametersIn } from './grid/meaning.ts';
import { MAX_LINES } from './lines.ts';
import { AmbiguousFileError, EXCERPT_ROWS, lineError, quote, type ReadContext } from './reading.ts';
import type { NumberRow } from './touchstone/scan.ts';
import { isScalar, plainNumber, scaled, TO_COMPLEX, TO_MAGNITUDE } from './values.ts';

const FORMATS = new Map<string, ValueFormat>([
  ['RI', 're-im'],
  ['MAGANGLE', 'mag-deg'],
  ['MA', 'mag-deg'],
  ['DBANGLE', 'db-deg'],
  ['DB', 'db'],
  ['MAG', 'magnitude'],
]);

interface DataArray {
  readonly name: string;
  readonly format: string;
  readonly line: number;
  rows?: NumberRow[];
}

/** One sweep; a file may hold several. */
interface Package {
  name: string;
  readonly variables: { readonly name: string; readonly count: number; values?: number[] }[];
  readonly arrays: DataArray[];
  /** How many lists and arrays have begun. They come in the order of their announcements. */
  readonly begun: { lists: number; arrays: number };
}

export const isCitiFile = (lines: readonly string[]): boolean =>
  lines.slice(0, 200).some((line) => /^\s*CITIFILE\s+\w/i.test(line));

function numbersIn(words: readonly string[], line: number): number[] {
  return words.map((word) => {
    if (Number.isFinite(plainNumber(word))) return Number(word);
    throw lineError(line, `${quote(word)} is not a number`);
  });
}

function scanPackages(lines: readonly string[]): Package[] {
  const packages: Package[] = [];
  let list: number[] | undefined;
  let rows: NumberRow[] | undefined;
  let listed = 0;
  lines.forEach((whole, index) => {
    const [line, text] = [index + 1, whole.trim()];
    const [first, ...rest] = text.split(/\s+/);
    const keyword = first.toUpperCase();
    if (keyword === 'CITIFILE')
      packages.push({ name: '', variables: [], arrays: [], begun: { lists: 0, arrays: 0 } });
    const current = packages.at(-1);
    if (!current || keyword === 'CITIFILE' || /^($|[#!]|COMMENT|CONSTANT)/.test(keyword)) return;
    if (keyword.endsWith('END')) list = rows = undefined;
    else if (keyword === 'NAME') current.name = rest.join(' ');
    else if (keyword === 'VAR')
      current.variables.push({ name: rest.at(0) ?? '', count: Number(rest.at(-1)) });
    else if (keyword === 'DATA')
      current.arrays.push({ name: rest.slice(0, -1).join(''), format: rest.at(-1) ?? '', line });
    else if (keyword.endsWith('_LIST_BEGIN')) {
      const variable = current.variables.at(current.begun.lists++);
      if (!variable) throw lineError(line, 'a list that no VAR line announces');
      list = variable.values = [];
    } else if (keyword === 'BEGIN') {
      const array = current.arrays.at(current.begun.arrays++);
      if (!array) throw lineError(line, 'an array that no DATA line announces');
      [list, rows] = [undefined, (array.rows = [])];
    } else if (list && keyword === 'SEG') {
      const [from, to, count] = numbersIn(rest, line);
      if (!(Number.isInteger(count) && count >= 1 && (listed += count) <= MAX_LINES))
        throw lineError(line, 'a segment needs a start, a stop and a sensible number of points');
      for (const frequency of linspace(from, to, count)) list.push(frequency);
    } else if (list) list.push(numbersIn([text], line)[0]);
    else rows?.push({ line, values: numbersIn(text.split(/[\s,]+/), line) });
  });
  return packages;
}

function frequenciesOf({ variables }: Package): number[] {
  const axis = variables.find(({ name }) => /^freq/i.test(name));
  if (!axis) throw new InputError('the file has no "VAR FREQ" line, so it is no sweep over frequency');
  const other = variables.find((variable) => variable !== axis && variable.count !== 1);
  if (other)
    throw new InputError(`the data are also swept over ${quote(other.name)}: save one sweep at a time`);
  if (!axis.values)
    throw new InputError('the file does not list its frequencies: save it as a data array, or as Touchstone');
  return axis.values;
}

/** The port whose reflection an array holds; 0 for a transmission. A bare "S" is the only parameter measured. */
function portOf({ name }: DataArray): number | undefined {
  if (/^s(\[1\])?$/i.test(name)) return 1;
  const parameter = parametersIn(name.toLowerCase()).find(({ kind }) => kind === 'S');
  return parameter && (parameter.port === parameter.from ? parameter.port : 0);
}

export function readCitiFile(lines: readonly string[], context: ReadContext): MeasuredData {
  const { understood } = context;
  understood.fileType = 'CITIfile';
  const packages = scanPackages(lines).filter(({ arrays }) =>
    arrays.some((array) => portOf(array) !== undefined),
  );
  if (packages.length === 0) throw new InputError('the CITIfile holds no S parameters');
  if (packages.length > 1) {
    understood.blocks = packages.map(
      ({ name, arrays }) => `${name} ${arrays[0].name} (line ${arrays[0].line})`,
    );
    if (!context.options.block)
      context.warn('assumed-block', `The file holds ${packages.length} sweeps; only one was read.`, 'block');
  }
  const hasPort = ({ arrays }: Package): boolean =>
    arrays.some((array) => portOf(array) === (context.options.port ?? 1));
  const block =
    packages.length > 1 || context.options.block
      ? context.settle('block', () => Math.max(packages.findIndex(hasPort), 0) + 1)
      : 1;
  const sweep = packages.at(block - 1);
  if (!sweep)
    throw new AmbiguousFileError('block', `there is no block ${block}: the file has ${packages.length}`);

  understood.ports = [...new Set(sweep.arrays.flatMap((array) => portOf(array) || []))].sort((a, b) => a - b);
  const port = context.settle('port', () => understood.ports.at(0) ?? 1);
  if (port !== 1 && !context.options.port)
    context.warn('assumed-port', `The file holds no S11; the reflection at port ${port} was read.`, 'port');
  const size = toSi(
    1,
    context.settle('frequencyUnit', () => 'Hz'),
  );
  const frequencies = frequenciesOf(sweep).map((value) => scaled(value, size));
  const impedance = sweep.arrays.find(({ name }) => name.toUpperCase() === `PORTZ[${port}]`)?.rows?.at(0)
    ?.values[0];
  const reference = context.settle('reference', () =>
    impedance && impedance > 0 ? impedance : USUAL_REFERENCE,
  );
  const array = sweep.arrays.find((candidate) => portOf(candidate) === port);
  if (!array && understood.ports.length > 0)
    throw new AmbiguousFileError('port', `the file holds no reflection at port ${port}`);
  if (!array) {
    const samples = { frequencies, reference, lines: frequencies.map(() => sweep.arrays[0].line) };
    return withoutReflection(samples, 'S11 was not measured: the file holds only transmissions.', context);
  }

  const { rows = [], line, name } = array;
  if (rows.length !== frequencies.length)
    throw lineError(line, `${name} has ${rows.length} values for ${frequencies.length} frequencies`);
  understood.headers = ['Frequency', name];
  understood.excerpt = rows
    .slice(0, EXCERPT_ROWS)
    .map(({ values }, i) => [frequencies[i], ...values].map(String));
  const stated = FORMATS.get(array.format.toUpperCase());
  const format = stated === 'db' && rows.at(0)?.values.length === 2 ? 'db-deg' : stated;
  if (!format) throw lineError(line, `the format ${quote(array.format)} is unknown`);
  const odd = rows.find(({ values }) => values.length !== (isScalar(format) ? 1 : 2));
  if (odd)
    throw lineError(
      odd.line,
      `${odd.values.length} number(s) where ${array.format} has ${isScalar(format) ? 1 : 2}`,
    );
  const values = isScalar(format)
    ? { magnitude: rows.map((row) => TO_MAGNITUDE[format](row.values[0])) }
    : { s11: rows.map((row) => TO_COMPLEX[format](row.values[0], row.values[1])) };
  return finishTrace(
    { frequencies, reference, lines: rows.map((row) => row.line), name: `S${port}${port}`, values },
    context,
  );
}
