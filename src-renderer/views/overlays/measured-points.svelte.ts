import { untrack } from 'svelte';
import { idealFrequency } from '../../../src-shared/antenna/ideal-modes.ts';
import { formatQuantity } from '../../../src-shared/design/units.ts';
import type { FrequencyMeaning } from '../../../src-shared/measurement/types.ts';
import { changedSinceMeasured } from '../../../src-shared/studies/calibration/changed-since.ts';
import type { MeasuredPoint } from '../../../src-shared/studies/calibration/sources.ts';
import { app } from '../../state/app.svelte.ts';
import { LiveJob } from '../../state/live-job.svelte.ts';
import { overlays } from './overlays.svelte.ts';

/** The design only tells which dip of a trace is meant, so they are found again once it has moved this far. */
const RETUNING = 0.02;

export interface PointSet {
  readonly label: string;
  readonly meaning: FrequencyMeaning;
  readonly points: readonly MeasuredPoint[];
}

/** Measured frequencies against the gap: the rows of each table, and the fitted dips of the traces. */
export class MeasuredPoints {
  readonly #port = $derived(app.target.portImpedance);
  readonly #tuning = $derived(Math.round(Math.log(idealFrequency(app.design)) / RETUNING));

  readonly #job = new LiveJob(
    'compareMeasurements',
    () => {
      const [sources] = [overlays.measuredPoints, this.#tuning];
      const design = untrack(() => app.solveInput.design);
      return sources.length > 0 ? { design, sources, models: [], portImpedance: this.#port } : undefined;
    },
    'background',
  );

  readonly #sources = $derived(this.#job.input?.sources ?? []);
  readonly all = $derived(this.#job.value?.points ?? []);

  readonly #dips = $derived(this.all.filter(({ source }) => this.#sources[source].data.kind === 'trace'));

  readonly sets: PointSet[] = $derived(
    [
      {
        label: 'Dips of the traces',
        meaning: 'dip' as const,
        points: this.#dips.filter((dip) => !this.#whyNot(dip)),
      },
      ...this.#sources.flatMap(({ fileName: label, data }, index) =>
        data.kind === 'table'
          ? [{ label, meaning: data.meaning, points: this.all.filter(({ source }) => source === index) }]
          : [],
      ),
    ].filter(({ points }) => points.length > 0),
  );

  readonly meanings = $derived(this.sets.map(({ meaning }) => meaning));

  /** Why a measurement gives no point, a rough one, or one of another board. */
  readonly remarks: string[] = $derived([
    ...(this.#job.error ? [`The measured points could not be found. ${this.#job.error}`] : []),
    ...(this.#job.value?.warnings ?? [])
      .filter(({ code }) => code !== 'gap-assumed')
      .map(({ message }) => message),
    ...changedSinceMeasured(app.stored, overlays.measuredPoints, app.lengthUnit).map(
      ({ message }) => message,
    ),
    ...this.#dips.flatMap((dip) => {
      const reason = this.#whyNot(dip);
      return reason ? [`“${dip.fileName}” is left out: ${reason}.`] : [];
    }),
  ]);

  #whyNot({ source, reference }: MeasuredPoint): string | undefined {
    if (this.#sources[source].conditions.gap_mm === null) return 'its gap is not set';
    if (reference === this.#port) return undefined;
    return `its dip was seen in ${formatQuantity(reference, 'Ω')}, not in the port’s impedance`;
  }
}
