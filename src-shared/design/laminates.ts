import presets from '../../resources/laminates.json' with { type: 'json' };
import { MAX_NAME_LENGTH, type DesignFile } from './design-file.ts';
import { PARAMETERS } from './parameters.ts';
import { z } from './zod.ts';

/** A substrate material, shipped or the user's own, with the keys and units of a design file. */
export const materialSchema = z.object({
  name: z.string().trim().min(1).max(MAX_NAME_LENGTH),
  /** The value to design with: the maker's design Dk where there is one. */
  eps_r: z.number().min(PARAMETERS.eps_r.min).max(PARAMETERS.eps_r.max),
  /** The maker's process Dk, given only beside a design Dk. */
  process_eps_r: z.number().optional(),
  eps_r_tolerance: z.number().min(0).optional(),
  tan_delta: z.number().min(PARAMETERS.tan_delta.min).max(PARAMETERS.tan_delta.max),
  tan_delta_at_ghz: z.number().positive().optional(),
  tcdk_ppm_per_c: z.number().min(-1e4).max(1e4).optional(),
  thicknesses_mm: z.array(z.number().positive()).max(100).optional(),
});

export type Material = z.infer<typeof materialSchema>;

export const LAMINATES: readonly Material[] = presets;

/** To be shown wherever a preset's numbers are. */
export const LAMINATE_CAUTION = 'Typical values: confirm them against the current data sheet.';

/** The material that a design names. The user's own comes before a preset of the same name. */
export const findMaterial = (name: string | undefined, own: readonly Material[] = []): Material | undefined =>
  [...own, ...LAMINATES].find((material) => material.name === name);

/** The design on another material. Nothing of the old one stays, its εr tolerance included. */
export function withMaterial(file: DesignFile, material: Material): DesignFile {
  const { name, eps_r, tan_delta, tcdk_ppm_per_c } = material;
  const changed = {
    ...file,
    substrate: { ...file.substrate, material: name, eps_r, tan_delta, tcdk_ppm_per_c },
    tolerances: file.tolerances && { ...file.tolerances, eps_r: undefined, tan_delta: undefined },
  };
  // The round trip drops the keys that are undefined.
  return JSON.parse(JSON.stringify(changed)) as DesignFile;
}
