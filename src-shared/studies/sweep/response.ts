import { analyze, type Analysis } from '../../antenna/analysis.ts';
import type { Antenna } from '../../antenna/antenna.ts';
import { curveWarnings, distinctWarnings, lowQWarnings } from '../../antenna/warnings.ts';
import { attempt, InputError, type Warning } from '../../design/errors.ts';
import type { Band, Hertz, Ohms } from '../../design/units.ts';
import type { ComplexArray } from '../../numerics/complex.ts';
import { clamp, linspace } from '../../numerics/grid.ts';
import type { Model } from '../../walls/wall.ts';

export interface Response {
  readonly model: Model;
  readonly frequencies: Float64Array;
  readonly impedance: ComplexArray;
  readonly warnings: readonly Warning[];
}

/** A few bandwidths either side of the resonance and the match, between round numbers. */
export function responseBand({ resonance, q, match }: Analysis): Band {
  const margin = resonance * clamp(5 / q.total, 0.002, 0.3);
  const dip = match?.frequency ?? resonance;
  const step = 10 ** Math.floor(Math.log10(margin / 2));
  return {
    low: step * Math.floor((Math.min(resonance, dip) - margin) / step),
    high: step * Math.ceil((Math.max(resonance, dip) + margin) / step),
  };
}

export function responseWarnings(antenna: Antenna, band: Band): Warning[] {
  const resonance = attempt(() => antenna.resonance()).result;
  return distinctWarnings([...curveWarnings(antenna, band), ...(resonance ? lowQWarnings(resonance) : [])]);
}

/** The impedance at exactly these frequencies. */
export function responseAt(
  antenna: Antenna,
  frequencies: Float64Array,
  report?: (fraction: number) => void,
): Response {
  const impedance = antenna.sweep(frequencies, report);
  const ends = [frequencies[0], frequencies[frequencies.length - 1]];
  const warnings = responseWarnings(antenna, { low: Math.min(...ends), high: Math.max(...ends) });
  return { model: antenna.model, frequencies, impedance, warnings };
}

/** Frequencies that trace a resonance of total Q `q` at even angles round its circle. */
const roundResonance = (centre: Hertz, q: number): Hertz[] =>
  Array.from(linspace(-1.5, 1.5, 61), (angle) => centre * (1 + Math.tan(angle) / (2 * q)));

/**
 * A curve to draw: `points` even steps over the band (by default `responseBand`), and more round each resonance,
 * so that a dip narrower than a step is neither missed nor drawn shallower than it is.
 */
export function drawnResponse(
  antenna: Antenna,
  points: number,
  portImpedance?: Ohms,
  given?: Band,
): Response {
  const { result: analysis, reason } = attempt(() => analyze(antenna, portImpedance));
  const band = given ?? (analysis && responseBand(analysis));
  if (!band) throw new InputError(reason ?? undefined);
  const extra = analysis ? roundResonance(analysis.resonance, analysis.q.total) : [];
  if (analysis?.match) extra.push(analysis.match.frequency);
  if (analysis && band.high > 1.4 * analysis.resonance) {
    const lossBesidesRadiation = 1 / analysis.q.total - 1 / analysis.q.radiation;
    for (const order of [0, 2, 3]) {
      const mode = attempt(() => antenna.resonance(order)).result;
      if (mode)
        extra.push(...roundResonance(mode.frequency, 1 / (1 / mode.qRadiation + lossBesidesRadiation)));
    }
  }
  const inside = extra.filter((frequency) => frequency > band.low && frequency < band.high);
  return responseAt(
    antenna,
    Float64Array.from(new Set([...linspace(band.low, band.high, points), ...inside])).sort(),
  );
}
