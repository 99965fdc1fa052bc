import { open } from 'node:fs/promises';
import { InputError } from '../../src-shared/design/errors.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'you have no permission to read it',
  EPERM: 'you have no permission to read it',
  EBUSY: 'it is locked by another program',
  ENAMETOOLONG: 'its name is too long',
};

async function readAtMost(path: string, maxBytes: number): Promise<Uint8Array> {
  const tooLarge = new InputError(`the file must be at most ${maxBytes / 1e6} MB`);
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (stats.size > maxBytes) throw tooLarge;
    if (stats.isFile()) return await file.readFile();
    // A pipe tells no size beforehand.
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of file.createReadStream({ autoClose: false }) as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      if ((size += chunk.length) > maxBytes) throw tooLarge;
    }
    return Buffer.concat(chunks);
  } finally {
    await file.close();
  }
}

/** Reads a user's file with `parse`. Whatever is wrong with it becomes an InputError that starts with its name. */
export async function readUserFile<Content>(
  path: string,
  maxBytes: number,
  parse: (bytes: Uint8Array) => Content | Promise<Content>,
): Promise<Content> {
  try {
    return await parse(await readAtMost(path, maxBytes));
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${path}: ${error.message}`, { cause: error });
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    const code = String(error.code);
    throw new InputError(`${path}: ${CAUSES[code] ?? `it cannot be read (${code})`}`, { cause: error });
  }
}
