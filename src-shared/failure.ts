import type { Failure } from './api.ts';
import { InputError } from './design/errors.ts';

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
