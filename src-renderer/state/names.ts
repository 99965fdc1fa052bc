import { MAX_NAME_LENGTH } from '../../src-shared/design/design-file.ts';

/** `wanted`, with a number after it if it is taken. */
export function unusedName(wanted: string, taken: readonly string[]): string {
  let name = wanted.slice(0, MAX_NAME_LENGTH);
  for (let number = 2; taken.includes(name); number++) {
    const suffix = ` (${number})`;
    name = wanted.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
  }
  return name;
}
