import { InputError } from '../../../design/errors.ts';
import { toSi } from '../../../design/units.ts';
import { complex, scale, type Complex } from '../../../numerics/complex.ts';
import type { MeasuredData } from '../../types.ts';
import { finishTrace, USUAL_REFERENCE, withoutReflection } from '../finish-trace.ts';
import { AmbiguousFileError, EXCERPT_ROWS, type ReadContext } from '../reading.ts';
import { FORMAT_NAMES, isScalar, scaled, TO_COMPLEX, type PairFormat } from '../values.ts';
import { pairIndex, reflectionOfMatrix } from './network.ts';
import { pointsOf, type Points } from './points.ts';
import { scanTouchstone, type TouchstoneText } from './scan.ts';

function statedReferences(file: TouchstoneText, ports: number, { options }: ReadContext): number[] {
  const stated = file.references.length > 0 ? file.references : file.option.references;
  if (stated.length > 1 && stated.length !== ports)
    throw new InputError(`the file gives ${stated.length} reference impedances for ${ports} port(s)`);
  return Array.from({ length: ports }, (_, port) => {
    const ohms = stated.at(port) ?? stated.at(0) ?? USUAL_REFERENCE;
    if (ohms > 0) return ohms;
    // A field solver may write 0 for data that it has not renormalised.
    if (ohms === 0 && options.reference) return options.reference;
    throw new AmbiguousFileError(
      'reference',
      `the reference impedance must be above 0, and the file gives ${ohms}`,
    );
  });
}

/** A field solver's port impedance at each point, where the data refer to it and not to the option line. */
function commentedReferences(
  file: TouchstoneText,
  { ports, points }: Points,
  port: number,
  stated: number,
  context: ReadContext,
): Complex[] | undefined {
  const impedances = file.portImpedances.map((values) => {
    const pair = values.length === 2 * ports ** 2 ? port * ports + port : port;
    return complex(values.at(2 * pair) ?? NaN, values.at(2 * pair + 1) ?? 0);
  });
  if (impedances.every(({ re, im }) => re === stated && im === 0) && impedances.length > 0) return undefined;
  const isRaw = file.comments.some((comment) => /not renormali[sz]ed/i.test(comment));
  const isStated = file.references.length + file.option.references.length > 0;
  if (impedances.length === 0) {
    const message = 'The data are not renormalised and the port impedance is not given; 50 Ω was assumed.';
    if (isRaw && !isStated) context.warn('assumed-reference', message, 'reference');
    return undefined;
  }
  if (isStated && !isRaw) {
    const message = `The "Port Impedance" comments differ from the stated reference, ${stated} Ω, which was used.`;
    context.warn('assumed-reference', message, 'reference');
    return undefined;
  }
  if (impedances.length === points.length && impedances.every(({ re }) => re > 0 && re < Infinity))
    return impedances;
  throw new AmbiguousFileError(
    'reference',
    'the "Port Impedance" comments do not give a positive reference impedance for every point',
  );
}

function formatOf(file: TouchstoneText, { points }: Points, context: ReadContext): PairFormat {
  const format = context.settle('format', () => file.option.format ?? 'mag-deg');
  if (isScalar(format) || format === 'ohms')
    throw new AmbiguousFileError('format', `a Touchstone file cannot hold ${FORMAT_NAMES[format]}`);
  const negative = format.startsWith('mag') && points.find(({ values }) => values[1] < 0);
  if (negative)
    throw new AmbiguousFileError(
      'format',
      `line ${negative.line}: a magnitude is negative, so the values are not magnitude and angle`,
    );
  return format;
}

/** Analysers save any one trace as a one-port file, and name it only in a comment. */
function transmissionNamed({ comments }: TouchstoneText): string | undefined {
  const named = comments
    .map((comment) =>
      /(?:measurements?:|^freq\S*)\s+(?:re:?|db:?|mag:?)?(?:trc\d+_)?(S\d\d)(?!\d)/i.exec(comment),
    )
    .flatMap((match) => (match ? [match[1].toUpperCase()] : []));
  return named.every((name) => name[1] !== name[2]) ? named.at(0) : undefined;
}

export function readTouchstone(
  lines: readonly string[],
  fileName: string,
  context: ReadContext,
): MeasuredData {
  const { understood, options } = context;
  understood.fileType = 'Touchstone';
  const file = scanTouchstone(lines);
  const { parameter = 'S' } = file.option;
  if (parameter !== 'S' && parameter !== 'Z' && parameter !== 'Y')
    throw new InputError(`the file holds ${parameter} parameters; only S, Z and Y parameters can be read`);
  if (file.otherOptionLine)
    context.warn(
      'second-option-line',
      `Only the first option line counts; line ${file.otherOptionLine} holds another. If two files were joined, part them.`,
    );
  const network = pointsOf(file, fileName, context);
  const { ports, points } = network;
  understood.fileType = `Touchstone ${file.version}, ${ports}-port ${parameter} parameters`;
  understood.ports = Array.from({ length: ports }, (_, i) => i + 1);

  const port = context.settle('port', () => 1) - 1;
  if (port >= ports)
    throw new AmbiguousFileError('port', `there is no port ${port + 1}: the file has ${ports}`);
  const unit = context.settle('frequencyUnit', () => file.option.unit ?? 'GHz');
  const toComplex = TO_COMPLEX[formatOf(file, network, context)];
  const own = 1 + 2 * pairIndex(file.matrix, ports, port, port);
  understood.headers = ['Frequency', `${parameter}${port + 1}${port + 1}`, ''];
  understood.excerpt = points
    .slice(0, EXCERPT_ROWS)
    .map(({ values }) => [0, own, own + 1].map((at) => String(values[at])));
  context.offer('reference');
  const stated = statedReferences(file, ports, context);
  const commented =
    parameter === 'S' && options.reference === undefined
      ? commentedReferences(file, network, port, stated[port], context)
      : undefined;
  const reference = context.settle('reference', () => commented?.[0].re ?? stated[port]);
  const samples = {
    lines: points.map(({ line }) => line),
    frequencies: points.map(({ values }) => scaled(values[0], toSi(1, unit))),
    reference,
  };
  const transmission = ports === 1 && options.port === undefined && transmissionNamed(file);
  if (transmission)
    return withoutReflection(
      samples,
      `S11 was not measured: the comments say that this trace is ${transmission}. Choose port 1 to read it as a reflection all the same.`,
      context,
    );

  const element = (values: readonly number[], row: number, column: number): Complex => {
    const at = 1 + 2 * pairIndex(file.matrix, ports, row, column);
    return toComplex(values[at], values[at + 1]);
  };
  // Version 1 holds Z and Y normalised to the stated references; version 2 holds ohms and siemens.
  const wanted = stated.map((ohms, i) => (i === port ? reference : ohms));
  const weights = wanted.map((ohms, i) => {
    const ratio = (file.version === 1 ? stated[i] : 1) / ohms;
    return Math.sqrt(parameter === 'Z' ? ratio : 1 / ratio);
  });
  const s11 = points.map(({ values }) => {
    if (parameter === 'S') return element(values, port, port);
    const matrix = weights.map((a, i) => weights.map((b, j) => scale(element(values, i, j), a * b)));
    return reflectionOfMatrix(matrix, port, parameter);
  });
  return finishTrace(
    { ...samples, name: `S${port + 1}${port + 1}`, values: { s11 }, references: commented },
    context,
  );
}
