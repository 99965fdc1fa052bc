import { InputError } from './errors.ts';

export type Metres = number;
export type Hertz = number;
export type Ohms = number;
export type Siemens = number;
export type Seconds = number;
export type Decibels = number;

export interface Band {
  readonly low: Hertz;
  readonly high: Hertz;
}

/** Each quantity's units, with their size in SI. Temperature stays in °C and levels in dB. */
const UNITS = {
  length: { m: 1, cm: 1e-2, mm: 1e-3, µm: 1e-6, mil: 25.4e-6, in: 25.4e-3 },
  frequency: { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9, THz: 1e12 },
  time: { s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9, ps: 1e-12 },
  impedance: { Ω: 1 },
  conductivity: { 'S/m': 1, 'MS/m': 1e6 },
  level: { dB: 1 },
  temperature: { '°C': 1 },
  number: { '': 1 },
} as const;

export type Quantity = keyof typeof UNITS;
export type Unit = { [Q in Quantity]: keyof (typeof UNITS)[Q] }[Quantity];

const UNIT_SIZE = Object.assign({}, ...Object.values(UNITS)) as Record<Unit, number>;

/** Other spellings, in lower case. A unit's own name is recognised in any case. */
const SPELLINGS: Record<Quantity, Record<string, Unit>> = {
  length: {
    um: 'µm',
    μm: 'µm',
    micron: 'µm',
    microns: 'µm',
    mils: 'mil',
    thou: 'mil',
    inch: 'in',
    inches: 'in',
    '"': 'in',
  },
  frequency: { k: 'kHz', m: 'MHz', g: 'GHz' },
  time: { us: 'µs', μs: 'µs' },
  impedance: { ohm: 'Ω', ohms: 'Ω', r: 'Ω' },
  conductivity: {},
  level: {},
  temperature: { c: '°C', degc: '°C' },
  number: {},
};

/** Units in which "2,450" is as likely to be a grouped thousand as a decimal comma. */
const UNITS_COUNTED_IN_THOUSANDS: readonly Unit[] = ['Hz', 'kHz', 'MHz', 'µm', 'mil', 'ps', 'Ω', 'S/m'];

const NUMBER_AND_UNIT = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*([^\d.,]*)$/i;
const LONGEST_QUANTITY = 64;

export const toSi = (value: number, unit: Unit): number => value * UNIT_SIZE[unit];

/** Rounded to 14 digits, so that 0.964 mm comes back from metres as 0.964. */
export const fromSi = (value: number, unit: Unit): number =>
  Number((value / UNIT_SIZE[unit]).toPrecision(14));

const unitsOf = (quantity: Quantity): Unit[] => Object.keys(UNITS[quantity]) as Unit[];

/** The unit that `spelling` names, or undefined. */
export function findUnit(spelling: string, quantity: Quantity): Unit | undefined {
  const lower = spelling.trim().toLowerCase();
  const others = SPELLINGS[quantity];
  return Object.hasOwn(others, lower)
    ? others[lower]
    : unitsOf(quantity).find((unit) => unit.toLowerCase() === lower);
}

/**
 * Reads what people type ("0.964", "0,964", "38 mil", "2.45G") and returns it in SI.
 * A bare number takes `defaultUnit`; without one it is refused, unless it is zero or the quantity has one unit.
 */
export function parseQuantity(text: string, quantity: Quantity, defaultUnit?: Unit): number {
  const typed = text.trim().replaceAll('−', '-');
  const parts = typed.length <= LONGEST_QUANTITY ? NUMBER_AND_UNIT.exec(typed) : null;
  if (!parts) throw new InputError(`"${typed.slice(0, LONGEST_QUANTITY)}" is not a number`);
  const [, digits, spelling] = parts;
  const value = Number(digits.replace(',', '.'));
  const units = unitsOf(quantity);
  const implied =
    defaultUnit ?? (units.length === 1 || value === 0 || quantity === 'conductivity' ? units[0] : undefined);
  const unit = spelling === '' ? implied : findUnit(spelling, quantity);
  if (unit === undefined) {
    if (quantity === 'number') throw new InputError(`"${typed}" must be a plain number, without a unit`);
    const fault = spelling === '' ? 'needs a unit' : 'has an unknown unit';
    throw new InputError(`"${typed}" ${fault}: use ${units.join(', ')}`);
  }
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits) && UNITS_COUNTED_IN_THOUSANDS.includes(unit)) {
    throw new InputError(
      `"${typed}" is ambiguous: write ${digits.replace(',', '')} or ${digits.replace(',', '.')}`,
    );
  }
  const si = toSi(value, unit);
  if (!Number.isFinite(si)) throw new InputError(`"${typed}" is too large`);
  return si;
}

/** At most `digits` significant digits, with no trailing zeros. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** A negative number with a true minus sign. */
export const withMinusSign = (text: string): string => text.replace(/^-/, '−');

/** An SI value in `unit`, with the unit shown: "0.964 mm". */
export const formatQuantity = (value: number, unit: Unit, digits = 6): string =>
  `${formatNumber(fromSi(value, unit), digits)} ${unit}`.trim();

/** Megahertz up to 10 GHz, as RF engineers speak of these bands, and gigahertz above. */
export function formatFrequency(frequency: Hertz, digits = 6): string {
  const size = Math.abs(frequency);
  return formatQuantity(
    frequency,
    size >= 1e10 ? 'GHz' : size >= 1e5 ? 'MHz' : size >= 1e3 ? 'kHz' : 'Hz',
    digits,
  );
}
