import type { Design } from '../design/design.ts';

/** What every model of a thin patch over an endless ground plane misses. */
export const unseenParts = ({ copper, standoff }: Design): string[] => [
  ...(copper > 0 ? ['the copper’s thickness'] : []),
  ...(standoff > 0 ? ['the standoff'] : []),
];
