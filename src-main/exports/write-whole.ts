import { randomBytes } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../src-shared/design/errors.ts';

const CAUSES: Partial<Record<string, (folder: string) => string>> = {
  ENOENT: (folder) => `the folder ${folder} does not exist`,
  ENOTDIR: (folder) => `${folder} is not a folder`,
  EISDIR: () => 'it is a folder',
  EACCES: (folder) => `the file or its folder ${folder} is write-protected`,
  EPERM: (folder) => `the file is open in another program, or it or its folder ${folder} is write-protected`,
  EBUSY: () => 'the file is open in another program',
  EROFS: (folder) => `the folder ${folder} is on a read-only disk`,
  ENOSPC: () => 'the disk is full',
  EDQUOT: () => 'your share of the disk is full',
  EFBIG: () => 'the file is larger than the disk allows',
  ENAMETOOLONG: () => 'its name is too long',
};

/** A failure of the file system as an error for the user; anything else unchanged. */
function explainWriteFailure(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'code' in error && typeof error.code === 'string')) return error;
  const cause = CAUSES[error.code]?.(dirname(resolve(path))) ?? `the system reported ${error.code}`;
  return new InputError(`cannot write ${path}: ${cause}`, { cause: error });
}

async function replace(
  target: string,
  content: Uint8Array | string,
  mode: number | undefined,
): Promise<void> {
  const draft = join(dirname(target), `.roundel-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/**
 * Writes a file whole or not at all: a finished draft beside it takes its place in one step, so a failure
 * leaves the older file as it was. A link is followed, not replaced. Throws an InputError that names the cause.
 */
export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A pipe or a device cannot be replaced, only written to.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    if (!existing) return await replace(path, content, undefined);
    await access(path, constants.W_OK);
    await replace(await realpath(path), content, existing.mode);
  } catch (error) {
    throw explainWriteFailure(path, error);
  }
}
