import type { SolverOptions } from '../../antenna/antenna.ts';
import { checkDesign, designProblems } from '../../design/check.ts';
import { DEFAULT_PORT_IMPEDANCE } from '../../design/constants.ts';
import { toDesign, updateDesignFile, type DesignFile } from '../../design/design-file.ts';
import { attempt, InputError, type Warning } from '../../design/errors.ts';
import { fromSi, toSi, type Ohms } from '../../design/units.ts';
import { resolveModel } from '../../walls/wall.ts';
import * as cautions from './cautions.ts';
import { Predictor } from './predictor.ts';
import { Problem } from './problem.ts';
import type { CalibrationRecord, FittedParameter, SourceResidual } from './record.ts';
import { tryOtherCoupling, tune } from './search.ts';
import { observe, type Observation, type Source } from './sources.ts';
import { TableEvidence } from './table-evidence.ts';
import { TraceEvidence, type TraceFit } from './trace-evidence.ts';
import { sortUnknowns, standardErrors } from './uncertainty.ts';
import { FIT_NAMES, UNKNOWNS, withValue, type FitName, type Prototype } from './unknowns.ts';

export interface CalibrationOptions extends SolverOptions {
  readonly fit: readonly FitName[];
  /** In which the dips of a table were seen. */
  readonly portImpedance?: Ohms;
  readonly report?: (fraction: number) => void;
}

export interface Calibration {
  /** The design with the fitted values. */
  readonly file: DesignFile;
  readonly record: CalibrationRecord;
  /** One for each measurement; null for a table. */
  readonly traces: readonly (TraceFit | null)[];
}

/** Traces and rows together. Each costs a solve for every trial. */
const MAX_CALIBRATION_POINTS = 1000;
/** In the design file's units. */
const KEPT_DECIMALS = 6;

function checkRequest(sources: readonly Source[], names: readonly FitName[]): void {
  if (names.length === 0) throw new InputError('choose at least one parameter to fit');
  if (sources.length === 0) throw new InputError('choose at least one measurement');
  const points = sources.reduce((sum, { data }) => sum + (data.kind === 'table' ? data.gaps.length : 1), 0);
  if (points > MAX_CALIBRATION_POINTS)
    throw new InputError(
      `a calibration takes at most ${MAX_CALIBRATION_POINTS} traces and rows, not ${points}`,
    );
}

/** Refuses, by its name, a measurement that the model cannot follow from the start. */
function gather(
  source: Source,
  index: number,
  start: Predictor,
  portImpedance: Ohms,
): Observation & { evidence: TraceEvidence | TableEvidence; before: number } {
  const { result, reason } = attempt(() => {
    const observation = observe(source, index, start, portImpedance);
    const { points, sweep } = observation;
    const evidence = sweep ? new TraceEvidence(points[0], sweep) : new TableEvidence(points);
    return { ...observation, evidence, before: evidence.rms(evidence.residuals(start)) };
  });
  if (reason !== null) throw new InputError(`${source.fileName}: ${reason}`);
  return result;
}

/** Without digits that mean nothing, unless the rounding itself would make the design impossible. */
function rounded(prototype: Prototype, names: readonly FitName[]): Prototype {
  const tidy = names.reduce((each, name) => {
    const { field, unit } = UNKNOWNS[name];
    return withValue(each, name, toSi(Number(fromSi(each[field], unit).toFixed(KEPT_DECIMALS)), unit));
  }, prototype);
  return designProblems(tidy).length === 0 ? tidy : prototype;
}

function search(
  problem: Problem,
  traces: readonly TraceEvidence[],
  names: readonly FitName[],
): { prototype: Prototype; free: FitName[]; warnings: Warning[] } {
  const dips = traces.map(({ point }) => point);
  const tuned = tune(problem, dips, names);
  const isOneDip =
    new Set(dips.map(({ gap }) => gap)).size === 1 && traces.length === problem.evidence.length;
  const { free, held, alike } = sortUnknowns(problem, tuned, names, isOneDip);
  if (free.length === 0) {
    const nouns = names.map((name) => UNKNOWNS[name].noun).join(' or ');
    throw new InputError(
      `these measurements hardly depend on ${nouns}: choose other parameters, or add traces under a cover`,
    );
  }
  const movedHeld = held.some(
    ({ name }) => tuned[UNKNOWNS[name].field] !== problem.start[UNKNOWNS[name].field],
  );
  const first = problem.solve(movedHeld ? tune(problem, dips, free) : tuned, free);
  const { solution, rival } =
    traces.length > 0 && traces.every(({ samples }) => !samples.hasPhase)
      ? tryOtherCoupling(problem, first, dips[0], free)
      : { solution: first, rival: null };
  const unsettled = {
    code: 'poor-fit',
    message: 'The fit did not settle, so do not rely on its values. Fit fewer parameters.',
  };
  const warnings = [
    ...(solution.converged ? [] : [unsettled]),
    ...held.map((each) => cautions.heldWarning(each, problem.start)),
    ...alike.map(cautions.alikeWarning),
    ...(rival ? [cautions.rivalWarning(rival, free)] : []),
  ];
  return { prototype: solution.prototype, free, warnings };
}

/** Fits the chosen parameters of a design to traces and tables, each trace behind a cable of its own. */
export function calibrate(
  file: DesignFile,
  sources: readonly Source[],
  options: CalibrationOptions,
): Calibration {
  const names = FIT_NAMES.filter((name) => options.fit.includes(name));
  checkRequest(sources, names);
  const design = checkDesign(toDesign(file));
  if (design.feedOffset === 0 && sources.some(({ data }) => data.kind === 'trace'))
    throw new InputError(
      'a feed at the centre does not drive TM11: give the design the feed offset that the board has',
    );
  const start = new Predictor(design, options);
  const gathered = sources.map((source, i) =>
    gather(source, i, start, options.portImpedance ?? DEFAULT_PORT_IMPEDANCE),
  );
  const evidence = gathered.map((each) => each.evidence);
  let trials = 0;
  const problem = new Problem(start, options, evidence, () =>
    options.report?.(1 - Math.exp(-++trials / (3 * (names.length + 1)))),
  );

  const { prototype, free, warnings } = search(
    problem,
    evidence.filter((each) => each instanceof TraceEvidence),
    names,
  );
  const parts = problem.parts(prototype) ?? [];
  const held = names.filter((name) => !free.includes(name));
  const { sigmas, leverages } = standardErrors(problem, prototype, parts, free, held);
  const kept = rounded(prototype, free);
  const parameters = names.map((name): FittedParameter => ({
    name,
    start: problem.start[UNKNOWNS[name].field],
    value: kept[UNKNOWNS[name].field],
    sigma: held.includes(name)
      ? problem.spread(name)
      : Math.max(sigmas[free.indexOf(name)], toSi(10 ** -KEPT_DECIMALS, UNKNOWNS[name].unit)),
    held: held.includes(name),
  }));

  const fitted = problem.predictor(prototype);
  const traces = evidence.map((each, s) => {
    if (each instanceof TableEvidence) {
      warnings.push(...cautions.tableWarnings(each, parts[s], leverages[s]));
      return null;
    }
    const fit = each.describe(start, fitted);
    warnings.push(...cautions.traceWarnings(each, parts[s], fit));
    return fit;
  });
  const residuals = gathered.map(({ fileName, sweep, points: [{ gap }], before }, s): SourceResidual => ({
    fileName,
    hash: sources[s].hash,
    kind: sweep ? 'trace' : 'table',
    gap_mm: !sweep ? null : gap === Infinity ? 'open' : fromSi(gap, 'mm'),
    before,
    after: evidence[s].rms(parts[s]),
  }));
  warnings.push(
    ...parameters.flatMap((parameter) =>
      cautions.parameterWarnings(parameter, problem.spread(parameter.name)),
    ),
    ...gathered.flatMap((each) => each.warnings),
    ...cautions.conditionWarnings(sources),
    ...cautions.modelWarnings(
      fitted,
      gathered.flatMap(({ points }) => points),
    ),
  );
  return {
    file: updateDesignFile(file, checkDesign(kept)),
    record: {
      kind: 'calibration',
      model: resolveModel(design, options.model),
      parameters,
      sources: residuals,
      warnings,
    },
    traces,
  };
}
