import type { SolverOptions } from '../../antenna/antenna.ts';
import { analyze, type Analysis } from '../../antenna/analysis.ts';
import { fromDecibels, toDecibels } from '../../antenna/reflection.ts';
import { curveWarnings, distinctWarnings } from '../../antenna/warnings.ts';
import type { Design } from '../../design/design.ts';
import type { Warning } from '../../design/errors.ts';
import {
  formatFrequency,
  formatQuantity,
  type Decibels,
  type Hertz,
  type Metres,
} from '../../design/units.ts';
import { bandWarnings } from '../band-warnings.ts';
import { formatLevel } from '../wording.ts';
import { whatWouldHelp, whyNoMatch } from './advice.ts';
import { optimize, type Optimum } from './optimize.ts';
import { checkRequirement, goalOf, isSinglePoint, withinGaps, type Requirement } from './requirement.ts';
import { describeGaps } from './wording.ts';

export interface Synthesis {
  readonly design: Design;
  /** Of `design`, at its own gap. */
  readonly analysis: Analysis;
  /** The worst point of the whole requirement. */
  readonly worst: { readonly s11: Decibels; readonly frequency: Hertz; readonly gap: Metres };
  readonly meetsLimit: boolean;
  /** With a range of gaps: the worst S11 in the band at each, and the gaps at which the limit is met. */
  readonly overGaps: {
    readonly gaps: Metres[];
    readonly s11: Decibels[];
    readonly met: { low: Metres; high: Metres }[];
  } | null;
  /** Of the synthesis first, then of the analysis. */
  readonly warnings: Warning[];
}

const millimetres = (length: Metres): string => formatQuantity(length, 'mm', 4);

function missedLimit({ scan }: Optimum, requirement: Requirement, overGaps: Synthesis['overGaps']): string {
  const { magnitude, frequency, gap } = scan.worst;
  const place = `${formatFrequency(frequency)}${overGaps ? ` in a gap of ${millimetres(gap)}` : ''}`;
  const missed = `The limit of ${formatLevel(requirement.limit)} is not met: at best the worst S11 is ${formatLevel(toDecibels(magnitude))}, at ${place}.`;
  if (!overGaps) return missed;
  return overGaps.met.length > 0
    ? `${missed} This design meets it for gaps of ${describeGaps(overGaps.met)}.`
    : `${missed} This compromise meets it at no gap of the range.`;
}

function shortfall(optimum: Optimum, requirement: Requirement, overGaps: Synthesis['overGaps']): Warning[] {
  const single = isSinglePoint(requirement);
  if (optimum.scan.worst.magnitude <= goalOf(requirement)) return [];
  const help = whatWouldHelp(optimum, requirement);
  const otherwise = single
    ? 'a lower port impedance, or a matching network'
    : `a narrower ${overGaps ? 'range of gaps' : 'band'}, or a looser limit`;
  return [
    single
      ? { code: 'no-match', message: whyNoMatch(optimum, requirement) }
      : { code: 'limit-not-met', message: missedLimit(optimum, requirement, overGaps) },
    { code: 'remedies', message: `What would help: ${[...help, otherwise].join('; ')}.` },
  ];
}

/** Near a cut-on, S11 can dip twice, and the analysis gives the dip nearest the resonance. */
function otherDip({ match, q }: Analysis, requirement: Requirement, magnitude: number): Warning[] {
  const target = requirement.band.low;
  if (!isSinglePoint(requirement) || magnitude > goalOf(requirement) || !match) return [];
  if (Math.abs(match.frequency / target - 1) * q.total < 0.05) return [];
  const message = `S11 dips twice: at ${formatFrequency(target)}, where it is matched, and nearer the resonance at ${formatFrequency(match.frequency)}.`;
  return [{ code: 'other-dip', message }];
}

const otherGaps = ({ trial, scan }: Optimum, { band }: Requirement): Warning[] =>
  scan.points.flatMap(({ gap }) =>
    curveWarnings(trial.antennaAt(gap), band).map(({ code, message }) => ({
      code,
      message: `In a gap of ${millimetres(gap)}: ${message}`,
    })),
  );

/** Finds the patch radius and feed offset that serve a requirement best. All else in the design stays. */
export function synthesize(
  start: Design,
  solver: SolverOptions,
  requirement: Requirement,
  report?: (fraction: number) => void,
): Synthesis {
  checkRequirement(requirement);
  const optimum = optimize(withinGaps(start, requirement), solver, requirement, report);
  const { trial, scan } = optimum;
  const { design } = trial;
  const met = requirement.gaps && scan.rangesWithin(fromDecibels(requirement.limit));
  const overGaps = met && {
    gaps: scan.points.map(({ gap }) => gap),
    s11: scan.points.map(({ magnitude }) => toDecibels(magnitude)),
    met,
  };
  const { magnitude, frequency, gap } = scan.worst;
  const antenna = trial.antennaAt(design.gap);
  const analysis = analyze(antenna, requirement.portImpedance);
  const moved = {
    code: 'gap-moved',
    message: `The design's gap lay outside the range and is now its middle, ${millimetres(design.gap)}.`,
  };
  return {
    design,
    analysis,
    worst: { s11: toDecibels(magnitude), frequency, gap },
    meetsLimit: toDecibels(magnitude) <= requirement.limit,
    overGaps,
    warnings: [
      ...shortfall(optimum, requirement, overGaps),
      ...otherDip(analysis, requirement, magnitude),
      ...(design.gap === start.gap ? [] : [moved]),
      ...distinctWarnings([
        ...bandWarnings(antenna, analysis, requirement.band),
        ...otherGaps(optimum, requirement),
      ]),
    ],
  };
}
