export const DAMAGED = 'it is damaged, so restore it from a backup or move it away to start a new one';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'the disk is full'],
  [/^(SQLITE_(READONLY|PERM)|EROFS|EACCES|EPERM)/, 'it is read-only'],
  [/^SQLITE_(BUSY|LOCKED)/, 'another Roundel has it open, so close that one and start again'],
  [/^SQLITE_(CORRUPT|NOTADB)/, DAMAGED],
  [/^SQLITE_IOERR/, 'the disk reported an error, and may be full'],
  [/^SQLITE_CANTOPEN/, 'it cannot be opened as a file'],
];

export const faultCode = (error: unknown): string => String((error as { code?: unknown }).code);

/** What went wrong with the library's file, in a user's words. */
export const explainFault = (error: unknown): string =>
  CAUSES.find(([pattern]) => pattern.test(faultCode(error)))?.[1] ?? (error as Error).message;
