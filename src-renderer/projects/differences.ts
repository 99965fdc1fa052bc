import { toDesign, type DesignFile } from '../../src-shared/design/design-file.ts';
import { parametersOf } from '../../src-shared/design/parameters.ts';
import { formatQuantity, toSi, type Unit } from '../../src-shared/design/units.ts';
import { NO_VALUE } from '../ui/format.ts';

export interface Difference {
  readonly label: string;
  readonly before: string;
  readonly after: string;
}

/** Enough to show any change that a field can make. */
const DIGITS = 9;

const TOLERANCES: Record<keyof NonNullable<DesignFile['tolerances']>, [label: string, unit: Unit]> = {
  eps_r: ['εr', ''],
  tan_delta: ['tan δ', ''],
  thickness_mm: ['thickness', 'mm'],
  radius_mm: ['radius', 'mm'],
  feed_offset_mm: ['feed offset', 'mm'],
  gap_mm: ['gap', 'mm'],
  temperature_c: ['temperature', '°C'],
};

/** All that a design file says but its name, as text by label. */
function describe(file: DesignFile, lengthUnit: Unit): Map<string, string> {
  const design = toDesign(file);
  const show = (value: number, unit: Unit): string =>
    formatQuantity(value, unit === 'mm' ? lengthUnit : unit, DIGITS);
  const lines = new Map<string, string>();
  const { material, tcdk_ppm_per_c } = file.substrate;
  if (material) lines.set('Material', material);
  for (const { label, unit, unbounded = '', get } of parametersOf(design))
    lines.set(label, get(design) === Infinity ? unbounded : show(get(design), unit));
  if (tcdk_ppm_per_c !== undefined) lines.set('εr drift', `${tcdk_ppm_per_c} ppm/°C`);
  file.layers?.forEach(({ name }, index) => name && lines.set(`Layer ${index + 1} name`, name));
  for (const [key, [label, unit]] of Object.entries(TOLERANCES)) {
    const tolerance = file.tolerances?.[key as keyof typeof TOLERANCES];
    if (tolerance !== undefined) lines.set(`Tolerance of ${label}`, `± ${show(toSi(tolerance, unit), unit)}`);
  }
  return lines;
}

export function differences(before: DesignFile, after: DesignFile, lengthUnit: Unit): Difference[] {
  const [old, now] = [describe(before, lengthUnit), describe(after, lengthUnit)];
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((label) => old.get(label) !== now.get(label))
    .map((label) => ({ label, before: old.get(label) ?? NO_VALUE, after: now.get(label) ?? NO_VALUE }));
}
