import Database from 'better-sqlite3';
import { accessSync, constants, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../src-shared/design/errors.ts';
import { DAMAGED, explainFault } from './faults.ts';
import { MIGRATIONS } from './migrations.ts';

/** "Rndl", in the file's header. */
const APPLICATION_ID = 0x526e646c;
/** Long enough for an instance that is closing to let go. */
const LOCK_WAIT_MS = 1000;

type Migrations = readonly string[];

export interface OpenedDatabase {
  readonly database: Database.Database;
  /** Why `database` is in memory instead of the file. */
  readonly problem: string | null;
}

const pragma = (database: Database.Database, name: string): unknown =>
  database.pragma(name, { simple: true });
const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** Runs `use`, and closes the database if that fails. */
function guarded(database: Database.Database, use: () => void): Database.Database {
  try {
    use();
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

function inspect(database: Database.Database, migrations: Migrations): Database.Database {
  return guarded(database, () => {
    if (database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined) return;
    if (pragma(database, 'application_id') !== APPLICATION_ID)
      throw new InputError('it is not a Roundel library');
    const version = pragma(database, 'user_version') as number;
    if (version > migrations.length) {
      throw new InputError(
        `it is from a newer Roundel (version ${version}; this one reads up to ${migrations.length}), so update Roundel`,
      );
    }
    if (pragma(database, 'quick_check') !== 'ok') throw new InputError(DAMAGED);
  });
}

function migrate(database: Database.Database, migrations: Migrations): Database.Database {
  const version = pragma(database, 'user_version') as number;
  if (version === migrations.length) return database;
  if (version > 0 && !database.memory) {
    const stamp = new Date().toISOString().replace(/\D/g, '');
    database.prepare('VACUUM INTO ?').run(`${database.name}.v${version}-${stamp}.backup`);
  }
  database.transaction(() => {
    migrations.slice(version).forEach((statements) => database.exec(statements));
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  })();
  return database;
}

function openFile(path: string, migrations: Migrations): Database.Database {
  mkdirSync(dirname(path), { recursive: true });
  accessSync(dirname(path), constants.W_OK);
  if (existsSync(path)) {
    accessSync(path, constants.R_OK | constants.W_OK);
    // Read-only, so that a file which is refused stays as it is, byte for byte.
    inspect(new Database(path, { readonly: true, timeout: LOCK_WAIT_MS }), migrations).close();
  }
  const database = new Database(path, { timeout: LOCK_WAIT_MS });
  return guarded(database, () => {
    // The lock is held until closing, or until the process dies: a second instance cannot get in.
    database.pragma('locking_mode = EXCLUSIVE');
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.exec('BEGIN EXCLUSIVE; COMMIT');
    migrate(database, migrations);
  });
}

/** A sound library that cannot be written can still be read, unless part of it is in its write-ahead log. */
function copyInMemory(path: string, migrations: Migrations): Database.Database | undefined {
  try {
    if (sizeOf(`${path}-wal`) > 0) return undefined;
    // Bytes 18 and 19 select the write-ahead log, which a database in memory cannot have.
    const copy = inspect(new Database(readFileSync(path).fill(1, 18, 20)), migrations);
    return guarded(copy, () => migrate(copy, migrations));
  } catch {
    return undefined;
  }
}

/** Opens, or creates, the library's file. One that cannot be used is left alone, and the cause is given. */
export function openDatabase(path: string, migrations = MIGRATIONS): OpenedDatabase {
  try {
    return { database: openFile(path, migrations), problem: null };
  } catch (error) {
    return {
      database: copyInMemory(path, migrations) ?? migrate(new Database(':memory:'), migrations),
      problem:
        `The library ${path} cannot be used: ${explainFault(error)}. It was left as it is. ` +
        'What you do now is lost on closing, unless you export the project.',
    };
  }
}
