import { formatQuantity, type Unit } from '../../../src-shared/design/units.ts';
import type { FittedParameter, SourceResidual } from '../../../src-shared/studies/calibration/record.ts';
import { UNKNOWNS } from '../../../src-shared/studies/calibration/unknowns.ts';
import {
  formatFitted,
  formatResidual,
  formatSourceGap,
} from '../../../src-shared/studies/calibration/wording.ts';
import type { Column } from '../../ui/types.ts';

export function parameterColumns(lengthUnit: Unit): Column<FittedParameter>[] {
  const unitOf = ({ name }: FittedParameter): Unit => (UNKNOWNS[name].unit === 'mm' ? lengthUnit : '');
  return [
    { header: 'Parameter', text: ({ name }) => UNKNOWNS[name].label },
    { header: 'Before', numeric: true, text: (row) => formatQuantity(row.start, unitOf(row)) },
    {
      header: 'Fitted ± standard error',
      numeric: true,
      text: (row) => formatFitted(row, unitOf(row)),
      tone: ({ held }) => (held ? 'warning' : undefined),
    },
  ];
}

export const residualColumns = (lengthUnit: Unit): Column<SourceResidual>[] => [
  { header: 'Measurement', text: ({ fileName }) => fileName },
  { header: 'Gap', numeric: true, text: (row) => formatSourceGap(row, lengthUnit) },
  { header: 'Before', numeric: true, text: ({ kind, before }) => formatResidual(kind, before) },
  { header: 'After', numeric: true, text: ({ kind, after }) => formatResidual(kind, after) },
];
