import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import type { Design } from '../../../src-shared/design/design.ts';
import type { Accuracy } from '../../../src-shared/walls/wall.ts';
import { PAPER_DESIGN, RESONANCES } from '../../references.ts';

export const femReference = (name: string) =>
  RESONANCES.find((reference) => reference.model === 'fem' && reference.name === name);

/** The paper's antenna under a cover at 10 mm, on a wide board but for `changes`. */
export const paperBoard = (changes: Partial<Design> = {}): Design => ({ ...PAPER_DESIGN, ...changes });

export const byFem = (design: Design, accuracy?: Accuracy) => new Antenna(design, { model: 'fem', accuracy });
