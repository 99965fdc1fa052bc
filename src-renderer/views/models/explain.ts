import { formatNumber, type Hertz } from '../../../src-shared/design/units.ts';
import type { ModelComparison, ModelOutcome } from '../../../src-shared/studies/compare-models.ts';
import type { Model } from '../../../src-shared/walls/wall.ts';
import { fixed, megahertz } from '../../ui/format.ts';

/** One step from a simpler model to the next. */
export interface Step {
  /** "cavity to spectral". */
  readonly title: string;
  /** What it does to the resonance: "−48.2 MHz, −1.92 %". Null where one of the two has none. */
  readonly shift: string | null;
  readonly cause: string;
}

const LIST = new Intl.ListFormat('en-GB');

export const signed = (text: string): string => (/^[\d.]*[1-9]/.test(text) ? `+${text}` : text);

/** In percent, or in parts per million where that would round to nothing. */
export const relativeShift = (from: Hertz, to: Hertz): string =>
  Math.abs(to / from - 1) < 1e-4
    ? `${signed(fixed(1e6 * (to / from - 1), 0))} ppm`
    : `${signed(fixed(100 * (to / from - 1), 2))} %`;

const shiftOf = (from?: Hertz, to?: Hertz): string | null =>
  from && to ? `${signed(megahertz(to - from, 2))} MHz, ${relativeShift(from, to)}` : null;

/** Why the models differ on this very design, in the order in which each drops an approximation of the one before. */
export function explain({ models, formula }: ModelComparison, radius: number): Step[] {
  const outcome = (model: Model): ModelOutcome | undefined => models.find((each) => each.model === model);
  const resonance = (model: Model): Hertz | undefined => outcome(model)?.analysis?.resonance;
  const [unseenByCavity = [], unseenBySpectral = []] = (['cavity', 'spectral'] as const).map(
    (model) => outcome(model)?.ignoredParts,
  );
  const gained = unseenByCavity.filter((part) => !unseenBySpectral.includes(part));
  const extension =
    formula.formula && formatNumber((100 * Math.abs(formula.formula.radiusExtension)) / radius, 2);
  return [
    {
      title: 'formula to cavity',
      shift: shiftOf(formula.formula?.frequency, resonance('cavity')),
      cause:
        'Both use the paper’s wall, which needs a cover. The formula takes it at one frequency and to first order in Δa' +
        `${extension ? ` (here ${extension} % of the radius)` : ''}; cavity solves for the resonance itself.`,
    },
    {
      title: 'cavity to spectral',
      shift: shiftOf(resonance('cavity'), resonance('spectral')),
      cause:
        'The paper’s wall assumes an even field across the patch’s edge, and air all round it. ' +
        'Spectral solves the fringing field, on a substrate that runs on for ever' +
        (gained.length > 0
          ? `, and so sees ${LIST.format(gained)}.`
          : '. This board is cut flush, so that is too much dielectric.'),
    },
    {
      title: 'spectral to fem',
      shift: shiftOf(resonance('spectral'), resonance('fem')),
      cause:
        unseenBySpectral.length > 0
          ? `Only fem sees ${LIST.format(unseenBySpectral)}.`
          : 'Both see the whole of this design. Their methods are independent, so the difference is numerical error.',
    },
  ];
}
