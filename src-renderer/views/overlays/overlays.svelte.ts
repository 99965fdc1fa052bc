import { designFileSchema, toDesign } from '../../../src-shared/design/design-file.ts';
import { z } from '../../../src-shared/design/zod.ts';
import type { Measurement } from '../../../src-shared/project/project.ts';
import { MODELS, resolveModel } from '../../../src-shared/walls/wall.ts';
import { remembered } from '../../charts/memory.ts';
import type { Colour } from '../../charts/types.ts';
import { app } from '../../state/app.svelte.ts';
import { designName } from '../../state/workspace.svelte.ts';
import { differences, MODEL_COLOURS, overlayColour, type Solvable, type Subject } from './subject.ts';

const pinsSchema = z.array(z.object({ number: z.number(), design: designFileSchema, model: z.enum(MODELS) }));

/** More measured traces than this are drawn only when the user picks them. */
const TRACES_SHOWN_UNASKED = 5;

/** Something that the user can lay over the charts. */
export interface Choice {
  readonly id: string;
  readonly label: string;
  readonly group: 'Measurements' | 'Other designs' | 'Revisions';
  readonly solvable?: Solvable;
}

export interface ShownMeasurement extends Measurement {
  readonly colour: Colour;
}

/**
 * What is drawn beside the open design, kept for each design across restarts. A pin keeps the design and not its
 * curve, so that it shows on every chart and over any range.
 */
class Overlays {
  readonly #pins = remembered(() => 'overlays', 'pins', pinsSchema, []);
  readonly #chosen = remembered(() => 'overlays', 'chosen', z.record(z.string(), z.boolean()), {});
  readonly #measurements = $derived(app.project.measurements);

  readonly current: Subject = $derived({
    key: app.designId,
    label: app.model,
    design: app.solveInput.design,
    model: app.model,
    colour: MODEL_COLOURS[app.model],
    style: 'line',
  });

  readonly choices: Choice[] = $derived([
    ...this.#measurements
      .filter(({ data }) => data.kind !== 'no-reflection')
      .map(({ id, fileName }): Choice => ({ id, label: fileName, group: 'Measurements' })),
    ...app.project.designs
      .filter(({ id }) => id !== app.designId)
      .map(({ id, file, model }): Choice => {
        const solvable = { design: file, model: resolveModel(toDesign(file), model) };
        return { id, label: designName({ file }), group: 'Other designs', solvable };
      }),
    ...app.stored.revisions.map(({ id, name, file }): Choice => {
      const solvable = { design: file, model: resolveModel(toDesign(file), app.modelChoice) };
      return { id, label: name, group: 'Revisions', solvable };
    }),
  ]);

  /** The measurements of the open design, and those of none, unless the user has switched them off. */
  readonly #own = $derived(
    this.#measurements.filter(
      ({ designId, data }) => data.kind !== 'no-reflection' && (designId ?? app.designId) === app.designId,
    ),
  );

  readonly #shownUnasked = $derived([
    ...this.#own.filter(({ data }) => data.kind === 'table'),
    ...this.#own.filter(({ data }) => data.kind === 'trace').slice(-TRACES_SHOWN_UNASKED),
  ]);

  /** Those whose traces are drawn. */
  readonly measurements: ShownMeasurement[] = $derived(
    this.#measurements
      .filter(({ id }) => this.isShown(id))
      .map((measurement, index) => ({ ...measurement, colour: overlayColour(index) })),
  );

  /** Those that give points on the gap sweep, where there is room for all of the design's own. */
  readonly measuredPoints: Measurement[] = $derived(
    this.#measurements.filter((each) => this.#chosen.value[each.id] ?? this.#own.includes(each)),
  );

  /** Pins, other designs and revisions. */
  readonly others: Subject[] = $derived.by(() => {
    const pins = this.#pins.value.map(({ number, ...pin }) => ({
      ...pin,
      key: `${app.designId} pin ${number}`,
      label: `Pin ${number}: ${differences(pin, this.current, app.lengthUnit) || 'as now'}`,
      onremove: () => (this.#pins.value = this.#pins.value.filter((other) => other.number !== number)),
    }));
    const designs = this.choices.flatMap(({ id, label, solvable }) =>
      solvable && this.isShown(id)
        ? [
            {
              ...solvable,
              key: id,
              label: `${label} (${solvable.model})`,
              onremove: () => this.show(id, false),
            },
          ]
        : [],
    );
    return [...designs, ...pins].map((subject, index) => ({
      ...subject,
      colour: overlayColour(this.measurements.length + index),
      style: 'dashed',
    }));
  });

  get pinCount(): number {
    return this.#pins.value.length;
  }

  isShown(id: string): boolean {
    return this.#chosen.value[id] ?? this.#shownUnasked.some((measurement) => measurement.id === id);
  }

  show(id: string, shown: boolean): void {
    this.#chosen.value = { ...this.#chosen.value, [id]: shown };
  }

  readonly pin = (): void => {
    const { design, model } = this.current;
    const number = Math.max(0, ...this.#pins.value.map((pin) => pin.number)) + 1;
    this.#pins.value = [...this.#pins.value, { number, design, model }];
  };

  clearPins(): void {
    this.#pins.value = [];
  }
}

export const overlays = new Overlays();
