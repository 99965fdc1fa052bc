import { SPEED_OF_LIGHT } from '../design/constants.ts';
import type { Design } from '../design/design.ts';
import type { Warning } from '../design/errors.ts';
import {
  formatFrequency,
  formatNumber,
  formatQuantity,
  type Band,
  type Hertz,
  type Metres,
} from '../design/units.ts';
import { freeWavenumber } from '../walls/admittance.ts';
import { airCutOns } from '../walls/cut-ons.ts';
import { WALL_MODELS } from '../walls/models.ts';
import { resolveModel, type WallFeature } from '../walls/wall.ts';
import type { Antenna } from './antenna.ts';
import type { FormulaResult } from './formula.ts';
import { idealFrequency } from './ideal-modes.ts';
import type { Resonance } from './resonance.ts';
import { skinDepth } from './substrate.ts';

/** Relative distances in frequency at which a feature of the wall is worth a warning. */
const NEAR = { 'cut-on': 0.05, 'under-board': 0.15 };
const COUPLING_REACH = 0.4;
const MIXED_SHARE = 0.25;
const LOW_Q = 10;
const SILENT_Q = 100_000;
/** kh, for a substrate of a twentieth of its own wavelength. */
const THICK_SUBSTRATE = Math.PI / 10;
const LARGE_EXTENSION = 0.1;

const millimetres = (length: Metres): string => formatQuantity(length, 'mm', 3);
const widen = ({ low, high }: Band, by: number): Band => ({ low: low * (1 - by), high: high * (1 + by) });
const when = (applies: boolean, code: string, message: () => string): Warning[] =>
  applies ? [{ code, message: message() }] : [];
const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items[0];

function places(features: readonly WallFeature[]): string {
  const frequencies = features.map(({ frequency }) => formatFrequency(frequency, 4));
  return features.length > 3
    ? `${features.length} frequencies from ${frequencies[0]} to ${frequencies.at(-1)}`
    : listed(frequencies);
}

/** Cut-ons and under-board resonances of one order in or near a band. */
export function featureWarnings({ design, model }: Antenna, band: Band, order = 1): Warning[] {
  const near = (kind: WallFeature['kind']): WallFeature[] =>
    WALL_MODELS[model]
      .features(design, order, widen(band, NEAR[kind]))
      .filter((feature) => feature.kind === kind);
  const [cutOns, underBoard] = [near('cut-on'), near('under-board')];
  return [
    ...when(
      cutOns.length > 0,
      'cut-on',
      () =>
        `A mode of the plates cuts on at ${places(cutOns)}. Near a cut-on the patch can have several resonances (the highest is given), ` +
        'and results change sharply with the gap and with the real size of the plates. Change the gap if you can.',
    ),
    ...when(
      underBoard.length > 0,
      'under-board',
      () =>
        `The space under the board resonates near ${places(underBoard)}. It pulls the patch’s resonance and may show as a second dip, ` +
        'so results depend strongly on the board’s size and the standoff.',
    ),
  ];
}

/** Where the design leaves the model's range, at frequencies up to `frequency`. */
function rangeWarnings({ design, model }: Antenna, frequency: Hertz): Warning[] {
  const { thickness, radius, feedOffset, pinDiameter, gap, copper } = design;
  const ignored = WALL_MODELS[model].ignoredParts(design);
  const wavenumber = freeWavenumber(frequency) * Math.sqrt(design.epsR);
  const halfWave = SPEED_OF_LIGHT / (2 * frequency);
  const margin = radius - feedOffset - pinDiameter / 2;
  const depth = skinDepth(design, frequency);
  return [
    ...when(
      ignored.length > 0,
      'ignored',
      () =>
        `The ${model} model ignores ${listed(ignored)}. The ${resolveModel(design, 'auto')} model sees the whole design.`,
    ),
    ...when(
      model === 'cavity' && gap > halfWave,
      'wide-gap',
      () =>
        `The gap is beyond λ0/2 (${millimetres(halfWave)}), the range for which the paper claims its cavity model and formula.`,
    ),
    ...when(
      wavenumber * thickness > THICK_SUBSTRATE,
      'thick-substrate',
      () =>
        `The substrate is thick: ${formatNumber((wavenumber * thickness) / (2 * Math.PI), 2)} of its wavelength at ${formatFrequency(frequency, 4)}. ` +
        'Above 0.05 the field is no longer uniform along the pin, so the impedance and the match are less certain.',
    ),
    ...when(
      margin < Math.max(thickness, 0.1 * radius),
      'pin-near-edge',
      () =>
        `The pin is near the edge of the patch (${millimetres(Math.max(0, margin))} from it), where it meets the fringing field. The impedance is less certain.`,
    ),
    ...when(
      pinDiameter > 0.2 * radius,
      'thick-pin',
      () =>
        'The pin is thicker than a fifth of the patch’s radius. The model takes its current as even all round, so the impedance is less certain.',
    ),
    ...when(
      depth > 0.2 * thickness || (copper > 0 && copper < 2 * depth),
      'skin-depth',
      () =>
        `The skin depth (${formatQuantity(depth, 'µm', 3)}) is not small against the substrate or the copper, so the metal loss is only an estimate.`,
    ),
  ];
}

export const lowQWarnings = ({ qRadiation }: Pick<Resonance, 'qRadiation'>): Warning[] =>
  when(
    qRadiation < LOW_Q,
    'low-q',
    () =>
      `Low Q: the radiation Q is ${formatNumber(qRadiation, 2)}. Below ${LOW_Q} the resonance is broad and loses its meaning; judge by the S11 curve.`,
  );

/** A strong coupling to the space under the board, which reaches much further in frequency than a weak one. */
export function mixedModeWarnings(
  { design, model }: Antenna,
  { frequency, shareOutside }: Resonance,
): Warning[] {
  const underBoard = WALL_MODELS[model]
    .features(design, 1, widen({ low: frequency, high: frequency }, COUPLING_REACH))
    .filter(({ kind }) => kind === 'under-board');
  return when(
    shareOutside > MIXED_SHARE && underBoard.length > 0,
    'under-board',
    () =>
      `The space under the board resonates near ${places(underBoard)} and shares the patch’s mode: ${formatNumber(100 * shareOutside, 2)} % of its energy lies outside the patch. ` +
      'Expect a second dip; the resonance given is the one with more energy under the patch. Change the board’s size or the standoff if you can.',
  );
}

export const noRadiationWarnings = ({ qRadiation }: Pick<Resonance, 'qRadiation'>): Warning[] =>
  when(
    qRadiation > SILENT_Q,
    'no-radiation',
    () =>
      `The patch sends out next to nothing: its radiation Q is above ${SILENT_Q}, where the digits of that Q and of the efficiency mean little.`,
  );

/** Where the design formula, with its wall taken at `operatingFrequency`, leaves its range. */
export function formulaWarnings(
  design: Design,
  formula: FormulaResult | null,
  operatingFrequency = idealFrequency(design),
): Warning[] {
  if (design.gap === Infinity) return [];
  const cutOns = airCutOns(
    design.gap,
    widen({ low: operatingFrequency, high: operatingFrequency }, NEAR['cut-on']),
  );
  const halfWave = SPEED_OF_LIGHT / (2 * operatingFrequency);
  return [
    ...when(
      cutOns.length > 0,
      'formula-cut-on',
      () =>
        `The design formula is unreliable here: it takes the wall at ${formatFrequency(operatingFrequency, 4)}, near the cut-on at ${places(cutOns)}.`,
    ),
    ...when(
      design.gap > halfWave,
      'wide-gap',
      () =>
        `The gap is beyond λ0/2 (${millimetres(halfWave)}), the range for which the paper claims its design formula.`,
    ),
    ...when(
      !formula || Math.abs(formula.radiusExtension) > LARGE_EXTENSION * design.radius,
      'formula-range',
      () => 'The design formula does not hold here: its Δa is more than a tenth of the radius.',
    ),
  ];
}

/** The first warning of each kind. */
export const distinctWarnings = (warnings: readonly Warning[]): Warning[] =>
  warnings.filter(({ code }, i) => warnings.findIndex((other) => other.code === code) === i);

/** What to say beside an impedance curve over `band`. */
export const curveWarnings = (antenna: Antenna, band: Band): Warning[] => [
  ...featureWarnings(antenna, band),
  ...rangeWarnings(antenna, band.high),
];
