import { InputError } from '../../../design/errors.ts';
import { lineError, type ReadContext } from '../reading.ts';
import { MAX_PORTS, type NumberRow, type TouchstoneText } from './scan.ts';

const NOISE_ROW_LENGTH = 5;

/** Each point is a frequency and then the pairs of its matrix. */
export interface Points {
  readonly ports: number;
  readonly points: readonly NumberRow[];
}

const wrongCount = ({ line, values }: NumberRow, expected: number): InputError =>
  lineError(line, `${values.length} number${values.length === 1 ? '' : 's'} where a point has ${expected}`);

/** Joins rows into points of `length` numbers; a point starts on a new line. */
function joinRows(rows: readonly NumberRow[], length: number): NumberRow[] {
  const points: NumberRow[] = [];
  let open: NumberRow | undefined;
  for (const row of rows) {
    if (open && open.values.length + row.values.length > length) throw wrongCount(open, length);
    const point = open ? { line: open.line, values: open.values.concat(row.values) } : row;
    if (point.values.length > length) throw wrongCount(point, length);
    open = point.values.length < length ? point : undefined;
    if (!open) points.push(point);
  }
  if (open) throw wrongCount(open, length);
  return points;
}

function versionTwoPoints(file: TouchstoneText, ports: number, context: ReadContext): Points {
  const pairs = file.matrix === 'full' ? ports ** 2 : (ports * (ports + 1)) / 2;
  const points = joinRows(file.rows, 1 + 2 * pairs);
  const { frequencyCount = points.length } = file;
  const mismatch = `[Number of Frequencies] is ${frequencyCount}, but the file holds ${points.length}`;
  if (points.length < frequencyCount && !file.ended)
    throw lineError(points[points.length - 1].line, `the file is cut short: ${mismatch}`);
  if (points.length !== frequencyCount) context.warn('point-count', `${mismatch}.`);
  return { ports, points };
}

/** Noise parameters follow two-port data, in short rows, from where the frequency stops rising. */
function withoutNoise(rows: readonly NumberRow[]): readonly NumberRow[] {
  const start = rows.findIndex(({ values }) => values.length === NOISE_ROW_LENGTH);
  const isNoise =
    start > 0 &&
    rows[start].values[0] <= rows[start - 1].values[0] &&
    rows.slice(start).every(({ values }) => values.length === NOISE_ROW_LENGTH);
  return isNoise ? rows.slice(0, start) : rows;
}

/** Version 1 does not state its ports. The first point shows them: it goes on over rows of whole pairs. */
function versionOnePoints({ rows }: TouchstoneText, fileName: string, context: ReadContext): Points {
  const first = rows[0].values.length;
  let length = first;
  for (let i = 1; first > 3 && i < rows.length && rows[i].values.length % 2 === 0; i++)
    length += rows[i].values.length;
  const wrapped = Math.sqrt((length - 1) / 2);
  if (length > first && Number.isInteger(wrapped) && wrapped <= MAX_PORTS && first % 2 === 1)
    return { ports: wrapped, points: joinRows(rows, length) };

  const points = first >= 9 ? withoutNoise(rows) : rows;
  const lengths = points.map(({ values }) => values.length).sort((a, b) => a - b);
  const usual = Math.max(lengths[lengths.length >> 1], 3);
  const odd = points.find(({ values }) => values.length !== usual);
  if (odd) throw wrongCount(odd, usual);
  const square = Math.sqrt((usual - 1) / 2);
  const ports = Number.isInteger(square) ? square : usual > 9 && !/1p$/i.test(fileName) ? 2 : 1;
  if (ports > MAX_PORTS) throw lineError(points[0].line, `more than ${MAX_PORTS} ports`);
  const used = 1 + 2 * ports ** 2;
  if (usual > used)
    context.warn(
      'extra-columns',
      `Each row has ${usual} numbers; those after the first ${used} were left out.`,
    );
  return { ports, points };
}

export function pointsOf(file: TouchstoneText, fileName: string, context: ReadContext): Points {
  if (file.rows.length === 0) throw new InputError('the file has a Touchstone header but no data');
  return file.ports ? versionTwoPoints(file, file.ports, context) : versionOnePoints(file, fileName, context);
}
