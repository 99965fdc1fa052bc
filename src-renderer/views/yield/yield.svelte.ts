import { toDesign, updateDesignFile, type DesignFile } from '../../../src-shared/design/design-file.ts';
import { fromSi } from '../../../src-shared/design/units.ts';
import { z } from '../../../src-shared/design/zod.ts';
import {
  DEFAULT_SAMPLES,
  type ToleranceRequest,
  type YieldRequest,
} from '../../../src-shared/studies/yield/request.ts';
import { runYield } from '../../../src-shared/studies/yield/run-yield.ts';
import {
  defaultLimit,
  spreadsOf,
  withSpreads,
  type Varied,
} from '../../../src-shared/studies/yield/spreads.ts';
import { storedYield, yieldFingerprint } from '../../../src-shared/studies/yield/stored-yield.ts';
import { DISTRIBUTIONS, type YieldReport } from '../../../src-shared/studies/yield/yield-report.ts';
import { api } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';
import { LongJob } from '../../state/long-job.svelte.ts';
import type { Progress } from '../../state/newest.svelte.ts';

const settingsSchema = z.object({
  distribution: z.enum(DISTRIBUTIONS),
  samples: z.number(),
  seed: z.number(),
  direct: z.boolean(),
});
type Settings = z.infer<typeof settingsSchema>;

const MAX_CHUNKS_AT_ONCE = 8;

export interface Centring {
  readonly designId: string;
  readonly before: { readonly file: DesignFile; readonly report: YieldReport };
  readonly after: { readonly file: DesignFile; readonly report: YieldReport };
  /** Of the inputs before and after. */
  readonly fingerprints: readonly [string, string];
}

/** A Monte Carlo study on the solver processes, whose progress fills `from` to `to` of the bar. */
function simulate(
  request: YieldRequest,
  { signal, onProgress }: Progress,
  from = 0,
  to = 1,
): Promise<YieldReport> {
  const options = { lane: 'background', signal } as const;
  return runYield(
    request,
    {
      // One more than can run, so that no process waits for its next chunk.
      count: Math.min(navigator.hardwareConcurrency, MAX_CHUNKS_AT_ONCE) + 1,
      plan: (input, report) => api.runJob('planYield', input, { ...options, onProgress: report }),
      solveChunk: (input, plan, chunk) => api.runJob('yieldChunk', { request: input, plan, chunk }, options),
    },
    (fraction) => onProgress(from + (to - from) * fraction),
  );
}

class YieldStudy {
  readonly job = new LongJob();
  readonly #settings = app.settings.setting<Settings>(
    () => `yield.settings ${app.designId}`,
    settingsSchema,
    {
      distribution: 'normal',
      samples: DEFAULT_SAMPLES,
      seed: 1,
      direct: false,
    },
  );
  #centring = $state.raw<Centring>();

  readonly settings = $derived(this.#settings.value);
  readonly tolerances = $derived(spreadsOf(app.solveInput.design, (varied) => this.defaultLimit(varied)));
  /** Undefined without a target band or a tolerance. */
  readonly request: ToleranceRequest | undefined = $derived.by(() => {
    const [{ band, limit, portImpedance }, { spreads }] = [app.target, this.tolerances];
    return band && spreads.length > 0
      ? { ...app.solveInput, band, limit, portImpedance, spreads }
      : undefined;
  });

  readonly #stored = $derived(storedYield(app.stored, app.target));
  readonly report = $derived(this.#stored?.report);
  readonly stale = $derived(this.#stored?.stale ?? false);

  readonly #fingerprint = $derived(yieldFingerprint(app.file, app.modelChoice, app.target));
  /** Shown only beside the design that it started from or led to. */
  readonly centring = $derived(
    this.#centring?.designId === app.designId && this.#centring.fingerprints.includes(this.#fingerprint)
      ? this.#centring
      : undefined,
  );
  readonly isCentred = $derived(this.centring?.fingerprints[1] === this.#fingerprint);

  defaultLimit(varied: Varied): number {
    return defaultLimit(app.solveInput.design, varied, app.materials.own);
  }

  change(settings: Partial<Settings>): void {
    this.#settings.value = { ...this.settings, ...settings };
  }

  /** Without a `limit`, the default applies again. */
  setTolerance({ key, unit }: Varied, limit?: number): void {
    const others = Object.entries(app.file.tolerances ?? {}).filter(([other]) => other !== key);
    const tolerances = Object.fromEntries(
      limit === undefined ? others : [...others, [key, fromSi(limit, unit)]],
    );
    app.designs.edit('change of tolerance', { ...app.file, tolerances }, `tolerance ${key}`);
  }

  async run(): Promise<void> {
    const request = this.#start();
    const [designId, fingerprint] = [app.designId, this.#fingerprint];
    const data = request && (await this.job.run('Monte Carlo', (progress) => simulate(request, progress)));
    if (data) app.designs.storeStudy('yield', { fingerprint, data }, designId);
  }

  async centre(): Promise<void> {
    const request = this.#start();
    if (!request) return;
    const { designId, target } = app;
    const centring = await this.job.run('Centring the design', async (progress): Promise<Centring> => {
      const file = await api.runJob('centreDesign', request, {
        ...progress,
        onProgress: (fraction) => progress.onProgress(0.2 * fraction),
      });
      const before = { file: request.design, report: await simulate(request, progress, 0.2, 0.6) };
      const after = { file, report: await simulate({ ...request, design: file }, progress, 0.6, 1) };
      const fingerprintOf = (design: DesignFile): string => yieldFingerprint(design, request.model, target);
      return {
        designId,
        before,
        after,
        fingerprints: [fingerprintOf(before.file), fingerprintOf(after.file)],
      };
    });
    if (!centring) return;
    this.#centring = centring;
    app.designs.storeStudy(
      'yield',
      { fingerprint: centring.fingerprints[0], data: centring.before.report },
      designId,
    );
  }

  applyCentring(): void {
    if (!this.centring) return;
    const { after, fingerprints } = this.centring;
    app.designs.edit('centring the design', updateDesignFile(app.file, toDesign(after.file)));
    app.designs.storeStudy('yield', { fingerprint: fingerprints[1], data: after.report });
  }

  /** The defaults are saved with the design first, so that a stored result rests on nothing that it does not hold. */
  #start(): YieldRequest | undefined {
    if (!this.request) return undefined;
    app.designs.edit('saving the tolerances', withSpreads(app.file, this.request.spreads));
    return { ...this.request, ...this.settings };
  }
}

export const study = new YieldStudy();
