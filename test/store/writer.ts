// Writes without pause, and prints each number once the library says that it is saved.
import { writeSync } from 'node:fs';
import { createLibrary } from '../../src-main/store/library.ts';
import { openDatabase } from '../../src-main/store/open.ts';

const [path, designId] = process.argv.slice(2);
const library = createLibrary(openDatabase(path).database);
for (let count = 1; ; count++) {
  library.updateDesign(designId, { notes: `${count},`.repeat(100_000) });
  writeSync(1, `${count}\n`);
}
