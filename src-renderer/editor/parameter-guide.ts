import { stackHeight, type Design } from '../../src-shared/design/design.ts';
import type { Parameter } from '../../src-shared/design/parameters.ts';
import { fromSi, type Unit } from '../../src-shared/design/units.ts';

const EXPLANATIONS: Partial<Record<string, string>> = {
  gap: 'From the antenna’s ground plane up to the cover, or "open"',
  standoff: 'From the antenna’s ground plane down to the lower plate, or "open". Needs a board radius',
  radius: 'From the centre of the patch to its edge: half its diameter',
  copper: 'Thickness of the patch’s metal: 35 µm is one ounce, and 0 is an ideally thin patch',
  conductivity: 'Of patch and ground plane: copper has 5.8e7 S/m',
  board_radius: 'Where substrate and layers end, or "wide"',
  feed_offset: 'From the centre of the patch to the centre of the pin',
};

export const explanationOf = ({ name }: Parameter): string | undefined => EXPLANATIONS[name];

/** What an arrow key adds: about a thousandth of the radius for lengths that tune, more for the others. */
export function arrowStep({ name }: Parameter, design: Design, unit: Unit): number | undefined {
  const radiusDecade = 10 ** Math.floor(Math.log10(Math.abs(fromSi(design.radius, unit)) || 1));
  if (name === 'radius') return radiusDecade / 1000;
  if (['gap', 'standoff', 'board_radius', 'feed_offset'].includes(name)) return radiusDecade / 100;
  if (name === 'copper') return 1;
  return name.endsWith('tan_delta') ? 0.0001 : name.endsWith('eps_r') ? 0.01 : undefined;
}

/** A usual value to come back to from "open" or "wide". */
export function finiteValue({ name }: Parameter, design: Design): number {
  if (name === 'standoff') return 0;
  const usual =
    name === 'gap' ? Math.max(0.45 * design.radius, 2 * stackHeight(design)) : 1.35 * design.radius;
  return Number(usual.toPrecision(2));
}
