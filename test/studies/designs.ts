import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign, type DesignFile } from '../../src-shared/design/design-file.ts';
import type { Design } from '../../src-shared/design/design.ts';
import type { Requirement } from '../../src-shared/studies/synthesis/requirement.ts';
import type { ModelChoice } from '../../src-shared/walls/wall.ts';

export const PAPER_FILE: DesignFile = {
  version: 1,
  patch: { radius_mm: 22 },
  substrate: { eps_r: 2.6, tan_delta: 0.0011, thickness_mm: 0.964 },
  feed: { offset_mm: 4.9, pin_diameter_mm: 1.27 },
  housing: { gap_mm: 10 },
};
export const PAPER = toDesign(PAPER_FILE);

export const needing = (low: number, high = low, more: Partial<Requirement> = {}): Requirement => ({
  band: { low, high },
  limit: -10,
  portImpedance: 50,
  gaps: null,
  ...more,
});

/** The worst S11 in dB at these frequencies, each solved afresh. */
export function worstS11(
  design: Design,
  frequencies: Iterable<number>,
  model: ModelChoice = 'auto',
  ohms = 50,
): number {
  const antenna = new Antenna(design, { model });
  const levels = [...frequencies].map((frequency) => {
    const { re, im } = antenna.impedanceAt(frequency);
    return 20 * Math.log10(Math.hypot(re - ohms, im) / Math.hypot(re + ohms, im));
  });
  return Math.max(...levels);
}
