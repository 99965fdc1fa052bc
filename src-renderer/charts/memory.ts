import { z } from '../../src-shared/design/zod.ts';
import { app } from '../state/app.svelte.ts';
import type { Setting } from '../state/settings.svelte.ts';
import type { AxisName } from './figure.ts';
import type { ScaleSetting } from './scale.ts';

const scaleSchema = z.object({
  min: z.number().optional(),
  max: z.number().optional(),
  log: z.boolean().optional(),
});

/** Kept across restarts, and apart for each design: a zoom on 2.4 GHz would show nothing of a 5.8 GHz antenna. */
export const remembered = <Value>(
  chart: () => string,
  part: string,
  schema: z.ZodType<Value>,
  fallback: Value,
): Setting<Value> => app.settings.setting(() => `chart/${app.designId}/${chart()}/${part}`, schema, fallback);

/** What the user has set on one axis of a chart, or on the horizontal axis of a link. */
export const rememberedScale = (chart: () => string, axis: AxisName): Setting<ScaleSetting> =>
  remembered(chart, axis, scaleSchema, {});
