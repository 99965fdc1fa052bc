// Opens a library as a user whom permissions bind, as they do not bind root, and prints what it finds.
import Database from 'better-sqlite3';
import { createLibrary } from '../../src-main/store/library.ts';
import { openDatabase } from '../../src-main/store/open.ts';

const NOBODY = 65534;

// Loads SQLite's binding while it can still be read.
new Database(':memory:').close();
if (process.getuid?.() === 0) process.setuid(NOBODY);
const { database, problem } = openDatabase(process.argv[2]);
console.log(JSON.stringify({ problem, projects: createLibrary(database).listProjects() }));
