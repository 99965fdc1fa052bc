import { readFileSync } from 'node:fs';
import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../../src-shared/design/design-file.ts';
import type { Design } from '../../../src-shared/design/design.ts';
import type { Accuracy } from '../../../src-shared/walls/wall.ts';

export const references = (kind: 'resonance' | 'impedance', model: string) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/${kind}.json`, import.meta.url), 'utf8')).filter(
    (reference) => reference.model === model,
  );

export const femReference = (name: string) =>
  references('resonance', 'fem').find((reference) => reference.name === name);

/** The paper's antenna under a cover at 10 mm, on a wide board but for `changes`. */
export const paperBoard = (changes: Partial<Design> = {}): Design => ({
  ...toDesign(femReference('substrate cut flush, gap 10').design),
  boardRadius: Infinity,
  ...changes,
});

export const byFem = (design: Design, accuracy?: Accuracy) => new Antenna(design, { model: 'fem', accuracy });

export const relativeError = (value: number, expected: number) => Math.abs(value / expected - 1);
