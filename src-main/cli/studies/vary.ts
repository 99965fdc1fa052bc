import { toDesign, type DesignFile } from '../../../src-shared/design/design-file.ts';
import { attempt, InputError, type Warning } from '../../../src-shared/design/errors.ts';
import { findParameter } from '../../../src-shared/design/parameters.ts';
import { parseQuantity } from '../../../src-shared/design/units.ts';
import {
  defaultLimit,
  findVaried,
  SAVED_TOLERANCES,
  savedLimit,
  spreadsOf,
  TEMPERATURE,
  whyFixed,
  type Spread,
} from '../../../src-shared/studies/yield/spreads.ts';

/** Reads NAME=LIMIT, where the limit may be a percentage of the design's value. */
function parseSpread(file: DesignFile, text: string): Spread {
  const parts = text.split('=');
  if (parts.length !== 2) throw new InputError('write NAME=LIMIT, such as eps_r=0.04 or gap=0.5mm');
  const design = toDesign(file);
  const varied = findVaried(design, parts[0]);
  const typed = parts[1].trim().replace(/^(±|\+\/?-)/, '');
  const isShare = typed.endsWith('%') && varied !== TEMPERATURE;
  const amount = isShare
    ? parseQuantity(typed.slice(0, -1), 'number') / 100
    : parseQuantity(typed, varied.quantity);
  if (amount < 0) throw new InputError('a tolerance must not be negative');
  if (amount === 0) return { name: varied.name, limit: 0 };
  const why = whyFixed(file, varied);
  if (why) throw new InputError(`${varied.name} cannot vary: ${why}`);
  const limit = isShare ? amount * findParameter(design, varied.name).get(design) : amount;
  if (limit === 0) throw new InputError(`${varied.name} is 0, so give its tolerance as an amount`);
  return { name: varied.name, limit };
}

/** Without --vary, the window's tolerances: the saved ones, and defaults for the rest. */
function savedOrDefault(file: DesignFile): { spreads: Spread[]; warnings: Warning[] } {
  const { spreads, warnings } = spreadsOf(file, (varied) => defaultLimit(file, varied));
  const assumed = SAVED_TOLERANCES.filter(
    (varied) => savedLimit(file, varied) === undefined && defaultLimit(file, varied) > 0,
  );
  if (assumed.length === 0) return { spreads, warnings };
  const message = `Typical tolerances are assumed for ${assumed.map(({ name }) => name).join(', ')}. Give your own with --vary, or save them in the design.`;
  return { spreads, warnings: [{ code: 'default-tolerances', message }, ...warnings] };
}

/** The tolerances of a study: those of --vary, and the design's saved ones that it does not name. */
export function chooseSpreads(
  file: DesignFile,
  vary: readonly string[] = [],
): { spreads: Spread[]; warnings: Warning[] } {
  if (vary.length === 0) return savedOrDefault(file);
  const given = new Map<string, Spread>();
  for (const text of vary) {
    const { result: spread, reason } = attempt(() => parseSpread(file, text));
    if (!spread) throw new InputError(`--vary ${text.slice(0, 100)}: ${reason}`);
    if (given.has(spread.name)) throw new InputError(`--vary names ${spread.name} twice`);
    given.set(spread.name, spread);
  }
  const { spreads, warnings } = spreadsOf(file);
  const all = [...spreads.filter(({ name }) => !given.has(name)), ...given.values()];
  return { spreads: all.filter(({ limit }) => limit > 0), warnings };
}
