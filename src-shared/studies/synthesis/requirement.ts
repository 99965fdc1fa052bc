import { fromDecibels } from '../../antenna/reflection.ts';
import { designProblems } from '../../design/check.ts';
import type { Design } from '../../design/design.ts';
import { InputError } from '../../design/errors.ts';
import { formatFrequency, type Hertz, type Metres } from '../../design/units.ts';
import { z } from '../../design/zod.ts';

/** S11 at which a design counts as matched at one frequency and gap. */
export const MATCHED_DB = -40;
/** No single patch mode covers more, and a wall is solved over little more. */
const WIDEST_BAND_RATIO = 1.5;

const range = z.object({ low: z.number(), high: z.number() });

/** S11 must stay at or below `limit` dB over the band, and over the gaps where they are given. */
export const requirementSchema = z.object({
  band: range,
  limit: z.number(),
  portImpedance: z.number(),
  gaps: range.nullable(),
});

export type Requirement = z.infer<typeof requirementSchema>;
export type Specification = Omit<Requirement, 'gaps'>;

/** One frequency and gap at which S11 counts. */
export interface Condition {
  readonly frequency: Hertz;
  readonly gap: Metres;
}

export const middleOf = ({ low, high }: { low: number; high: number }): number => (low + high) / 2;

export const isSinglePoint = ({ band, gaps }: Requirement): boolean =>
  band.low === band.high && gaps?.low === gaps?.high;

/** The |S11| to reach: a match at a single point, and otherwise the limit. */
export const goalOf = (requirement: Requirement): number =>
  fromDecibels(isSinglePoint(requirement) ? Math.min(MATCHED_DB, requirement.limit) : requirement.limit);

export function checkSpecification({ band, limit, portImpedance }: Specification): void {
  const span = `${formatFrequency(band.low)} to ${formatFrequency(band.high)}`;
  if (!(band.low >= 1e6 && band.high <= 1e12)) {
    throw new InputError(
      `frequencies must be from 1 MHz to 1000 GHz, not ${band.low === band.high ? formatFrequency(band.low) : span}`,
    );
  }
  if (band.low > band.high) throw new InputError(`the band must not end below its start: ${span}`);
  if (band.high > band.low * WIDEST_BAND_RATIO) {
    throw new InputError(
      `the band must end at most ${WIDEST_BAND_RATIO} times as high as it starts, not ${span}`,
    );
  }
  if (!(limit < 0 && limit >= -60))
    throw new InputError(`the limit must be below 0 dB and at least −60 dB, not ${limit} dB`);
  if (!(portImpedance >= 1 && portImpedance <= 1000)) {
    throw new InputError(`the port impedance must be from 1 Ω to 1000 Ω, not ${portImpedance} Ω`);
  }
}

export function checkRequirement(requirement: Requirement): void {
  checkSpecification(requirement);
  const { gaps } = requirement;
  if (gaps && gaps.low > gaps.high) throw new InputError('the range of gaps must not end below its start');
}

/** Refuses a requirement that cannot be asked of `design`, whose radius is already about right. */
export function checkGaps(design: Design, { gaps }: Requirement): void {
  if (!gaps) return;

  for (const gap of [gaps.low, gaps.high]) {
    const problem = designProblems({ ...design, gap }).find(({ parameter }) => parameter.name === 'gap');
    if (problem)
      throw new InputError(`each end of the range of gaps ${problem.reason.replace(' or "open"', '')}`);
  }
}

/** The design in a gap of the range: its own, or else the middle one. */
export function withinGaps(design: Design, { gaps }: Requirement): Design {
  const inRange = !gaps || (design.gap >= gaps.low && design.gap <= gaps.high);
  return inRange ? design : { ...design, gap: middleOf(gaps) };
}
