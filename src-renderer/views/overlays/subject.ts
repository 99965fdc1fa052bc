import { toDesign, type DesignFile } from '../../../src-shared/design/design-file.ts';
import { formatParameter, parametersOf } from '../../../src-shared/design/parameters.ts';
import type { Unit } from '../../../src-shared/design/units.ts';
import type { Model } from '../../../src-shared/walls/wall.ts';
import type { Colour, LineStyle } from '../../charts/types.ts';

/** A design and the model that solves it. */
export interface Solvable {
  readonly design: DesignFile;
  readonly model: Model;
}

/** What one predicted trace stands for. */
export interface Subject extends Solvable {
  readonly key: string;
  readonly label: string;
  readonly colour: Colour;
  readonly style: LineStyle;
  readonly onremove?: () => void;
}

/** A model has the same colour on every chart; overlays take the rest of the palette in turn. */
export const MODEL_COLOURS: Record<Model, Colour> = { spectral: 0, cavity: 1, fem: 2 };
export const overlayColour = (index: number): Colour => 3 + (index % 5);

const MOST_DIFFERENCES_NAMED = 2;

/** What sets `pinned` apart from `current`, in the pin's values: "Gap 10 mm, cavity". Empty if nothing does. */
export function differences(pinned: Solvable, current: Solvable, lengthUnit: Unit): string {
  const [then, now] = [toDesign(pinned.design), toDesign(current.design)];
  const layers = then.layers.length;
  const named = [
    ...parametersOf(layers < now.layers.length ? then : now)
      .filter((parameter) => parameter.get(then) !== parameter.get(now))
      .map((parameter) => {
        const unit = parameter.unit === 'mm' ? lengthUnit : parameter.unit;
        return `${parameter.label} ${formatParameter(parameter, parameter.get(then), unit)}`;
      }),
    ...(layers === now.layers.length ? [] : [`${layers || 'no'} layer${layers === 1 ? '' : 's'}`]),
    ...(pinned.model === current.model ? [] : [pinned.model]),
  ];
  const more = named.length - MOST_DIFFERENCES_NAMED;
  return named.slice(0, MOST_DIFFERENCES_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Numbers the labels that repeat, since a chart tells its traces apart by them. */
export function withDistinctLabels<Item extends { readonly label: string }>(items: readonly Item[]): Item[] {
  const taken = new Set<string>();
  return items.map((item) => {
    let label = item.label;
    for (let number = 2; taken.has(label); number++) label = `${item.label} (${number})`;
    taken.add(label);
    return label === item.label ? item : { ...item, label };
  });
}
