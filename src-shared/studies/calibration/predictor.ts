import { Antenna, type SolverOptions } from '../../antenna/antenna.ts';
import { idealFrequency } from '../../antenna/ideal-modes.ts';
import { findLandmarks, type Landmarks } from '../../antenna/landmarks.ts';
import { qualityFactors } from '../../antenna/quality.ts';
import { checkDesign } from '../../design/check.ts';
import type { Design } from '../../design/design.ts';
import { attempt, InputError } from '../../design/errors.ts';
import type { Hertz, Metres, Ohms } from '../../design/units.ts';
import type { FrequencyMeaning } from '../../measurement/types.ts';

/** Which frequency is asked for, and under what cover. */
export interface Question {
  readonly gap: Metres;
  readonly meaning: FrequencyMeaning;
  readonly reference: Ohms;
}

/** Each holds its solved walls, which for finite elements is megabytes. */
const ANTENNAS_KEPT = 4;

/** One design under the covers of many measurements. What it cannot predict it throws as an InputError. */
export class Predictor {
  readonly design: Design;
  private readonly options: SolverOptions;
  private readonly gapOffset: Metres;
  private readonly antennas = new Map<Metres, Antenna>();
  private readonly found = new Map<string, Landmarks>();

  /** `gapOffset` is added to every gap asked about. */
  constructor(design: Design, options: SolverOptions, gapOffset: Metres = 0) {
    this.design = design;
    this.options = options;
    this.gapOffset = gapOffset;
  }

  antenna(gap: Metres): Antenna {
    let antenna = this.antennas.get(gap);
    if (!antenna) {
      antenna = new Antenna(checkDesign({ ...this.design, gap: gap + this.gapOffset }), this.options);
      if (this.antennas.size === ANTENNAS_KEPT) this.antennas.delete([...this.antennas.keys()][0]);
      this.antennas.set(gap, antenna);
    }
    return antenna;
  }

  /** Near enough to tell TM11 from other modes, even where the model has no answer. */
  roughResonance(gap: Metres): Hertz {
    return attempt(() => this.antenna(gap).resonance().frequency).result ?? idealFrequency(this.design);
  }

  landmarks({ gap, reference }: Omit<Question, 'meaning'>): Landmarks {
    const key = `${gap} ${reference}`;
    let landmarks = this.found.get(key);
    if (!landmarks) {
      const antenna = this.antenna(gap);
      landmarks = findLandmarks(antenna, reference, qualityFactors(antenna).total);
      this.found.set(key, landmarks);
    }
    return landmarks;
  }

  /** Like for like: the match for a dip, the peak for a peak, the resonance for a resonance. */
  frequency(question: Question): Hertz {
    if (question.meaning === 'resonance') return this.antenna(question.gap).resonance().frequency;
    const landmark = this.landmarks(question)[question.meaning === 'dip' ? 'match' : 'peak'];
    if (!landmark) throw new InputError(`the model shows no ${question.meaning} near its resonance`);
    return landmark.frequency;
  }
}
