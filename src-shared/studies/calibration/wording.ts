import { formatEstimate } from '../../design/format-estimate.ts';
import { formatParameter, PARAMETERS } from '../../design/parameters.ts';
import { formatQuantity, fromSi, type Unit } from '../../design/units.ts';
import { gapOf } from '../../measurement/types.ts';
import type { FittedParameter, SourceResidual } from './record.ts';
import type { TraceFit } from './trace-evidence.ts';
import { UNKNOWNS } from './unknowns.ts';

/** "2.64301 ± 0.00012", or "22 mm (not fitted)". */
export function formatFitted(parameter: FittedParameter, unit: Unit = UNKNOWNS[parameter.name].unit): string {
  return parameter.held
    ? `${formatQuantity(parameter.value, unit)} (not fitted)`
    : formatEstimate(parameter, unit);
}

/** A relative error in frequency, to the nearest 10 ppm. */
export function formatError(fraction: number): string {
  const size = Math.abs(100 * fraction).toFixed(3);
  return `${Number(size) === 0 ? '' : fraction < 0 ? '−' : '+'}${size} %`;
}

export const formatResidual = (kind: SourceResidual['kind'], rms: number): string =>
  kind === 'table' ? `${(100 * rms).toFixed(3)} %` : rms.toFixed(4);

export function formatSourceGap({ gap_mm }: SourceResidual, unit: Unit = 'mm'): string {
  const gap = gapOf({ gap_mm });
  return gap === null ? 'table' : formatParameter(PARAMETERS.gap, gap, unit);
}

/** "0.840 ns, 0.12 dB"; empty for a table. */
export function formatCable(fit: Pick<TraceFit, 'delay' | 'loss'> | null): string {
  if (!fit) return '';
  const fixed = (value: number, decimals: number): string =>
    Number(value.toFixed(decimals)).toFixed(decimals);
  return `${fit.delay === null ? '' : `${fixed(fromSi(fit.delay, 'ns'), 3)} ns, `}${fixed(fit.loss, 2)} dB`;
}
