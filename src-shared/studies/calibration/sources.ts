import { idealFrequency } from '../../antenna/ideal-modes.ts';
import type { Design } from '../../design/design.ts';
import { InputError, type Warning } from '../../design/errors.ts';
import { formatParameter, PARAMETERS } from '../../design/parameters.ts';
import { formatFrequency, type Hertz, type Metres, type Ohms, type Seconds } from '../../design/units.ts';
import { z } from '../../design/zod.ts';
import { findDips } from '../../measurement/resonance/dips.ts';
import { findResonances } from '../../measurement/resonance/find-resonances.ts';
import { nearestResonance } from '../../measurement/resonance/resonance.ts';
import { withoutPhase } from '../../measurement/resonance/samples.ts';
import { renormalise } from '../../measurement/trace.ts';
import { conditionsSchema, gapOf, measuredDataSchema } from '../../measurement/types.ts';
import type { FrequencyMeaning, ResonanceTable, Trace } from '../../measurement/types.ts';
import { shapeOf, type DipShape } from './dip-shape.ts';
import type { Predictor } from './predictor.ts';

/** The part of a project's measurement that comparison and calibration need. */
export const sourceSchema = z.object({
  fileName: z.string(),
  hash: z.string().optional(),
  data: measuredDataSchema,
  conditions: conditionsSchema.partial().required({ gap_mm: true }),
});

export type Source = z.infer<typeof sourceSchema>;

/** One measured frequency: the dip of a trace, or a row of a table. */
export interface MeasuredPoint {
  /** The place of its measurement in the list given. */
  readonly source: number;
  readonly fileName: string;
  /** `Infinity` is open. */
  readonly gap: Metres;
  readonly frequency: Hertz;
  readonly meaning: FrequencyMeaning;
  /** The impedance in which a dip was seen. */
  readonly reference: Ohms;
  /** Null for a row of a table, and for a dip that follows no Q-circle. */
  readonly shape: DipShape | null;
}

/** A trace, without its phase where that follows no Q-circle, with its dip's loaded bandwidth and its cable's delay. */
export interface Sweep {
  readonly trace: Trace;
  readonly width: Hertz;
  readonly delay: Seconds;
}

/** What a measurement says about the TM11 resonance. */
export interface Observation {
  readonly fileName: string;
  readonly points: readonly MeasuredPoint[];
  /** Null for a table. */
  readonly sweep: Sweep | null;
  readonly warnings: readonly Warning[];
}

/** As ln(measured/predicted). TM21 lies at 0.5, so beyond half of that a dip is another mode's. */
const FARTHEST = 0.25;
/** A dip that follows no Q-circle still counts when it is this deep. */
const CLEAR_DEPTH = 0.15;

export const formatGap = (gap: Metres): string => formatParameter(PARAMETERS.gap, gap);

const distance = (a: Hertz, b: Hertz): number => Math.abs(Math.log(a / b));

function nearestDip(trace: Trace, expected: Hertz): Sweep & Pick<MeasuredPoint, 'frequency' | 'shape'> {
  const resonance = nearestResonance(findResonances(trace).resonances, expected);
  const fitted = resonance && {
    trace: resonance.delay ? trace : withoutPhase(trace),
    frequency: resonance.dip.frequency.value,
    width: resonance.frequency.value / resonance.qLoaded.value,
    delay: resonance.delay?.value ?? 0,
    shape: shapeOf(resonance),
  };
  const unfitted = findDips(trace, 20)
    .filter(({ depth }) => depth > CLEAR_DEPTH)
    .sort((a, b) => distance(a.frequency, expected) - distance(b.frequency, expected))
    .map(({ frequency, width }) => ({ trace: withoutPhase(trace), frequency, width, delay: 0, shape: null }));
  const candidates = fitted ? [fitted, ...unfitted] : unfitted;
  const near = candidates.find(({ frequency }) => distance(frequency, expected) < FARTHEST);
  if (near) return near;
  const sweep = [trace.frequencies[0], trace.frequencies[trace.frequencies.length - 1]];
  const found = candidates.length
    ? `its nearest is at ${formatFrequency(candidates[0].frequency, 5)}`
    : `it has none from ${sweep.map((end) => formatFrequency(end, 5)).join(' to ')} that stands clear of noise and ripple. Check the port, or sweep a wider span`;
  throw new InputError(
    `the trace shows no resonance near the design’s ${formatFrequency(expected, 5)}: ${found}`,
  );
}

function observeTrace(
  { fileName, conditions }: Source,
  measured: Trace,
  source: number,
  predictor: Predictor,
  portImpedance: Ohms,
): Observation {
  const trace = (measured.references && renormalise(measured, portImpedance)) ?? measured;
  const gap = gapOf(conditions) ?? predictor.design.gap;
  const { frequency, shape, ...sweep } = nearestDip(trace, predictor.roughResonance(gap));
  const warnings: Warning[] = [];
  if (conditions.gap_mm === null) {
    const message = `${fileName}: its gap is not given, so the design’s (${formatGap(gap)}) is assumed.`;
    warnings.push({ code: 'gap-assumed', message });
  }
  if (!shape) {
    const message = `${fileName}: its dip follows no Q-circle, so its frequency is only that of the lowest point, and no phase is used.`;
    warnings.push({ code: 'rough-dip', message });
  } else if (trace.s11 && !sweep.trace.s11) {
    const message = `${fileName}: its phase follows no Q-circle, as with a strong reflection in the cable, so only its magnitude is used.`;
    warnings.push({ code: 'phase-unused', message });
  }
  const point = {
    source,
    fileName,
    gap,
    frequency,
    meaning: 'dip',
    reference: trace.reference,
    shape,
  } as const;
  return { fileName, points: [point], sweep, warnings };
}

function checkTable({ frequencies }: ResonanceTable, design: Design): void {
  const ideal = idealFrequency(design);
  const stray = frequencies.find((frequency) => distance(frequency, ideal) > Math.LN2);
  if (stray === undefined) return;
  throw new InputError(
    `${formatFrequency(stray)} is far from this patch’s resonance, about ${formatFrequency(ideal, 2)}: check the table’s unit and the design`,
  );
}

/** Throws an InputError, which does not name the file, where a measurement says nothing about this design. */
export function observe(
  given: Source,
  source: number,
  predictor: Predictor,
  portImpedance: Ohms,
): Observation {
  const { fileName, data } = given;
  if (data.kind === 'no-reflection') throw new InputError(data.reason.replace(/\.$/, ''));
  if (data.kind === 'trace') return observeTrace(given, data, source, predictor, portImpedance);
  checkTable(data, predictor.design);
  const points = Array.from(data.gaps, (gap, row) => ({
    source,
    fileName,
    gap,
    frequency: data.frequencies[row],
    meaning: data.meaning,
    reference: portImpedance,
    shape: null,
  }));
  return { fileName, points, sweep: null, warnings: [] };
}
