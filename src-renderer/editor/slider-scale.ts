import { stackHeight, type Design } from '../../src-shared/design/design.ts';
import type { Parameter } from '../../src-shared/design/parameters.ts';
import { fromSi, toSi, type Unit } from '../../src-shared/design/units.ts';

export const SLIDER_STEPS = 400;

/** The values in SI that a slider spans. */
export interface SliderScale {
  readonly low: number;
  readonly high: number;
  readonly logarithmic?: boolean;
}

/** The gap spans what changes the antenna; radius and εr span just enough to tune by hand. */
function usefulScale(parameter: Parameter, design: Design): SliderScale {
  const value = parameter.get(design);
  const { radius, pinDiameter } = design;
  const reaching = (usual: number): number => (value < Infinity && value >= usual ? 1.5 * value : usual);
  switch (parameter.name.replace(/^layer\d+_/, '')) {
    case 'gap':
      return { low: 1.1 * stackHeight(design), high: reaching(2.5 * radius), logarithmic: true };
    case 'radius':
    case 'eps_r':
      return { low: 0.9 * value, high: 1.1 * value };
    case 'feed_offset':
      return { low: 0, high: radius - pinDiameter / 2 };
    case 'board_radius':
      return { low: radius, high: reaching(3 * radius) };
    case 'standoff':
      return { low: 0, high: reaching(radius) };
    case 'copper':
      return { low: 0, high: reaching(105e-6) };
    case 'tan_delta':
      return { low: 0, high: reaching(value < 0.005 ? 0.005 : 0.04) };
    default:
      return { low: value / 3, high: value * 3, logarithmic: true };
  }
}

export function sliderScale(parameter: Parameter, design: Design): SliderScale {
  const { low, high, logarithmic } = usefulScale(parameter, design);
  return { low: Math.max(low, parameter.min), high: Math.min(high, parameter.max), logarithmic };
}

export function positionOf({ low, high, logarithmic }: SliderScale, value: number): number {
  const share = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  return Math.round(SLIDER_STEPS * Math.min(1, Math.max(0, share || 0)));
}

/** The value at a position, with no more digits in `unit` than tell it from its neighbours. */
export function valueAt({ low, high, logarithmic }: SliderScale, position: number, unit: Unit): number {
  const exact = (at: number): number =>
    logarithmic ? low * (high / low) ** (at / SLIDER_STEPS) : low + ((high - low) * at) / SLIDER_STEPS;
  const stride = fromSi(exact(position + 1) - exact(position), unit);
  if (!(stride > 0)) return low;
  const grain = 10 ** Math.floor(Math.log10(stride));
  const rounded = Number((Math.round(fromSi(exact(position), unit) / grain) * grain).toPrecision(12));
  return Math.min(high, Math.max(low, toSi(rounded, unit)));
}
