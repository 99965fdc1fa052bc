import { withMinusSign } from '../../../src-shared/design/units.ts';

/** A linear scale whose ends are round numbers. */
export interface Axis {
  readonly title: string;
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly { readonly value: number; readonly text: string }[];
}

/** An axis with up to about `count` round ticks; `widen` moves its ends out to the next ones. */
export function axis(title: string, values: readonly number[], count: number, widen = true): Axis {
  const finite = values.filter(Number.isFinite);
  const [low, high] = [Math.min, Math.max].map((pick) => finite.reduce((a, b) => pick(a, b)));
  const pad = high > low ? 0 : Math.abs(low) * 1e-3 || 1;
  const rough = (high - low + 2 * pad) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const min = widen ? Math.floor((low - pad) / step + 1e-9) * step : low - pad;
  const max = widen ? Math.ceil((high + pad) / step - 1e-9) * step : high + pad;
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const ticks = [];
  for (let i = Math.ceil(min / step - 1e-9); i <= max / step + 1e-9; i++) {
    ticks.push({ value: i * step, text: withMinusSign((i * step + 0).toFixed(decimals)) });
  }
  return { title, min, max, ticks };
}
