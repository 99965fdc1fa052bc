import { formatNumber } from '../../../src-shared/design/units.ts';
import type { BoardStudy, RadiusRule } from '../../../src-shared/studies/equivalent-radius.ts';
import type { Tone } from '../../ui/types.ts';

export const RULE_NAMES: Record<RadiusRule, string> = {
  'nearest-edge': 'Nearest edge',
  'equal-area': 'Equal area',
  'under-board': 'Same resonance underneath',
  corner: 'Corner',
};

/** A shift of a tenth of the linewidth leaves a perfect match at −20 dB. */
const HARMLESS_SHARE = 0.1;

/** How much the choice of radius matters, in words. */
export function judgement({ spread, linewidth }: BoardStudy): { tone: Tone; message: string } {
  const range = spread.high - spread.low;
  const moves = `Between the smallest and the largest disc the resonance moves by ${formatNumber(range / 1e6, 2)} MHz`;
  const share = `${formatNumber((100 * range) / linewidth, 2)} % of the antenna’s bandwidth (f/Q)`;
  return range < HARMLESS_SHARE * linewidth
    ? { tone: 'good', message: `The choice hardly matters. ${moves}, ${share}.` }
    : {
        tone: 'warning',
        message: `The choice matters. ${moves}, ${share}. A disc only approximates this board: measure one and calibrate before you order many.`,
      };
}
