import * as fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { writeWhole } from '../../src-main/exports/write-whole.ts';
import { InputError } from '../../src-shared/design/errors.ts';

vi.mock('node:fs/promises', { spy: true });
const { open } = await vi.importActual('node:fs/promises');

const failure = (code) => Object.assign(new Error(code), { code });

describe('writeWhole', () => {
  let folder, path;
  beforeEach(async () => {
    folder = await fs.mkdtemp(join(tmpdir(), 'roundel-'));
    path = join(folder, 'sheet.pdf');
    await fs.writeFile(path, 'old');
  });
  afterEach(() => fs.rm(folder, { recursive: true }));

  it('replaces a file and leaves nothing beside it', async () => {
    await writeWhole(path, 'new');
    expect(await fs.readFile(path, 'utf8')).toBe('new');
    expect(await fs.readdir(folder)).toEqual(['sheet.pdf']);
  });

  it('keeps the older file when the disk fills halfway', async () => {
    fs.open.mockImplementationOnce(async (...args) => {
      const file = await open(...args);
      file.writeFile = async () => {
        await file.write('half');
        throw failure('ENOSPC');
      };
      return file;
    });
    await expect(writeWhole(path, 'new')).rejects.toThrow(`cannot write ${path}: the disk is full`);
    expect(await fs.readFile(path, 'utf8')).toBe('old');
    expect(await fs.readdir(folder)).toEqual(['sheet.pdf']);
  });

  it('names a folder that cannot be written', async () => {
    fs.open.mockRejectedValueOnce(failure('EROFS'));
    await expect(writeWhole(path, 'new')).rejects.toThrow(`the folder ${folder} is on a read-only disk`);
  });

  it.each([
    ['missing/a.pdf', /folder .*missing does not exist/],
    ['sheet.pdf/a.pdf', /sheet.pdf is not a folder/],
    ['.', /it is a folder/],
    ['a'.repeat(300), /name is too long/],
  ])('explains why %s cannot be written', async (name, message) => {
    const error = await writeWhole(join(folder, name), 'new').catch((caught) => caught);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(await fs.readdir(folder)).toEqual(['sheet.pdf']);
  });

  it.skipIf(process.platform === 'win32')(
    'writes through a link, and keeps a private file private',
    async () => {
      await fs.chmod(path, 0o600);
      await fs.symlink(path, join(folder, 'latest.pdf'));
      await writeWhole(join(folder, 'latest.pdf'), 'new');
      expect(await fs.readFile(path, 'utf8')).toBe('new');
      expect((await fs.stat(path)).mode & 0o777).toBe(0o600);
    },
  );
});
