import type { Failure } from './api.ts';
import { InputError } from './design/errors.ts';
import type { z } from './design/zod.ts';

export function toFailure(error: unknown): Failure {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { name, message, input: error instanceof InputError };
}

export const fromFailure = ({ name, message, input }: Failure): Error =>
  Object.assign(input ? new InputError(message) : new Error(message), { name });

/** What a cancelled job rejects with. */
export const cancellation = (): Error =>
  fromFailure({ name: 'AbortError', message: 'Cancelled', input: false });

export const isCancellation = (error: unknown): boolean =>
  error instanceof Error && error.name === 'AbortError';

/** The first few faults that a schema found, each after the name of its field. */
export const explainIssues = ({ issues }: z.ZodError): string =>
  issues
    .slice(0, 5)
    .map(({ path, message }) => {
      const field = path.filter((part) => typeof part === 'string').join('.');
      return field ? `${field}: ${message}` : message;
    })
    .join('\n');
