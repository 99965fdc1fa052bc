import { formatQuantity, fromSi } from '../../src-shared/design/units.ts';
import type { Calibration } from '../../src-shared/studies/calibration/calibrate.ts';
import type { FitName } from '../../src-shared/studies/calibration/unknowns.ts';
import { UNKNOWNS } from '../../src-shared/studies/calibration/unknowns.ts';
import {
  formatCable,
  formatFitted,
  formatResidual,
  formatSourceGap,
} from '../../src-shared/studies/calibration/wording.ts';
import { formatTable, type Report } from './output.ts';

/** `keys` has each parameter under the name by which it was asked for. */
export function calibrationReport(
  { file, record, traces }: Calibration,
  keys: ReadonlyMap<FitName, string>,
): Report {
  const parameters = record.parameters.map(({ name, start, value, sigma, held }) => {
    const { unit } = UNKNOWNS[name];
    const fields = {
      value: fromSi(value, unit),
      sigma: fromSi(sigma, unit),
      start: fromSi(start, unit),
      unit,
      held,
    };
    return [keys.get(name) ?? name, fields] as const;
  });
  const sources = record.sources.map(({ fileName, kind, gap_mm, before, after }, i) => ({
    file: fileName,
    kind,
    gap_mm,
    residual_before: before,
    residual_after: after,
    delay_s: traces[i]?.delay ?? null,
    loss_db: traces[i]?.loss ?? null,
  }));
  const values = record.parameters.map((parameter) => {
    const { label, unit } = UNKNOWNS[parameter.name];
    return [label, formatQuantity(parameter.start, unit), formatFitted(parameter)];
  });
  const residuals = record.sources.map((source, i) => [
    source.fileName,
    formatSourceGap(source),
    formatResidual(source.kind, source.before),
    formatResidual(source.kind, source.after),
    formatCable(traces[i]),
  ]);
  return {
    json: { model: record.model, design: file, parameters: Object.fromEntries(parameters), sources },
    text: [
      formatTable([['Parameter', 'Design', `Fitted with the ${record.model} model`], ...values]),
      formatTable([['Measurement', 'Gap', 'Before', 'After', 'Cable, there and back'], ...residuals]),
      'Before and after are rms residuals: of S11 for a trace, of frequency for a table.\n' +
        '± is one standard error. It covers noise, not errors in what was not fitted.',
    ].join('\n\n'),
    warnings: record.warnings,
  };
}
