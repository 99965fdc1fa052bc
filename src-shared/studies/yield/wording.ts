import { formatNumber, formatQuantity, fromSi, toSi, type Unit } from '../../design/units.ts';
import { formatLevel, formatPercent, formatSigned } from '../wording.ts';
import { variedNamed } from './spreads.ts';
import type {
  Corner,
  Distribution,
  Outcome,
  Sensitivity,
  ToleranceStudy,
  YieldReport,
} from './yield-report.ts';

export const DISTRIBUTION_WORDS: Record<Distribution, string> = {
  normal: 'normal, each tolerance being 3σ',
  uniform: 'uniform within each tolerance',
};

export interface SensitivityRow {
  readonly label: string;
  /** "±0.5 mm" */
  readonly tolerance: string;
  /** "−3.2 MHz/mm" */
  readonly slope: string;
  /** The resonance's shift at the lower and at the upper end: "+18.3 / −17.9 MHz". */
  readonly shift: string;
  /** The worst S11 in the band at the worse end. */
  readonly worstS11: string;
}

export function unitOfSpread(name: string, lengthUnit: Unit = 'mm'): Unit {
  const { unit } = variedNamed(name);
  return unit === 'mm' ? lengthUnit : unit;
}

/** Less than this is the solver's own noise. */
const NEGLIGIBLE_HZ = 100;

export function sensitivityRows(
  { nominal, sensitivities }: ToleranceStudy,
  lengthUnit?: Unit,
): SensitivityRow[] {
  const megahertz = (frequency: number, digits: number): string =>
    formatSigned(fromSi(frequency, 'MHz'), digits);
  const shift = (end: Outcome | null): string =>
    end
      ? megahertz(Math.round((end.resonance - nominal.resonance) / NEGLIGIBLE_HZ) * NEGLIGIBLE_HZ, 3)
      : 'no result';
  return sensitivities.map(({ name, label, limit, slope, minus, plus }) => {
    const unit = unitOfSpread(name, lengthUnit);
    return {
      label,
      tolerance: `±${formatQuantity(limit, unit, 4)}`,
      slope:
        slope === null
          ? 'no result'
          : `${megahertz(slope * toSi(1, unit), 4)} MHz${unit ? `/${unit}` : ' per unit'}`,
      shift: `${shift(minus)} / ${shift(plus)} MHz`,
      worstS11: minus && plus ? formatLevel(Math.max(minus.worstS11, plus.worstS11)) : 'no result',
    };
  });
}

const shortLabel = (name: string): string =>
  name.replace('eps_r', 'εr').replace('tan_delta', 'tan\u00a0δ').replaceAll('_', ' ');

/** As a label starts, where a symbol keeps its case. */
export const capitalLabel = (name: string): string =>
  shortLabel(name).replace(/^(?!tan)[a-z]/, (letter) => letter.toUpperCase());

/** "High: εr, radius. Low: gap." */
export function describeCorner({ signs, problem }: Corner, sensitivities: readonly Sensitivity[]): string {
  const ends = (['High', 'Low'] as const).flatMap((end) => {
    const names = sensitivities
      .filter((_, i) => signs[i] > 0 === (end === 'High'))
      .map(({ name }) => shortLabel(name));
    return names.length > 0 ? [`${end}: ${names.join(', ')}.`] : [];
  });
  return [...ends, ...(problem ? [problem] : [])].join(' ');
}

export const describeInterval = ({ interval }: Pick<YieldReport, 'interval'>): string =>
  `${formatPercent(interval[0])} to ${formatPercent(interval[1])} with 95 % confidence`;

export const describeCounts = ({ counts }: YieldReport): string =>
  `${counts.passed} pass, ${counts.failed} miss the limit, ${counts.impossible} impossible, ${counts.unsolved} not solved`;

export function describeMethod({ model, surface }: YieldReport): string {
  if (!surface) return `every sample solved by the ${model} model`;
  const errors = `${formatNumber(fromSi(surface.resonanceError, 'MHz'), 2)} MHz in resonance and ${formatNumber(surface.reflectionError, 2)} in |S11|`;
  return `response surface of the ${model} model, within ${errors} of ${surface.checks} direct solves`;
}
