/** A fault in what the user gave. Its message names the cause and is shown as it stands, with no stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** A caution shown beside a result. `code` groups warnings of one kind, as over the rows of a sweep. */
export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** The result of `work`, or the reason for which its input was refused. Any other error passes. */
export function attempt<Result>(
  work: () => Result,
): { result: Result; reason: null } | { result: null; reason: string } {
  try {
    return { result: work(), reason: null };
  } catch (error) {
    if (error instanceof InputError) return { result: null, reason: error.message };
    throw error;
  }
}
