import { idealFrequency } from '../../../src-shared/antenna/ideal-modes.ts';
import { formatQuantity, type Hertz, type Metres } from '../../../src-shared/design/units.ts';
import { gapOf, type FrequencyMeaning } from '../../../src-shared/measurement/types.ts';
import { app } from '../../state/app.svelte.ts';
import { measuredTrace } from '../overlays/measured.svelte.ts';
import { overlays } from '../overlays/overlays.svelte.ts';

export interface PointSet {
  readonly label: string;
  readonly meaning: FrequencyMeaning;
  /** A gap of `Infinity` is open. */
  readonly points: readonly { readonly gap: Metres; readonly frequency: Hertz }[];
}

/** Measured frequencies against the gap: each table, and the fitted dips of the traces. */
export class MeasuredPoints {
  readonly #port = $derived(app.target.portImpedance);

  readonly #traces = $derived(
    overlays.measuredPoints.flatMap(({ fileName, data, conditions }) =>
      data.kind === 'trace'
        ? [{ fileName, gap: gapOf(conditions), measured: measuredTrace(data, conditions.plane, this.#port) }]
        : [],
    ),
  );

  /** The fringing field puts TM11 a few percent below f⁽⁰⁾; any other mode is over half as high again. */
  readonly #expected = $derived(0.97 * idealFrequency(app.design));

  readonly #dips = $derived(
    this.#traces.map(({ fileName, gap, measured }) => {
      const leftOut = (why: string) => ({ remark: `“${fileName}” gives no point: ${why}.` }) as const;
      if (gap === null) return leftOut('its gap is not set');
      if (measured.trace.reference !== this.#port)
        return leftOut(`without a phase it cannot be referred to ${formatQuantity(this.#port, 'Ω')}`);
      const frequency = measured.dipNear(this.#expected);
      if (frequency === null) return leftOut('no resonance could be fitted to it');
      return frequency === undefined ? {} : { point: { gap, frequency } };
    }) as { point?: PointSet['points'][number]; remark?: string }[],
  );

  readonly sets: PointSet[] = $derived(
    [
      {
        label: 'Dips of the traces',
        meaning: 'dip' as const,
        points: this.#dips.flatMap(({ point }) => point ?? []),
      },
      ...overlays.measuredPoints.flatMap(({ fileName, data }) => {
        if (data.kind !== 'table') return [];
        const points = Array.from(data.gaps, (gap, i) => ({ gap, frequency: data.frequencies[i] }));
        return [{ label: fileName, meaning: data.meaning, points }];
      }),
    ].filter(({ points }) => points.length > 0),
  );

  readonly meanings = $derived(this.sets.map(({ meaning }) => meaning));
  readonly remarks = $derived(this.#dips.flatMap(({ remark }) => remark ?? []));
}
