import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { idealFrequency } from '../../../src-shared/antenna/ideal-modes.ts';
import { toDesign, updateDesignFile } from '../../../src-shared/design/design-file.ts';
import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import { formatFrequency, formatQuantity, type Band } from '../../../src-shared/design/units.ts';
import { gapOf } from '../../../src-shared/measurement/types.ts';
import { changedSinceMeasured } from '../../../src-shared/studies/calibration/changed-since.ts';
import { rememberedScale } from '../../charts/memory.ts';
import type { LineStyle, Trace } from '../../charts/types.ts';
import { headline } from '../../headline/headline.svelte.ts';
import { app } from '../../state/app.svelte.ts';
import { JobSet, type JobRequest } from '../overlays/job-set.svelte.ts';
import { MeasuredPoints } from '../overlays/measured-points.svelte.ts';
import { overlays } from '../overlays/overlays.svelte.ts';
import { withDistinctLabels, type Subject } from '../overlays/subject.ts';
import { measuredCurves, predictedCurves, type Curves } from './curves.ts';
import { automaticSpan, bandRound, overlaps, shownSpan, within } from './span.ts';

const POINTS = 301;
/** Where a design has no resonance, this much either side of f⁽⁰⁾ is shown. */
const BLIND_REACH = 0.3;

export interface ResponseTrace extends Trace {
  readonly style: LineStyle;
  readonly curves: Curves;
}

/** All that the response charts draw: the open design, its overlays, and each measurement with its prediction. */
export class ResponseTraces {
  /** The charts share their markers and their horizontal scale under this name. */
  readonly link: string;
  readonly measuredPoints = new MeasuredPoints();
  readonly #alternatives: () => readonly Subject[];
  readonly #scale = rememberedScale(() => this.link, 'x');
  readonly #port = $derived(app.target.portImpedance);
  #last: { design: string; span: Band } | undefined;

  readonly #measured = $derived(
    overlays.measurements.flatMap(({ id, fileName, colour, data, conditions }) => {
      if (data.kind !== 'trace') return [];
      const curves = measuredCurves(data, conditions.plane, this.#port);
      return [
        { id, fileName, colour, curves, gap: gapOf(conditions), moved: conditions.plane !== undefined },
      ];
    }),
  );

  /** A trace taken at another gap is compared with the open design at that gap. */
  readonly #atMeasuredGaps = $derived(
    this.#measured
      .filter(({ gap }, index, all) => all.findIndex((other) => other.gap === gap) === index)
      .flatMap(({ id, gap, colour }): Subject[] => {
        if (gap === null || gap === app.design.gap) return [];
        const design = updateDesignFile(overlays.current.design, { ...app.design, gap });
        const place =
          gap === Infinity ? ', open' : ` at ${formatParameter(PARAMETERS.gap, gap, app.lengthUnit)}`;
        const { key, model } = overlays.current;
        return [{ key: `${key} ${id}`, label: model + place, design, model, colour, style: 'dotted' }];
      }),
  );

  readonly #overlaid = $derived.by(() => [
    ...this.#alternatives(),
    ...overlays.others,
    ...this.#atMeasuredGaps,
  ]);
  readonly #subjects = $derived([overlays.current, ...this.#overlaid]);
  readonly #analyses = new JobSet('analyze', () => this.#overlaid.map((subject) => this.#request(subject)));

  readonly #automatic = $derived.by(() => {
    const { value, error } = headline;
    if (!value && !error) return undefined;
    const ideal = idealFrequency(app.design);
    const blind = { low: ideal * (1 - BLIND_REACH), high: ideal * (1 + BLIND_REACH) };
    const others = this.#overlaid.flatMap(({ key }) => this.#analyses.get(key).value ?? []);
    const dips = this.measuredPoints.all
      .filter(({ fileName }) => this.#measured.some((trace) => trace.fileName === fileName))
      .map(({ frequency }) => frequency);
    const span = automaticSpan(
      [value && !error ? bandRound(value.analysis) : blind, ...others.map(bandRound)],
      [...(app.target.band ? [app.target.band] : []), ...dips.map((dip) => ({ low: dip, high: dip }))],
      this.#last?.design === app.designId ? this.#last.span : undefined,
    );
    this.#last = { design: app.designId, span };
    return span;
  });

  /** The frequencies in sight. Zooming and panning solve them afresh. */
  readonly span = $derived(this.#automatic && shownSpan(this.#automatic, this.#scale.value));

  readonly #responses = new JobSet('response', () =>
    this.#subjects.flatMap((subject) => {
      const band = this.span && within(this.span, this.#rangeOf(subject));
      const request = this.#request(subject);
      return band ? [{ ...request, input: { ...request.input, band, points: POINTS } }] : [];
    }),
  );

  readonly own = $derived(this.#responses.get(app.designId));

  readonly all: ResponseTrace[] = $derived(
    withDistinctLabels([
      ...this.#subjects.flatMap(({ key, label, colour, style, onremove }) => {
        const { value, stale } = this.#responses.get(key);
        return value
          ? [{ label, colour, style, onremove, stale, curves: predictedCurves(value, this.#port) }]
          : [];
      }),
      ...this.#measured.map(({ id, fileName, colour, curves }) => ({
        label:
          fileName +
          (curves.reference === this.#port ? '' : ` (in ${formatQuantity(curves.reference, 'Ω')})`),
        colour,
        style: 'thin' as const,
        onremove: () => overlays.show(id, false),
        curves,
      })),
    ]),
  );

  /** What the charts cannot show, and why. */
  readonly warnings: string[] = $derived.by(() => {
    const { span } = this;
    if (!span) return [];
    const range = this.#rangeOf(overlays.current);
    const said = headline.value?.warnings ?? [];
    const { band } = app.target;
    const unseen = this.#measured.filter(
      ({ curves: { frequencies } }) =>
        !overlaps(span, { low: frequencies[0], high: frequencies[frequencies.length - 1] }),
    );
    const isAutomatic = this.#scale.value.min === undefined && this.#scale.value.max === undefined;
    return [
      // Those on the resonance itself already stand beside the headline numbers.
      ...(this.own.value?.warnings ?? [])
        .filter(({ code }) => !said.some((warning) => warning.code === code))
        .map(({ message }) => message),
      ...(span.high > range.high || span.high <= range.low
        ? [
            `This patch is solved from ${formatFrequency(range.low, 3)} to ${formatFrequency(range.high, 3)} only.`,
          ]
        : []),
      ...changedSinceMeasured(
        app.stored,
        overlays.measurements.filter(({ data }) => data.kind === 'trace'),
        app.lengthUnit,
      ).map(({ message }) => message),
      ...this.#overlaid.flatMap(({ key, label }) => {
        const { error } = this.#responses.get(key);
        return error ? [`“${label}” could not be solved. ${error}`] : [];
      }),
      ...(isAutomatic && band && !overlaps(span, band)
        ? ['The target band lies far outside these frequencies.']
        : []),
      ...(isAutomatic ? unseen.map(({ fileName }) => `“${fileName}” lies outside these frequencies.`) : []),
    ];
  });

  /** What to know before reading a measured phase. */
  readonly phaseRemarks: string[] = $derived(
    [
      [this.#measured.filter(({ curves }) => !curves.s11), 'no phase, so no impedance to draw.'] as const,
      [
        this.#measured.filter(({ curves, moved }) => curves.s11 && !moved),
        'drawn as measured, with any cable. Move the reference plane under Measurements to compare impedances.',
      ] as const,
    ].flatMap(([traces, remark]) =>
      traces.length > 0 ? [`${traces.map(({ fileName }) => `“${fileName}”`).join(', ')}: ${remark}`] : [],
    ),
  );

  /** `alternatives` are drawn next to the open design, before any overlay. */
  constructor(link: string, alternatives: () => readonly Subject[] = () => []) {
    this.link = link;
    this.#alternatives = alternatives;
  }

  retry(): void {
    this.#analyses.retry();
    this.#responses.retry();
  }

  #rangeOf({ design, model }: Subject): Band {
    return new Antenna(toDesign(design), { model }).frequencyRange;
  }

  /** Overlays keep out of the lane in which the open design follows the slider. */
  #request({ key, design, model }: Subject): JobRequest<'analyze'> {
    const input = { design, model, portImpedance: this.#port };
    return key === app.designId
      ? { key, input, lane: 'live' }
      : { key, input, lane: 'background', slow: model === 'fem' };
  }
}
