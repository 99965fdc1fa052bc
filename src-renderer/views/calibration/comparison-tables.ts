import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import type { Unit } from '../../../src-shared/design/units.ts';
import type { ModelErrors } from '../../../src-shared/studies/calibration/compare-measurements.ts';
import type { DipShape } from '../../../src-shared/studies/calibration/dip-shape.ts';
import type { MeasuredPoint } from '../../../src-shared/studies/calibration/sources.ts';
import { formatError, formatResidual } from '../../../src-shared/studies/calibration/wording.ts';
import { fixed, matchLevel, megahertz, NO_VALUE } from '../../ui/format.ts';
import type { Column } from '../../ui/types.ts';

export interface PointRow extends MeasuredPoint {
  /** Its place among each model's predictions. */
  readonly index: number;
}

const errorText = (error: number | null | undefined): string =>
  typeof error === 'number' ? formatError(error) : NO_VALUE;

const pointColumns = (lengthUnit: Unit): Column<PointRow>[] => [
  { header: 'Measurement', text: ({ fileName }) => fileName, sortBy: ({ fileName }) => fileName },
  {
    header: 'Gap',
    numeric: true,
    text: ({ gap }) => formatParameter(PARAMETERS.gap, gap, lengthUnit),
    sortBy: ({ gap }) => gap,
  },
];

export const errorColumns = (models: readonly ModelErrors[], lengthUnit: Unit): Column<PointRow>[] => [
  ...pointColumns(lengthUnit),
  {
    header: 'Measured (MHz)',
    numeric: true,
    text: ({ frequency, meaning }) => `${meaning} ${megahertz(frequency, 2)}`,
  },
  ...models.map(({ model, predictions }) => ({
    header: model,
    numeric: true,
    text: ({ index }: PointRow) => errorText(predictions[index].error),
    sortBy: ({ index }: PointRow) => predictions[index].error,
  })),
];

export const SUMMARY_COLUMNS: Column<ModelErrors>[] = [
  { header: 'Model', text: ({ model }) => model },
  { header: 'Mean', numeric: true, text: ({ summary }) => errorText(summary?.mean) },
  {
    header: 'Rms',
    numeric: true,
    text: ({ summary }) => (summary ? formatResidual('table', summary.rms) : NO_VALUE),
  },
  { header: 'Worst', numeric: true, text: ({ summary }) => errorText(summary?.worst) },
];

export function shapeColumns({ predictions }: ModelErrors, lengthUnit: Unit): Column<PointRow>[] {
  const pair = (header: string, key: keyof DipShape, format: typeof matchLevel): Column<PointRow> => ({
    header,
    numeric: true,
    text: ({ shape, index }) => `${format(shape?.[key])} / ${format(predictions[index].shape?.[key])}`,
  });
  return [
    ...pointColumns(lengthUnit),
    {
      header: 'Dip (MHz)',
      numeric: true,
      text: ({ frequency, index }) => `${megahertz(frequency)} / ${megahertz(predictions[index].frequency)}`,
    },
    pair('Depth (dB)', 'level', matchLevel),
    pair('Loaded Q', 'qLoaded', (q) => fixed(q, 1)),
  ];
}

/** Why predictions are missing, and where a model is out of its range. */
export const remarksOn = ({ model, predictions, warnings }: ModelErrors): string[] =>
  [
    ...new Set(
      predictions.flatMap(({ reason }) =>
        reason === null ? [] : `some points are left out, because ${reason}.`,
      ),
    ),
    ...warnings.map(({ message }) => message),
  ].map((remark) => (remark.includes(`The ${model} model`) ? remark : `${model}: ${remark}`));
