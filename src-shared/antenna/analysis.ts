import { DEFAULT_PORT_IMPEDANCE } from '../design/constants.ts';
import type { Warning } from '../design/errors.ts';
import { formatFrequency, formatNumber, type Hertz, type Ohms } from '../design/units.ts';
import type { Complex } from '../numerics/complex.ts';
import type { Model } from '../walls/wall.ts';
import type { Antenna } from './antenna.ts';
import { designFormula, type FormulaResult } from './formula.ts';
import { BAND_LIMIT, findLandmarks, type Landmarks } from './landmarks.ts';
import { qualityFactors, type QualityFactors } from './quality.ts';
import {
  curveWarnings,
  distinctWarnings,
  formulaWarnings,
  lowQWarnings,
  mixedModeWarnings,
  noRadiationWarnings,
} from './warnings.ts';

export interface ResonanceAnalysis {
  readonly model: Model;
  readonly resonance: Hertz;
  /** Y1 at the resonance, lossless. */
  readonly wallAdmittance: Complex;
  readonly formula: FormulaResult | null;
  readonly q: QualityFactors;
  /** The share of the accepted power that leaves the patch, from 0 to 1. */
  readonly efficiency: number;
  readonly warnings: readonly Warning[];
}

export interface Analysis extends ResonanceAnalysis, Landmarks {}

/** All that needs no impedance. */
export function analyzeResonance(antenna: Antenna): ResonanceAnalysis {
  const { design, model } = antenna;
  const resonance = antenna.resonance();
  const { frequency, wallAdmittance } = resonance;
  const formula = designFormula(design);
  const q = qualityFactors(antenna);
  const warnings = distinctWarnings([
    ...mixedModeWarnings(antenna, resonance),
    ...curveWarnings(antenna, { low: frequency, high: frequency }),
    ...lowQWarnings(resonance),
    ...noRadiationWarnings(resonance),
    ...formulaWarnings(design, formula),
  ]);
  return {
    model,
    resonance: frequency,
    wallAdmittance,
    formula,
    q,
    efficiency: q.total / q.radiation,
    warnings,
  };
}

function matchWarnings(
  { design }: Antenna,
  { resonance, q }: ResonanceAnalysis,
  { match, band }: Landmarks,
): Warning[] {
  if (!match) {
    const cause =
      design.feedOffset === 0
        ? 'a feed at the centre does not drive TM11'
        : 'the feed couples too weakly, or the resonance is too broad';
    return [
      { code: 'no-dip', message: `S11 has no dip near the resonance, so there is no match: ${cause}.` },
    ];
  }
  if (!band && match.s11 < BAND_LIMIT) {
    return [
      {
        code: 'open-band',
        message: 'S11 stays below −10 dB far beyond the resonance, so the band has no edge to give.',
      },
    ];
  }
  const bandwidths = Math.abs(match.frequency / resonance - 1) * q.total;
  if (bandwidths < 5) return [];
  const where = `${formatFrequency(match.frequency, 5)}, ${formatNumber(bandwidths, 2)} bandwidths from the resonance`;
  return [{ code: 'far-dip', message: `The nearest dip in S11 is at ${where}, and may not belong to TM11.` }];
}

export function analyze(antenna: Antenna, portImpedance: Ohms = DEFAULT_PORT_IMPEDANCE): Analysis {
  const basics = analyzeResonance(antenna);
  const landmarks = findLandmarks(antenna, portImpedance, basics.q.total);
  return {
    ...basics,
    ...landmarks,
    warnings: [...basics.warnings, ...matchWarnings(antenna, basics, landmarks)],
  };
}
