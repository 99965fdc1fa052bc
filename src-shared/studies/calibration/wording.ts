import { formatEstimate } from '../../design/format-estimate.ts';
import { formatNumber, formatQuantity, type Unit } from '../../design/units.ts';
import { formatSigned } from '../wording.ts';
import type { FittedParameter, SourceResidual } from './record.ts';
import { UNKNOWNS } from './unknowns.ts';

/** "2.64301 ± 0.00012", or "22 mm (not fitted)". */
export function formatFitted(parameter: FittedParameter, unit: Unit = UNKNOWNS[parameter.name].unit): string {
  return parameter.held
    ? `${formatQuantity(parameter.value, unit)} (not fitted)`
    : formatEstimate(parameter, unit);
}

/** A relative error in frequency, to the nearest 10 ppm. */
export const formatError = (fraction: number): string =>
  `${formatSigned(Number((100 * fraction).toFixed(3)), 3)} %`;

export const formatResidual = (kind: SourceResidual['kind'], rms: number): string =>
  kind === 'table'
    ? `${formatNumber(Number((100 * rms).toFixed(4)), 2)} %`
    : formatNumber(Number(rms.toFixed(5)), 2);
