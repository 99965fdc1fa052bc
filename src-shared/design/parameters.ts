import type { Design, Layer } from './design.ts';
import { InputError } from './errors.ts';
import { nearestName } from './suggest.ts';
import { formatQuantity, parseQuantity, toSi, type Quantity, type Unit } from './units.ts';

/** One number of a design that can be edited, swept, fitted or given a tolerance. */
export interface Parameter {
  /** As the command line spells it: "gap", "layer2_eps_r". */
  readonly name: string;
  /** As a key in JSON output, with its unit: "gap_mm". */
  readonly key: string;
  readonly label: string;
  /** Where the design file holds it. */
  readonly path: readonly (string | number)[];
  readonly quantity: Quantity;
  /** Its unit in the design file. */
  readonly unit: Unit;
  /** Bounds in SI that hold whatever the rest of the design is. */
  readonly min: number;
  readonly max: number;
  /** The word for `Infinity`, where that is allowed. */
  readonly unbounded?: 'open' | 'wide';
  get(design: Design): number;
  /** A changed copy, not yet checked. */
  set(design: Design, value: number): Design;
}

type Range = Pick<Parameter, 'quantity' | 'unit' | 'min' | 'max' | 'unbounded'> & { readonly suffix: string };

const millimetres = (min: number, max: number, unbounded?: 'open' | 'wide'): Range => ({
  quantity: 'length',
  unit: 'mm',
  suffix: '_mm',
  min: toSi(min, 'mm'),
  max: toSi(max, 'mm'),
  unbounded,
});
const EPS_R: Range = { quantity: 'number', unit: '', suffix: '', min: 1, max: 200 };
const TAN_DELTA: Range = { quantity: 'number', unit: '', suffix: '', min: 0, max: 0.5 };
const COPPER: Range = { quantity: 'length', unit: 'µm', suffix: '_um', min: 0, max: 5e-3 };
const CONDUCTIVITY: Range = {
  quantity: 'conductivity',
  unit: 'S/m',
  suffix: '_s_per_m',
  min: 1e4,
  max: 1e30,
};

function own(
  name: string,
  field: Exclude<keyof Design, 'layers'>,
  path: string,
  label: string,
  range: Range,
): Parameter {
  const { suffix, ...bounds } = range;
  return {
    name,
    key: name + suffix,
    label,
    path: path.split('.'),
    ...bounds,
    get: (design) => design[field],
    set: (design, value) => ({ ...design, [field]: value }),
  };
}

function ofLayer(index: number, name: string, field: keyof Layer, label: string, range: Range): Parameter {
  const { suffix, ...bounds } = range;
  return {
    name: `layer${index + 1}_${name}`,
    key: `layer${index + 1}_${name}${suffix}`,
    label: `Layer ${index + 1} ${label}`,
    path: ['layers', index, name + suffix],
    ...bounds,
    get: (design) => design.layers[index][field],
    set: (design, value) => ({
      ...design,
      layers: design.layers.map((layer, i) => (i === index ? { ...layer, [field]: value } : layer)),
    }),
  };
}

/** The parameters that every design has. */
export const PARAMETERS = {
  gap: own('gap', 'gap', 'housing.gap_mm', 'Gap', millimetres(0.01, 5000, 'open')),
  radius: own('radius', 'radius', 'patch.radius_mm', 'Patch radius', millimetres(0.1, 2000)),
  eps_r: own('eps_r', 'epsR', 'substrate.eps_r', 'Permittivity εr', EPS_R),
  tan_delta: own('tan_delta', 'tanDelta', 'substrate.tan_delta', 'Loss tangent tan δ', TAN_DELTA),
  thickness: own(
    'thickness',
    'thickness',
    'substrate.thickness_mm',
    'Substrate thickness',
    millimetres(0.005, 200),
  ),
  feed_offset: own('feed_offset', 'feedOffset', 'feed.offset_mm', 'Feed offset', millimetres(0, 2000)),
  pin_diameter: own(
    'pin_diameter',
    'pinDiameter',
    'feed.pin_diameter_mm',
    'Pin diameter',
    millimetres(0.005, 100),
  ),
  board_radius: own(
    'board_radius',
    'boardRadius',
    'substrate.radius_mm',
    'Board radius',
    millimetres(0.1, 5000, 'wide'),
  ),
  standoff: own('standoff', 'standoff', 'housing.standoff_mm', 'Standoff', millimetres(0, 5000, 'open')),
  copper: own('copper', 'copper', 'patch.copper_um', 'Copper thickness', COPPER),
  conductivity: own(
    'conductivity',
    'conductivity',
    'patch.conductivity_s_per_m',
    'Conductivity',
    CONDUCTIVITY,
  ),
} as const;

/** Thickness, εr and tan δ of the layer at `index`, counted from 0. */
export const layerParameters = (index: number): [Parameter, Parameter, Parameter] => [
  ofLayer(index, 'thickness', 'thickness', 'thickness', millimetres(0.001, 5000)),
  ofLayer(index, 'eps_r', 'epsR', 'εr', EPS_R),
  ofLayer(index, 'tan_delta', 'tanDelta', 'tan δ', TAN_DELTA),
];

export const parametersOf = (design: Design): Parameter[] => [
  ...Object.values(PARAMETERS),
  ...design.layers.flatMap((_, index) => layerParameters(index)),
];

/** A place in the design file as messages write it: "layers[0].eps_r". */
export const formatPath = (path: readonly PropertyKey[]): string =>
  path.map((part, i) => (typeof part === 'number' ? `[${part}]` : `${i ? '.' : ''}${String(part)}`)).join('');

const SHORT_NAMES = new Map([
  ['feed', 'feed_offset'],
  ['offset', 'feed_offset'],
  ['offset_mm', 'feed_offset'],
  ['pin', 'pin_diameter'],
  ['patch_radius', 'radius'],
]);

/** Finds a parameter by its name, its JSON key or its place in the design file. */
export function findParameter(design: Design, typed: string): Parameter {
  const plain = typed.trim().toLowerCase().replaceAll('-', '_');
  const wanted = SHORT_NAMES.get(plain) ?? plain;
  const parameters = parametersOf(design);
  const found = parameters.find(({ name, key, path }) =>
    [name, key, formatPath(path), path.join('.'), formatPath(path).replace(/_(mm|um)$/, '')].includes(wanted),
  );
  if (found) return found;
  const names = parameters.map(({ name }) => name);
  throw new InputError(
    `unknown parameter "${typed}": did you mean "${nearestName(plain, names)}"? This design has ${names.join(', ')}`,
  );
}

/** Reads a typed value of `parameter` into SI, "open" and "wide" included. Its range is not checked here. */
export function parseParameter(parameter: Parameter, text: string, defaultUnit?: Unit): number {
  if (text.trim().toLowerCase() === parameter.unbounded) return Infinity;
  return parseQuantity(text, parameter.quantity, defaultUnit);
}

export function formatParameter(parameter: Parameter, value: number, unit: Unit = parameter.unit): string {
  return value === Infinity && parameter.unbounded ? parameter.unbounded : formatQuantity(value, unit);
}
