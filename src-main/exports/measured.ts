import type { Design } from '../../src-shared/design/design.ts';
import type { Warning } from '../../src-shared/design/errors.ts';
import type { Metres } from '../../src-shared/design/units.ts';
import { checkedDesign, type ReportProgress } from '../../src-shared/jobs/job.ts';
import { atPlane } from '../../src-shared/measurement/reference-plane.ts';
import { renormalise } from '../../src-shared/measurement/trace.ts';
import { gapOf, type Trace } from '../../src-shared/measurement/types.ts';
import type { Measurement, Revision, StoredDesign } from '../../src-shared/project/project.ts';
import { changedSinceMeasured } from '../../src-shared/studies/calibration/changed-since.ts';
import {
  compareMeasurements,
  summarise,
  type ModelErrors,
  type Prediction,
} from '../../src-shared/studies/calibration/compare-measurements.ts';
import { calibrationOf } from '../../src-shared/studies/calibration/record.ts';
import type { MeasuredPoint } from '../../src-shared/studies/calibration/sources.ts';
import { resolveModel, type Model } from '../../src-shared/walls/wall.ts';
import type { Solver } from './solver.ts';
import type { Subject } from './source.ts';

/** What a measurement is compared with. */
export interface MeasuredBoard {
  readonly design: Design;
  readonly model: Model;
  /** Its revision's name; null for the design as it now is. */
  readonly revision: string | null;
}

export interface ComparedPoint extends MeasuredPoint {
  readonly measurement: Measurement;
  readonly board: MeasuredBoard;
  readonly prediction: Prediction;
}

export interface MeasuredTrace {
  readonly measurement: Measurement;
  readonly board: MeasuredBoard;
  readonly gap: Metres;
  /** At its reference plane, and in the port impedance where it has the phase that this needs. */
  readonly trace: Trace;
}

/** The design's measurements beside what the model predicts. */
export interface Measured {
  readonly points: readonly ComparedPoint[];
  readonly summary: ModelErrors['summary'];
  readonly traces: readonly MeasuredTrace[];
  readonly warnings: readonly Warning[];
}

/**
 * Once the design is trimmed, its prototype is another board, and comparing the two would show the trim as an error.
 * The prototype is then the calibrated revision if that has its dimensions, and else the revision that was measured.
 */
function earlierBoard(measurement: Measurement, design: StoredDesign): Revision | undefined {
  const { revisions } = design;
  const isMeasuredBoard = ({ file }: Pick<Revision, 'file'>): boolean =>
    changedSinceMeasured({ file, revisions }, [measurement]).length === 0;
  if (isMeasuredBoard(design)) return undefined;
  const calibrated = calibrationOf(design)?.revision;
  return calibrated && isMeasuredBoard(calibrated)
    ? calibrated
    : revisions.find(({ id }) => id === measurement.revisionId);
}

function compareWith(
  board: MeasuredBoard,
  measurements: readonly Measurement[],
  portImpedance: number,
  report: ReportProgress,
): Omit<Measured, 'summary'> {
  const comparison = compareMeasurements(board.design, measurements, {
    models: [board.model],
    portImpedance,
    report,
  });
  const [{ predictions, warnings }] = comparison.models;
  const points = comparison.points.map((point, i) => ({
    ...point,
    board,
    measurement: measurements[point.source],
    prediction: predictions[i],
  }));
  const traces = measurements.flatMap((measurement) => {
    const { data, conditions } = measurement;
    if (data.kind !== 'trace') return [];
    const trace = atPlane(data, conditions.plane);
    return [
      {
        measurement,
        board,
        gap: gapOf(conditions) ?? board.design.gap,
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
  return { points, traces, warnings: [...comparison.warnings, ...warnings, ...unpredicted] };
}

export function measuredOf(
  { project, design }: Subject,
  { target }: Solver,
  report: ReportProgress,
): Measured {
  const own = project.measurements.filter(({ designId }) => designId === null || designId === design.id);
  const revisions = own.map((measurement) => earlierBoard(measurement, design));
  const groups = [...new Set(revisions)].map((revision, group, { length }) => {
    const built = checkedDesign({ design: (revision ?? design).file });
    const board = {
      design: built,
      model: resolveModel(built, design.model),
      revision: revision?.name ?? null,
    };
    const measurements = own.filter((_, i) => revisions[i] === revision);
    return compareWith(board, measurements, target.portImpedance, (fraction) =>
      report((group + fraction) / length),
    );
  });
  const points = groups.flatMap((group) => group.points);
  const unassigned = own
    .filter(({ designId }) => designId === null)
    .map(({ fileName }) => ({
      code: 'unassigned',
      message: `${fileName} is assigned to no design, and is taken to be of this one.`,
    }));
  return {
    points,
    summary: summarise(points.map(({ prediction }) => prediction)),
    traces: groups.flatMap((group) => group.traces),
    warnings: [...groups.flatMap((group) => group.warnings), ...unassigned],
  };
}

export const isOfThisBoard = ({ board }: { readonly board: MeasuredBoard }): boolean =>
  board.revision === null;
