import { InputError } from '../../../src-shared/design/errors.ts';
import { inspectMeasurement } from '../../../src-shared/measurement/read/read-measurement.ts';
import { AmbiguousFileError } from '../../../src-shared/measurement/read/reading.ts';

/** As `inspectMeasurement`, but a refusal is thrown. */
export async function readMeasurement(bytes, fileName, options = {}) {
  const result = await inspectMeasurement(bytes, fileName, options);
  if ('data' in result) return result;
  throw result.option
    ? new AmbiguousFileError(result.option, result.problem)
    : new InputError(result.problem);
}
