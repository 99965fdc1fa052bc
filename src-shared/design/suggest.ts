import { distance } from 'fastest-levenshtein';

/** The known name nearest to a mistyped one. */
export function nearestName(typed: string, known: readonly string[]): string {
  const start = typed.slice(0, 100).toLowerCase();
  // A name typed without its unit ("gap" for "gap_mm") is nearer than its edit distance says.
  const cost = (name: string): number =>
    start.length > 2 && name.startsWith(start) ? 0.5 : distance(start, name);
  return known.reduce((best, name) => (cost(name) < cost(best) ? name : best));
}
