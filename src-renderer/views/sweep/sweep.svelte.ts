import { toDesign, updateDesignFile } from '../../../src-shared/design/design-file.ts';
import { PARAMETERS, type Parameter } from '../../../src-shared/design/parameters.ts';
import { MODELS, resolveModel } from '../../../src-shared/walls/wall.ts';
import { rememberedScale } from '../../charts/memory.ts';
import type { Series } from '../../charts/types.ts';
import { app } from '../../state/app.svelte.ts';
import { JobSet, type JobRequest } from '../overlays/job-set.svelte.ts';
import { overlays } from '../overlays/overlays.svelte.ts';
import { MODEL_COLOURS, overlayColour, withDistinctLabels, type Subject } from '../overlays/subject.ts';
import type { MeasuredPoints } from '../overlays/measured-points.svelte.ts';
import { automaticRange, isPossible, sweptRange, sweptValues } from './range.ts';
import type { SweepResult } from './results.ts';
import { formulaSamples, modelSamples, seriesThrough } from './series.ts';

const POINTS = { cavity: 161, spectral: 121, fem: 31 };

export interface SweepSettings {
  /** Scales and markers are kept under this name. */
  readonly name: string;
  readonly parameter: Parameter;
  readonly result: SweepResult;
  readonly measured: MeasuredPoints;
  /** Adds `fem` where it is not the model in use. */
  readonly withFem?: boolean;
  /** How far a gap is swept until the user sets the scale. */
  readonly wavelengths?: number;
}

/** One result over one parameter, by each model and for each overlay, solved over the range in sight. */
export class Sweep {
  readonly #settings: () => SweepSettings;
  readonly settings = $derived.by(() => this.#settings());
  readonly parameter = $derived(this.settings.parameter);
  readonly result = $derived(this.settings.result);
  readonly link = $derived(`${this.settings.name}/${this.parameter.name}`);
  readonly #scale = rememberedScale(() => this.link, 'x');
  readonly #overGap = $derived(this.parameter === PARAMETERS.gap);

  readonly #pointSets = $derived(
    this.#overGap ? this.settings.measured.sets.filter(({ meaning }) => meaning === this.result.meaning) : [],
  );
  readonly #measuredGaps = $derived(this.#pointSets.flatMap(({ points }) => points.map(({ gap }) => gap)));

  readonly automatic = $derived(
    automaticRange(app.design, this.parameter, app.unitOf(this.parameter), {
      wavelengths: this.settings.wavelengths,
      include: this.#measuredGaps,
    }),
  );
  readonly #range = $derived(sweptRange(this.automatic, this.#scale.value, this.parameter));

  /** The model in use. Where that is `auto`, a sweep of what only `fem` sees takes `fem`. */
  readonly model = $derived(
    resolveModel(this.parameter.set(app.design, this.automatic.max), app.modelChoice),
  );

  readonly #subjects: Subject[] = $derived([
    ...[
      this.model,
      ...MODELS.filter((model) => model !== this.model && (model !== 'fem' || this.settings.withFem)),
    ].map((model): Subject => ({
      ...overlays.current,
      key: `${app.designId} ${model}`,
      label: model,
      model,
      colour: MODEL_COLOURS[model],
      style: 'line',
    })),
    ...overlays.others.filter(
      ({ design }) => this.parameter.path[0] !== 'layers' || design.layers?.[Number(this.parameter.path[1])],
    ),
  ]);

  readonly jobs = new JobSet('parameterSweep', () =>
    this.#subjects.flatMap((subject) => this.#requests(subject)),
  );
  readonly #solved = $derived(
    this.#subjects.map((subject) => ({ subject, ...this.jobs.get(this.#keyOf(subject)) })),
  );

  readonly series: Series[] = $derived.by(() => {
    const { result, parameter } = this;
    const range = this.#range ?? this.automatic;
    const paper = this.#solved.find(({ subject }) => subject.key === `${app.designId} cavity`);
    const formula = { label: 'formula', colour: 'muted', style: 'dashed', stale: paper?.stale } as const;
    return withDistinctLabels([
      ...this.#solved.flatMap(({ subject: { label, colour, style, onremove, design }, value, stale }) =>
        seriesThrough(
          modelSamples(value?.rows ?? [], result, toDesign(design), parameter),
          { label, colour, style, onremove, stale },
          range,
        ),
      ),
      ...seriesThrough(formulaSamples(paper?.value?.rows ?? [], result), formula, range),
      ...this.#pointSets.flatMap(({ label, points }, index) =>
        seriesThrough(
          points.map(({ gap, frequency }) => ({ x: gap, y: frequency })),
          { label, style: 'points', colour: overlayColour(index) },
          range,
        ),
      ),
    ]);
  });

  /** The values at which a plate mode cuts on at the resonance of the model in use, once that is solved. */
  readonly cutOns = $derived(this.#solved.find(({ value }) => value)?.value?.cutOns ?? []);
  readonly solving = $derived(
    this.#range !== undefined && this.#solved.some(({ value, error }) => !value && !error),
  );
  readonly progress = $derived.by(() => {
    const fractions = this.#solved.flatMap(({ progress }) => progress ?? []);
    return fractions.length > 0 ? Math.min(...fractions) : undefined;
  });
  readonly errors = $derived(
    this.#solved.flatMap(({ subject, error }) => (error ? [`${subject.label}: ${error}`] : [])),
  );

  /** All warnings of the model in use, and where an overlay's model is blind to a part of its design. */
  readonly warnings: string[] = $derived([
    ...(this.#solved[0].value?.warnings.map(({ message }) => message) ?? []),
    ...(this.#overGap && this.result.meaning ? this.settings.measured.remarks : []),
    ...this.#solved
      .filter(({ subject }) => overlays.others.includes(subject))
      .flatMap(({ subject, value }) =>
        (value?.warnings ?? [])
          .filter(({ code }) => code === 'ignored')
          .map(({ message }) => `“${subject.label}”. ${message}`),
      ),
  ]);

  constructor(settings: () => SweepSettings) {
    this.#settings = settings;
  }

  /** Rows of another parameter, or without the impedance, must not stand in while new ones are solved. */
  #keyOf({ key }: Subject): string {
    return `${key} ${this.parameter.name} ${this.result.needsImpedance ?? false}`;
  }

  #requests(subject: Subject): JobRequest<'parameterSweep'>[] {
    const { parameter, automatic } = this;
    const { model } = subject;
    const range = this.#range;
    if (!range) return [];
    const own = toDesign(subject.design);
    // With the swept parameter set aside, moving it starts no new sweep.
    const base = isPossible(own, parameter, automatic.max) ? parameter.set(own, automatic.max) : own;
    const spacing = this.#scale.value.log ? 'log' : this.#overGap ? 'gap' : 'even';
    const withOpen =
      this.#overGap && model !== 'cavity' && [own.gap, ...this.#measuredGaps].includes(Infinity);
    const input = {
      design: updateDesignFile(subject.design, base),
      model,
      parameter: parameter.name,
      values: [...sweptValues(range, POINTS[model], spacing), ...(withOpen ? [Infinity] : [])],
      portImpedance: app.target.portImpedance,
      only: this.result.needsImpedance ? undefined : ('resonance' as const),
      lengthUnit: app.lengthUnit,
    };
    return [{ key: this.#keyOf(subject), input, lane: 'background', slow: model === 'fem' }];
  }
}
