import { untrack } from 'svelte';
import { findBandPreset } from '../../../src-shared/design/bands.ts';
import { SPEED_OF_LIGHT } from '../../../src-shared/design/constants.ts';
import { DESIGN_FILE_VERSION, type DesignFile } from '../../../src-shared/design/design-file.ts';
import {
  findMaterial,
  LAMINATES,
  withMaterial,
  type Material,
} from '../../../src-shared/design/laminates.ts';
import { formatFrequency, fromSi, toSi, type Band, type Metres } from '../../../src-shared/design/units.ts';
import { middleOf, type Requirement } from '../../../src-shared/studies/synthesis/requirement.ts';
import {
  synthesisFingerprint,
  type SynthesisReport,
} from '../../../src-shared/studies/synthesis/stored-synthesis.ts';
import { app } from '../../state/app.svelte.ts';
import { LiveJob } from '../../state/live-job.svelte.ts';
import { synthesis, withSynthesis } from './synthesis.svelte.ts';

const FIRST_BAND: Band = { low: 2427e6, high: 2447e6 };
const FIRST_MATERIAL = 'RO4003C';
/** Without standard thicknesses, the usual board. */
const USUAL_THICKNESS_MM = 1.6;

/** The thickest standard board that is still thin for this band and gap, since thickness buys bandwidth. */
function suggestedThickness({ thicknesses_mm = [], eps_r }: Material, band: Band, gap: Metres): Metres {
  const wavelength = SPEED_OF_LIGHT / middleOf(band) / Math.sqrt(eps_r);
  const thickest = fromSi(Math.min(0.04 * wavelength, gap / 4), 'mm');
  const thin = thicknesses_mm.filter((thickness) => thickness <= thickest);
  if (thicknesses_mm.length === 0)
    return toSi(Math.min(USUAL_THICKNESS_MM, Number(thickest.toPrecision(1))), 'mm');
  return toSi(thin.length > 0 ? Math.max(...thin) : Math.min(...thicknesses_mm), 'mm');
}

/** An SMA pin, and finer ones as the patch shrinks. */
const suggestedPin = (band: Band): Metres =>
  toSi(band.high < 8e9 ? 1.27 : band.high < 20e9 ? 0.5 : 0.2, 'mm');

/** The "New design" form, with the patch that it leads to. Create it in a component. */
export class NewDesign {
  band = $state.raw(app.target.band ?? FIRST_BAND);
  gap = $state(app.design.gap);
  material = $state.raw(findMaterial(FIRST_MATERIAL) ?? LAMINATES[0]);
  /** Each follows the band and the laminate until the user sets it. */
  chosen = $state<{ name?: string; thickness?: Metres; pin?: Metres }>({});

  readonly thickness = $derived(
    this.chosen.thickness ?? suggestedThickness(this.material, this.band, this.gap),
  );
  readonly pin = $derived(this.chosen.pin ?? suggestedPin(this.band));
  readonly name = $derived(
    this.chosen.name ??
      `${findBandPreset(this.band)?.name ?? formatFrequency(middleOf(this.band))} on ${this.material.name}`,
  );

  /** The band is the project's, which its other designs share. */
  readonly retargets = $derived(
    this.band.low !== app.target.band?.low || this.band.high !== app.target.band.high,
  );

  readonly #file: DesignFile = $derived(
    withMaterial(
      {
        version: DESIGN_FILE_VERSION,
        // Synthesis replaces the radius and the feed offset.
        patch: { radius_mm: 1000 },
        substrate: { eps_r: 1, tan_delta: 0, thickness_mm: fromSi(this.thickness, 'mm') },
        feed: { offset_mm: 0, pin_diameter_mm: fromSi(this.pin, 'mm') },
        housing: { gap_mm: this.gap === Infinity ? 'open' : fromSi(this.gap, 'mm') },
      },
      this.material,
    ),
  );
  readonly overBand = this.#synthesis(() => this.band);
  readonly #atMiddle = this.#synthesis(() => ({ low: middleOf(this.band), high: middleOf(this.band) }));
  readonly error = $derived(this.overBand.error ?? this.#atMiddle.error);
  readonly pending = $derived(this.overBand.pending || this.#atMiddle.pending);

  #submitted = $state(false);

  constructor(oncreated: () => void) {
    // Enter in a field submits the form while the patch for that field's value is still being found.
    $effect(() => {
      if (!this.#submitted || this.pending) return;
      this.#submitted = false;
      void untrack(() => this.#create()).then((created) => created && oncreated());
    });
  }

  /** Over a band that it cannot cover, the best compromise may match nowhere: then the middle is matched instead. */
  get report(): SynthesisReport | undefined {
    const overBand = this.error === undefined ? this.overBand.value : undefined;
    return overBand && (overBand.meetsLimit ? overBand : this.#atMiddle.value);
  }

  chooseMaterial(material: Material): void {
    this.material = material;
    this.chosen.thickness = undefined;
  }

  submit(): void {
    this.#submitted = true;
  }

  async #create(): Promise<boolean> {
    const { report, band } = this;
    if (!report) return false;
    const file = { ...withSynthesis(this.#file, report), name: this.name };
    const fingerprint = synthesisFingerprint(file, 'auto', report.requirement);
    if (this.retargets) app.projects.setTarget({ band });
    const design = await app.designs.add(file);
    if (!design) return false;
    app.designs.storeStudy('synthesis', { fingerprint, data: report }, design.id);
    const { low, high } = report.requirement.band;
    synthesis.change({ overBand: low < high, frequency: low < high ? null : low });
    return true;
  }

  #synthesis(band: () => Band): LiveJob<'synthesize'> {
    const requirement = (): Requirement => ({ ...app.target, band: band(), gaps: null });
    return new LiveJob(
      'synthesize',
      () =>
        this.band.low <= this.band.high
          ? { design: this.#file, model: 'auto', requirement: requirement() }
          : undefined,
      'background',
    );
  }
}
