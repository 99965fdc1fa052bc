import type { Warning } from '../../src-shared/design/errors.ts';
import type { Metres } from '../../src-shared/design/units.ts';
import type { ReportProgress } from '../../src-shared/jobs/job.ts';
import { atPlane } from '../../src-shared/measurement/reference-plane.ts';
import { renormalise } from '../../src-shared/measurement/trace.ts';
import { gapOf, type Trace } from '../../src-shared/measurement/types.ts';
import type { Measurement, StoredDesign } from '../../src-shared/project/project.ts';
import {
  compareMeasurements,
  type ModelErrors,
  type Prediction,
} from '../../src-shared/studies/calibration/compare-measurements.ts';
import { changedSinceMeasured } from '../../src-shared/studies/calibration/changed-since.ts';
import type { MeasuredPoint } from '../../src-shared/studies/calibration/sources.ts';
import type { Solver } from './solver.ts';
import type { Subject } from './source.ts';

export interface ComparedPoint extends MeasuredPoint {
  readonly measurement: Measurement;
  readonly prediction: Prediction;
}

export interface MeasuredTrace {
  readonly fileName: string;
  readonly gap: Metres;
  /** At its reference plane, and in the port impedance where it has the phase that this needs. */
  readonly trace: Trace;
}

/** The design's measurements beside what its model predicts. */
export interface Measured {
  readonly points: readonly ComparedPoint[];
  readonly summary: ModelErrors['summary'];
  readonly traces: readonly MeasuredTrace[];
  readonly warnings: readonly Warning[];
}

/** Where a measurement may be of another board than the design's. */
function originWarnings(measurements: readonly Measurement[], design: StoredDesign): Warning[] {
  const unassigned = measurements.filter(({ designId }) => designId === null);
  const superseded = design.revisions.filter(({ id }) => {
    const taken = measurements.filter(({ revisionId }) => revisionId === id);
    return changedSinceMeasured(design, taken).length > 0;
  });
  return [
    ...unassigned.map(({ fileName }) => ({
      code: 'unassigned',
      message: `${fileName} is assigned to no design, and is taken to be of this one.`,
    })),
    ...superseded.map(({ name }) => ({
      code: 'other-revision',
      message: `Revision “${name}” was measured, and its dimensions differ from this design’s. The errors include that difference.`,
    })),
  ];
}

export function measuredOf(
  { project, design }: Subject,
  { antenna, target }: Solver,
  report: ReportProgress,
): Measured {
  const own = project.measurements.filter(({ designId }) => designId === null || designId === design.id);
  const { portImpedance } = target;
  const comparison = compareMeasurements(antenna.design, own, {
    models: [antenna.model],
    portImpedance,
    report,
  });
  const [{ predictions, summary }] = comparison.models;
  const points = comparison.points.map((point, i) => ({
    ...point,
    measurement: own[point.source],
    prediction: predictions[i],
  }));
  const traces = own.flatMap(({ fileName, data, conditions }) => {
    if (data.kind !== 'trace') return [];
    const trace = atPlane(data, conditions.plane);
    return [
      {
        fileName,
        gap: gapOf(conditions) ?? antenna.design.gap,
        trace: renormalise(trace, portImpedance) ?? trace,
      },
    ];
  });
  const unpredicted = points.flatMap(({ fileName, prediction: { reason } }) =>
    reason
      ? [
          {
            code: 'not-predicted',
            message: `${fileName} has a point that the model cannot predict: ${reason}.`,
          },
        ]
      : [],
  );
  const warnings = [...comparison.warnings, ...originWarnings(own, design), ...unpredicted];
  return { points, summary, traces, warnings };
}
