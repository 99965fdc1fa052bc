import { toDesign, updateDesignFile } from '../../../src-shared/design/design-file.ts';
import { z } from '../../../src-shared/design/zod.ts';
import type { Measurement } from '../../../src-shared/project/project.ts';
import type { Calibration } from '../../../src-shared/studies/calibration/calibrate.ts';
import { FIT_NAMES, usualFit, type FitName } from '../../../src-shared/studies/calibration/unknowns.ts';
import { api } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';
import { LongJob } from '../../state/long-job.svelte.ts';
import { count } from '../../ui/format.ts';

export interface Result extends Calibration {
  readonly designId: string;
  /** One for each of the record's sources. */
  readonly measurementIds: readonly string[];
  /** What it was fitted from: the design, and everything else. */
  readonly design: string;
  readonly request: string;
}

const isOwn = ({ designId }: Measurement): boolean => designId === null || designId === app.designId;

/** What the user has chosen to fit, and the last fit. It outlives the view. */
class CalibrationState {
  readonly job = new LongJob();
  readonly page = app.settings.setting('calibration/page', z.enum(['calibrate', 'compare']), 'calibrate');
  /** Ticks that differ from the default, by the measurement's id. */
  readonly #ticks = app.settings.setting(
    () => `calibration/ticks/${app.designId}`,
    z.record(z.string(), z.boolean()),
    {},
  );
  readonly #fit = app.settings.setting(
    () => `calibration/fit/${app.designId}`,
    z.array(z.enum(FIT_NAMES)).optional(),
    undefined,
  );
  #result = $state.raw<Result>();
  #applying = $state(false);

  readonly #measurements = $derived(app.project.measurements);
  readonly usable = $derived(this.#measurements.filter(({ data }) => data.kind !== 'no-reflection'));
  readonly chosen = $derived(this.usable.filter((each) => this.#ticks.value[each.id] ?? isOwn(each)));
  /** Those left out of a fit are its test, so they are compared too. */
  readonly compared = $derived(this.usable.filter((each) => isOwn(each) || this.chosen.includes(each)));
  readonly fit = $derived(this.#fit.value ?? usualFit(this.chosen.some(({ data }) => data.kind === 'trace')));

  /** Only its numbers: a name or a tolerance has no part in a fit. */
  readonly #design = $derived(JSON.stringify(app.design));
  readonly #request = $derived(
    JSON.stringify([
      app.model,
      app.target.portImpedance,
      this.fit,
      this.chosen.map(({ id, options, conditions }) => [id, options, conditions.gap_mm]),
    ]),
  );
  readonly result = $derived(this.#result?.designId === app.designId ? this.#result : undefined);
  readonly applied = $derived(
    this.result !== undefined && JSON.stringify(toDesign(this.result.file)) === this.#design,
  );
  readonly stale = $derived(
    this.result?.request !== this.#request || (this.result.design !== this.#design && !this.applied),
  );
  readonly canApply = $derived(!this.stale && !this.applied && !this.#applying && !app.editor.invalid);

  tick({ id }: Measurement, ticked: boolean): void {
    this.#ticks.value = { ...this.#ticks.value, [id]: ticked };
  }

  setFitted(name: FitName, fitted: boolean): void {
    this.#fit.value = FIT_NAMES.filter((other) => (other === name ? fitted : this.fit.includes(other)));
  }

  async run(): Promise<void> {
    const { chosen: sources, fit } = this;
    const from = {
      designId: app.designId,
      measurementIds: sources.map(({ id }) => id),
      design: this.#design,
      request: this.#request,
    };
    const input = { ...app.solveInput, sources, fit, portImpedance: app.target.portImpedance };
    const fitted = await this.job.run('Calibrating', (options) => api.runJob('calibrate', input, options));
    if (fitted) this.#result = { ...fitted, ...from };
  }

  /** Keeps the fit as a revision that names its sources, and makes it the design. */
  async apply({ file: fitted, record, designId }: Result): Promise<void> {
    const file = updateDesignFile(app.file, toDesign(fitted));
    const { sources } = record;
    const name = `Calibrated to ${sources.length === 1 ? sources[0].fileName.slice(0, 200) : count(sources.length, 'measurement')}`;
    this.#applying = true;
    // Applying a fit again after an undo needs no second revision.
    const revision =
      app.stored.revisions.find(
        (kept) => JSON.stringify([kept.file, kept.origin]) === JSON.stringify([file, record]),
      ) ?? (await app.designs.addRevision(name, { file, origin: record }));
    this.#applying = false;
    if (revision && app.designId === designId) app.designs.edit('calibration', file);
  }

  /** Moves each trace's reference plane to the feed, so that it lies on the prediction in every chart. */
  removeCables({ measurementIds, traces }: Result): void {
    traces.forEach((trace, i) => {
      const measurement = this.usable.find(({ id }) => id === measurementIds[i]);
      if (trace && measurement)
        app.measurements.update(measurement.id, {
          conditions: { ...measurement.conditions, plane: trace.plane },
        });
    });
    app.notices.show('Moved the reference plane of each fitted trace to the feed.', 'good');
  }
}

export const calibration = new CalibrationState();
