import type Database from 'better-sqlite3';
import type { ItemKind } from '../../src-shared/api.ts';
import { InputError } from '../../src-shared/design/errors.ts';
import { fromStoredJson, toStoredJson } from '../../src-shared/project/stored-json.ts';
import { DAMAGED, explainFault, faultCode } from './faults.ts';

type Table = `${ItemKind}s` | 'studies' | 'measurementContents' | 'materials' | 'settings';
type Row = Record<string, unknown>;

const JSON_COLUMNS = new Set([
  'target',
  'file',
  'origin',
  'data',
  'options',
  'conditions',
  'material',
  'value',
]);

const definedEntries = (row: Row): [string, unknown][] =>
  Object.entries(row)
    .filter(([, value]) => value !== undefined)
    .map(([column, value]) => [column, JSON_COLUMNS.has(column) ? toStoredJson(value) : value]);

function decode(row: Row): Row {
  for (const column in row) {
    if (!JSON_COLUMNS.has(column)) continue;
    if (row[column] === null) Reflect.deleteProperty(row, column);
    else row[column] = fromStoredJson(row[column] as string);
  }
  return row;
}

/** Rows as objects. Column names come from the code and the API's strict schemas; values are always bound. */
export class Tables {
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(database: Database.Database) {
    this.#database = database;
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  select<Result>(sql: string, ...values: unknown[]): Result[] {
    try {
      return (this.#prepared(sql).all(...values) as Row[]).map(decode) as Result[];
    } catch (error) {
      const cause = error instanceof SyntaxError ? DAMAGED : explainFault(error);
      throw new InputError(`The library could not be read: ${cause}.`, { cause: error });
    }
  }

  /** Returns the number of rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.#prepared(sql).run(...values).changes;
  }

  insert(table: Table, row: Row, verb: 'INSERT' | 'REPLACE' = 'INSERT'): void {
    const entries = definedEntries(row);
    const sql = `${verb} INTO ${table} (${entries.map(([column]) => column)}) VALUES (${entries.map(() => '?')})`;
    this.run(sql, ...entries.map(([, value]) => value));
  }

  update(table: Table, id: string, changes: Row): void {
    const entries = definedEntries(changes);
    if (entries.length === 0) return;
    const sql = `UPDATE ${table} SET ${entries.map(([column]) => `${column} = ?`)} WHERE id = ?`;
    found(this.run(sql, ...entries.map(([, value]) => value), id) || undefined);
  }

  /** All of `work` is on disk when this returns, and none of it if this throws. */
  write<Result>(work: () => Result): Result {
    try {
      return this.#database.transaction(work)();
    } catch (error) {
      if (faultCode(error) === 'SQLITE_CONSTRAINT_FOREIGNKEY') found(undefined);
      if (!faultCode(error).startsWith('SQLITE_')) throw error;
      throw new InputError(`The library could not be written: ${explainFault(error)}.`, { cause: error });
    }
  }
}

export function found<Item>(item: Item | undefined): Item {
  if (item === undefined) throw new InputError('That item is no longer in the library.');
  return item;
}
