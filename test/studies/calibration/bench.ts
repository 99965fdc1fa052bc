import { analyze } from '../../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../../src-shared/design/design-file.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import { record } from '../../measurement/resonance/synthetic.ts';

export const PAPER = {
  version: 1,
  patch: { radius_mm: 22 },
  substrate: { eps_r: 2.6, tan_delta: 0.0011, thickness_mm: 0.964 },
  feed: { offset_mm: 4.9, pin_diameter_mm: 1.27 },
  housing: { gap_mm: 10 },
};

export const FR4 = {
  version: 1,
  patch: { radius_mm: 16.6 },
  substrate: { eps_r: 4.4, tan_delta: 0.02, thickness_mm: 1.6 },
  feed: { offset_mm: 6, pin_diameter_mm: 1.27 },
  housing: { gap_mm: 10 },
};

/** The design as it was really built. */
export const built = (file, changes = {}) => ({ ...toDesign(file), ...changes });

const antennaAt = (design, gap_mm, model = 'spectral') =>
  new Antenna({ ...design, gap: gap_mm === 'open' ? Infinity : gap_mm / 1000 }, { model });

export const analysisAt = (design, gap_mm, model) => analyze(antennaAt(design, gap_mm, model));

/** A simulated sweep over `span` of the resonance's frequency. `bench` is as `record` takes it. */
export function sweepOf(
  design,
  gap_mm,
  { span = 0.12, points = 201, model, stated = gap_mm, ...bench } = {},
) {
  const antenna = antennaAt(design, gap_mm, model);
  const centre = antenna.resonance().frequency;
  const frequencies = linspace(centre * (1 - 0.45 * span), centre * (1 + 0.55 * span), points);
  const curve = antenna.impedanceCurve({ low: frequencies[0], high: frequencies[points - 1] });
  return {
    fileName: `${gap_mm}.s1p`,
    data: record(curve, frequencies, bench),
    conditions: { gap_mm: stated },
  };
}

/** From rows of a gap in millimetres and a frequency. */
export const tableOf = (rows, meaning = 'dip') => ({
  fileName: 'table.csv',
  data: {
    kind: 'table',
    gaps: Float64Array.from(rows, ([gap]) => (gap === 'open' ? Infinity : gap / 1000)),
    frequencies: Float64Array.from(rows, ([, frequency]) => frequency),
    meaning,
  },
  conditions: { gap_mm: null },
});

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
