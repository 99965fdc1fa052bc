import { checkDesign } from './check.ts';
import { COPPER_CONDUCTIVITY } from './constants.ts';
import type { Design } from './design.ts';
import { InputError } from './errors.ts';
import { formatPath, parametersOf } from './parameters.ts';
import { nearestName } from './suggest.ts';
import { fromSi, toSi } from './units.ts';
import { z } from './zod.ts';

export const DESIGN_FILE_VERSION = 1;
export const MAX_LAYERS = 32;
export const MAX_NAME_LENGTH = 500;

/** An object that refuses unknown keys, so that a typo cannot become a default. */
function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const explain = (key: string): string =>
    `has an unknown key "${key.slice(0, 100)}": did you mean "${nearestName(key, Object.keys(shape))}"?`;
  const known = ` Its keys are ${Object.keys(shape).join(', ')}`;
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.slice(0, 5).map(explain).join(' It ') + known
        : undefined,
  });
}

const lengthOrOpen = z.union([z.number(), z.literal('open')]);
const name = z.string().max(MAX_NAME_LENGTH, `must be at most ${MAX_NAME_LENGTH} characters long`);
const tolerance = z.number().min(0, 'must be at least 0').optional();

/** The shape of a design file (docs/design-file.md). `checkDesign` judges its values. */
export const designFileSchema = section({
  version: z.literal(DESIGN_FILE_VERSION),
  name: name.optional(),
  patch: section({
    radius_mm: z.number(),
    copper_um: z.number().optional(),
    conductivity_s_per_m: z.number().optional(),
  }),
  substrate: section({
    material: name.optional(),
    eps_r: z.number(),
    tan_delta: z.number(),
    thickness_mm: z.number(),
    radius_mm: z.number().optional(),
    tcdk_ppm_per_c: z
      .number()
      .min(-1e4, 'must be at least -10000')
      .max(1e4, 'must be at most 10000')
      .optional(),
  }),
  feed: section({ offset_mm: z.number(), pin_diameter_mm: z.number() }),
  layers: z
    .array(
      section({ name: name.optional(), thickness_mm: z.number(), eps_r: z.number(), tan_delta: z.number() }),
    )
    .max(MAX_LAYERS, `must hold at most ${MAX_LAYERS} layers`)
    .optional(),
  housing: section({ gap_mm: lengthOrOpen, standoff_mm: lengthOrOpen.optional() }),
  tolerances: section({
    eps_r: tolerance,
    tan_delta: tolerance,
    thickness_mm: tolerance,
    radius_mm: tolerance,
    feed_offset_mm: tolerance,
    gap_mm: tolerance,
    temperature_c: tolerance,
  }).optional(),
});

export type DesignFile = z.infer<typeof designFileSchema>;

function explainIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  const given = (typeof issue.input === 'number' ? String(issue.input) : JSON.stringify(issue.input)).slice(
    0,
    60,
  );
  if (issue.code === 'invalid_union') return `must be a number of millimetres or "open", not ${given}`;
  if (issue.code === 'invalid_value') return `must be ${issue.values.join(' or ')}, not ${given}`;
  if (issue.code !== 'invalid_type') return undefined;
  const expected = { object: 'an object in { }', array: 'a list in [ ]', string: 'text in quotes' }[
    String(issue.expected)
  ];
  const hint =
    typeof issue.input === 'string' && !expected ? ' (without quotes, in the unit that its key names)' : '';
  return `must be ${expected ?? 'a number'}${hint}, not ${given}`;
}

/** Checks parsed JSON for shape and for sense; throws an InputError that names every wrong field. */
export function checkDesignFile(json: unknown): DesignFile {
  const version = z.object({ version: z.number() }).safeParse(json).data?.version ?? 0;
  if (version > DESIGN_FILE_VERSION) {
    throw new InputError(
      `version ${version} is from a newer Roundel; this one reads version ${DESIGN_FILE_VERSION}`,
    );
  }
  const { data, error } = designFileSchema.safeParse(json, { error: explainIssue });
  if (error) {
    const lines = error.issues
      .slice(0, 10)
      .map(({ path, message }) => `${formatPath(path) || 'the design'} ${message}`);
    throw new InputError(lines.join('\n'));
  }
  checkDesign(toDesign(data));
  return data;
}

const metres = (value: number | 'open'): number => (value === 'open' ? Infinity : toSi(value, 'mm'));

/** The file's numbers in SI, with defaults filled in. Not checked. */
export function toDesign({ patch, substrate, feed, layers = [], housing }: DesignFile): Design {
  return {
    radius: metres(patch.radius_mm),
    copper: toSi(patch.copper_um ?? 0, 'µm'),
    conductivity: patch.conductivity_s_per_m ?? COPPER_CONDUCTIVITY,
    epsR: substrate.eps_r,
    tanDelta: substrate.tan_delta,
    thickness: metres(substrate.thickness_mm),
    boardRadius: metres(substrate.radius_mm ?? Infinity),
    feedOffset: metres(feed.offset_mm),
    pinDiameter: metres(feed.pin_diameter_mm),
    layers: layers.map((layer) => ({
      thickness: metres(layer.thickness_mm),
      epsR: layer.eps_r,
      tanDelta: layer.tan_delta,
    })),
    gap: metres(housing.gap_mm),
    standoff: metres(housing.standoff_mm ?? 0),
  };
}

/** A copy of `file` holding the numbers of `design`, which has the same layers. Names and tolerances stay. */
export function updateDesignFile(file: DesignFile, design: Design): DesignFile {
  type Node = Record<string | number, unknown>;
  const before = toDesign(file);
  const updated = JSON.parse(JSON.stringify(file)) as DesignFile;
  for (const { get, path, unit, unbounded } of parametersOf(before)) {
    const value = get(design);
    if (value === get(before)) continue;
    const parent = path.slice(0, -1).reduce<Node>((node, part) => node[part] as Node, updated);
    const key = path[path.length - 1];
    if (value === Infinity && unbounded === 'wide') Reflect.deleteProperty(parent, key);
    else parent[key] = value === Infinity ? 'open' : fromSi(value, unit);
  }
  return updated;
}
