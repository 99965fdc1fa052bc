import { toDesign, updateDesignFile, type DesignFile } from '../../../src-shared/design/design-file.ts';
import { withMaterial } from '../../../src-shared/design/laminates.ts';
import { fromSi } from '../../../src-shared/design/units.ts';
import { z } from '../../../src-shared/design/zod.ts';
import type { LaminateRow } from '../../../src-shared/studies/synthesis/compare-laminates.ts';
import { idealRadius, resized } from '../../../src-shared/studies/synthesis/geometry.ts';
import { middleOf, withinGaps, type Requirement } from '../../../src-shared/studies/synthesis/requirement.ts';
import {
  synthesisFingerprint,
  synthesisReportSchema,
  type SynthesisReport,
} from '../../../src-shared/studies/synthesis/stored-synthesis.ts';
import { api, type JobOutput } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';
import { LongJob } from '../../state/long-job.svelte.ts';

const goalSchema = z.object({
  overBand: z.boolean(),
  /** Null follows the target band. */
  frequency: z.number().nullable(),
  gaps: z.object({ low: z.number(), high: z.number() }).nullable(),
});

type Goal = z.infer<typeof goalSchema>;

/** The file with a synthesis's radius and feed. */
export function withSynthesis(
  file: DesignFile,
  { requirement, radius, feedOffset }: SynthesisReport,
): DesignFile {
  return updateDesignFile(file, resized(withinGaps(toDesign(file), requirement), radius, feedOffset));
}

class Synthesis {
  readonly job = new LongJob();
  readonly comparing = new LongJob();
  readonly #goal = app.settings.setting<Goal>(() => `synthesis.goal ${app.designId}`, goalSchema, {
    overBand: false,
    frequency: null,
    gaps: null,
  });
  #comparison = $state.raw<JobOutput<'compareLaminates'> & { designId: string; inputs: string }>();

  readonly overBand = $derived(this.#goal.value.overBand && app.target.band !== null);
  readonly gaps = $derived(this.#goal.value.gaps);
  /** Without a target, about where the patch resonates now. */
  readonly frequency = $derived(
    this.#goal.value.frequency ??
      (app.target.band
        ? middleOf(app.target.band)
        : Number((idealRadius(app.design, 1) / app.design.radius).toPrecision(3))),
  );
  /** The frequency is the user's or the project's, and not a guess. */
  readonly hasTarget = $derived(this.#goal.value.frequency !== null || app.target.band !== null);
  readonly requirement: Requirement = $derived({
    ...app.target,
    band: this.overBand && app.target.band ? app.target.band : { low: this.frequency, high: this.frequency },
    gaps: this.gaps,
  });

  readonly #study = $derived(app.stored.studies.synthesis);
  readonly report = $derived(synthesisReportSchema.safeParse(this.#study?.data).data);
  readonly stale = $derived(
    this.#study?.fingerprint !== synthesisFingerprint(app.file, app.modelChoice, this.requirement),
  );
  readonly applied = $derived(
    this.report !== undefined &&
      JSON.stringify(withSynthesis(app.file, this.report)) === JSON.stringify(app.file),
  );

  /** The comparison holds for every laminate, so choosing one of them leaves it fresh. */
  readonly #comparedInputs = $derived(
    synthesisFingerprint(
      { ...app.file, substrate: { ...app.file.substrate, eps_r: 1, tan_delta: 0, thickness_mm: 1 } },
      app.modelChoice,
      this.requirement,
    ),
  );
  readonly comparison = $derived(this.#comparison?.designId === app.designId ? this.#comparison : undefined);
  readonly comparisonIsStale = $derived(this.comparison?.inputs !== this.#comparedInputs);

  change(goal: Partial<Goal>): void {
    this.#goal.value = { ...this.#goal.value, ...goal };
  }

  /** A range starts a tenth of the room above the patch to each side of the gap. */
  useGapRange(isUsed: boolean): void {
    const { gap, thickness, radius } = app.design;
    const middle = gap === Infinity ? radius / 2 : gap;
    const end = (side: number): number => Number((middle + 0.1 * side * (middle - thickness)).toPrecision(3));
    this.change({ gaps: isUsed ? { low: end(-1), high: end(1) } : null });
  }

  async run(file: DesignFile = app.file): Promise<SynthesisReport | undefined> {
    this.#holdFrequency();
    const [{ designId, modelChoice: model }, { requirement }] = [app, this];
    const data = await this.job.run('Synthesis', (options) =>
      api.runJob('synthesize', { design: file, model, requirement }, options),
    );
    if (data)
      app.designs.storeStudy(
        'synthesis',
        { fingerprint: synthesisFingerprint(file, model, requirement), data },
        designId,
      );
    return data;
  }

  apply(): void {
    if (this.report) app.designs.edit('synthesis', withSynthesis(app.file, this.report));
  }

  async compare(): Promise<void> {
    this.#holdFrequency();
    const origin = { designId: app.designId, inputs: this.#comparedInputs };
    const input = { ...app.solveInput, requirement: this.requirement, materials: [...app.materials.all] };
    const table = await this.comparing.run('Comparing laminates', (options) =>
      api.runJob('compareLaminates', input, options),
    );
    if (table) this.#comparison = { ...table, ...origin };
  }

  /** Moves the design onto a laminate, with the radius and feed that its own model finds there. */
  async useLaminate({ material, thickness }: LaminateRow): Promise<void> {
    const before = app.file;
    const { substrate, ...rest } = withMaterial(before, material);
    const file = { ...rest, substrate: { ...substrate, thickness_mm: fromSi(thickness, 'mm') } };
    const report = await this.run(file);
    if (report && app.file === before) app.designs.edit('change of laminate', withSynthesis(file, report));
    else if (report)
      app.notices.show('The design changed meanwhile, so its laminate was left as it is.', 'warning');
  }

  /** A guessed frequency follows the radius, so it would move when the result is applied. */
  #holdFrequency(): void {
    if (!this.hasTarget) this.change({ frequency: this.frequency });
  }
}

export const synthesis = new Synthesis();
