import type { Design } from '../../design/design.ts';
import { toDesign, type DesignFile } from '../../design/design-file.ts';
import { InputError, type Warning } from '../../design/errors.ts';
import { findMaterial, type Material } from '../../design/laminates.ts';
import { findParameter, layerParameters, PARAMETERS, type Parameter } from '../../design/parameters.ts';
import { fromSi, toSi } from '../../design/units.ts';

/** A tolerance: `name` is a parameter's or "temperature", and it varies by ±`limit`, in SI. */
export interface Spread {
  readonly name: string;
  readonly limit: number;
}

/** Anything that can have a tolerance. */
export type Varied = Pick<Parameter, 'name' | 'key' | 'label' | 'quantity' | 'unit'>;

export const TEMPERATURE: Varied = {
  name: 'temperature',
  key: 'temperature_c',
  label: 'Temperature',
  quantity: 'temperature',
  unit: '°C',
};

/** The tolerances that a design file can hold, each under its `key`. */
export const SAVED_TOLERANCES: readonly Varied[] = [
  PARAMETERS.eps_r,
  PARAMETERS.tan_delta,
  PARAMETERS.thickness,
  PARAMETERS.radius,
  PARAMETERS.feed_offset,
  PARAMETERS.gap,
  TEMPERATURE,
];

export function findVaried(design: Design, typed: string): Varied {
  const isTemperature = [TEMPERATURE.name, TEMPERATURE.key, 'temp'].includes(typed.trim().toLowerCase());
  return isTemperature ? TEMPERATURE : findParameter(design, typed);
}

/** By its exact name, for a result that may be older than the design's layers. */
export function variedNamed(name: string): Varied {
  const layer = Number(/^layer(\d+)_/.exec(name)?.[1] ?? 1);
  const known = [...Object.values(PARAMETERS), ...layerParameters(layer - 1)];
  return known.find((parameter) => parameter.name === name) ?? TEMPERATURE;
}

/** Why this design can have no tolerance on `varied`; undefined where it can. */
export function whyFixed(file: DesignFile, varied: Varied): string | undefined {
  if (varied === TEMPERATURE) {
    return file.substrate.tcdk_ppm_per_c
      ? undefined
      : 'the laminate has no temperature coefficient (substrate.tcdk_ppm_per_c)';
  }
  const design = toDesign(file);
  const parameter = findParameter(design, varied.name);
  return parameter.get(design) === Infinity ? `it is ${parameter.unbounded}` : undefined;
}

/** The laminate's own εr tolerance where it is known, and for the rest what an ordinary board shop holds. */
export function defaultLimit(
  file: DesignFile,
  varied: Varied,
  ownMaterials: readonly Material[] = [],
): number {
  if (whyFixed(file, varied)) return 0;
  const { material, eps_r, thickness_mm } = file.substrate;
  const defaults: Partial<Record<string, number>> = {
    eps_r: findMaterial(material, ownMaterials)?.eps_r_tolerance ?? 0.02 * (eps_r - 1),
    thickness_mm: 0.07 * thickness_mm,
    radius_mm: 0.02,
    feed_offset_mm: 0.075,
    gap_mm: 0.1,
    temperature_c: 25,
  };
  return toSi(Number((defaults[varied.key] ?? 0).toPrecision(2)), varied.unit);
}

export function savedLimit(file: DesignFile, varied: Varied): number | undefined {
  const saved: Partial<Record<string, number>> = file.tolerances ?? {};
  const limit = saved[varied.key];
  return limit === undefined ? undefined : toSi(limit, varied.unit);
}

/**
 * The design's tolerances that take effect. Where one is not saved, it is `fallback`'s. A saved one that cannot
 * take effect gets a warning.
 */
export function spreadsOf(
  file: DesignFile,
  fallback: (varied: Varied) => number = () => 0,
): { spreads: Spread[]; warnings: Warning[] } {
  const spreads: Spread[] = [];
  const warnings: Warning[] = [];
  for (const varied of SAVED_TOLERANCES) {
    const limit = savedLimit(file, varied) ?? fallback(varied);
    const why = limit > 0 ? whyFixed(file, varied) : undefined;
    if (why)
      warnings.push({
        code: 'tolerance-unused',
        message: `The tolerance on ${varied.name} has no effect: ${why}.`,
      });
    else if (limit > 0) spreads.push({ name: varied.name, limit });
  }
  return { spreads, warnings };
}

/** The design with exactly these tolerances saved, as far as a file can hold them. */
export function withSpreads(file: DesignFile, spreads: readonly Spread[]): DesignFile {
  const saved = SAVED_TOLERANCES.flatMap((varied) => {
    const limit = spreads.find(({ name }) => name === varied.name)?.limit ?? 0;
    return whyFixed(file, varied) ? [] : [[varied.key, fromSi(limit, varied.unit)] as const];
  });
  return { ...file, tolerances: { ...file.tolerances, ...Object.fromEntries(saved) } };
}

const LARGEST_TEMPERATURE_SWING = 500;

export function checkSpreads(file: DesignFile, spreads: readonly Spread[]): void {
  const design = toDesign(file);
  for (const { name, limit } of spreads) {
    const varied = findVaried(design, name);
    const why = whyFixed(file, varied);
    if (why) throw new InputError(`${name} cannot vary: ${why}`);
    const value = varied === TEMPERATURE ? 0 : findParameter(design, name).get(design);
    // Ten times the value itself is no tolerance but a slip of the unit.
    const largest = varied === TEMPERATURE ? LARGEST_TEMPERATURE_SWING : 10 * value || design.radius;
    if (!(limit > 0 && limit <= largest)) {
      const show = (si: number): string =>
        `${Number(fromSi(si, varied.unit).toPrecision(6))} ${varied.unit}`.trim();
      throw new InputError(`the tolerance on ${name} must be from 0 to ${show(largest)}, not ${show(limit)}`);
    }
  }
}
