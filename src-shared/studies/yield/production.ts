import type { Design } from '../../design/design.ts';
import { toDesign } from '../../design/design-file.ts';
import { findParameter, type Parameter } from '../../design/parameters.ts';
import { wordOf } from '../../numerics/random.ts';
import { normalQuantile, stratifiedShare } from '../../numerics/stratified.ts';
import { resolveModel, type Accuracy, type Model } from '../../walls/wall.ts';
import type { ToleranceRequest, YieldRequest } from './request.ts';
import { TEMPERATURE, type Spread } from './spreads.ts';

/** Independent series of samples from one seed. */
export const STREAMS = { study: 0, centring: 1, surface: 2 } as const;

/** A patch cut flush is cut together with its board, and a pin past the centre is the same pin mirrored. */
export function asMade(nominal: Design, part: Design): Design {
  const isFlush = nominal.boardRadius === nominal.radius && part.boardRadius === nominal.boardRadius;
  return {
    ...part,
    boardRadius: isFlush ? part.radius : part.boardRadius,
    feedOffset: Math.abs(part.feedOffset),
  };
}

/** The parts that a design turns into when it is made within its tolerances. */
export class Production {
  readonly nominal: Design;
  /** The nominal design's model, which no part may change. */
  readonly solver: { readonly model: Model; readonly accuracy?: Accuracy };
  readonly spreads: readonly Spread[];
  /** The relative change of εr per °C. */
  readonly temperatureCoefficient: number;
  /** For each spread; undefined for temperature. */
  readonly parameters: readonly (Parameter | undefined)[];

  constructor({ design, model, accuracy, spreads }: ToleranceRequest) {
    this.nominal = toDesign(design);
    this.solver = { model: resolveModel(this.nominal, model), accuracy };
    this.spreads = spreads;
    this.temperatureCoefficient = (design.substrate.tcdk_ppm_per_c ?? 0) * 1e-6;
    this.parameters = spreads.map(({ name }) =>
      name === TEMPERATURE.name ? undefined : findParameter(this.nominal, name),
    );
  }

  /** The part whose errors are these multiples of the tolerances. It may be impossible. */
  part(errors: readonly number[], nominal: Design = this.nominal): Design {
    let design = nominal;
    let warming = 0;
    this.parameters.forEach((parameter, i) => {
      const error = errors[i] * this.spreads[i].limit;
      if (parameter) design = parameter.set(design, parameter.get(design) + error);
      else warming = error;
    });
    return asMade(nominal, { ...design, epsR: design.epsR * (1 + this.temperatureCoefficient * warming) });
  }

  /** The errors of one sample. Each quantity draws by its name, so adding a tolerance changes no other's draws. */
  errors({ seed, distribution }: YieldRequest, stream: number, sample: number): number[] {
    return this.spreads.map(({ name }) => {
      const share = stratifiedShare([seed, stream], sample, wordOf(name));
      return distribution === 'normal' ? normalQuantile(share) / 3 : 2 * share - 1;
    });
  }
}
