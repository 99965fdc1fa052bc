import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { ACCURACIES, MODELS } from '../../src-shared/walls/wall.ts';
import { curveError, IMPEDANCES, relativeError, RESONANCES } from '../references.ts';

/** The worst error of each model over all of its references. */
export default function* figures() {
  for (const model of MODELS) {
    for (const accuracy of ACCURACIES) {
      const worst = (cases, error) =>
        Math.max(
          ...cases
            .filter((each) => each.model === model)
            .map((each) => error(new Antenna(toDesign(each.design), { model, accuracy }), each.expect)),
        );
      const resonance = worst(RESONANCES, (antenna, { resonance_hz }) =>
        relativeError(antenna.resonance().frequency, resonance_hz),
      );
      const q = worst(RESONANCES, (antenna, { q_radiation }) =>
        relativeError(antenna.resonance().qRadiation, q_radiation),
      );
      const impedance = worst(IMPEDANCES, (antenna, points) =>
        curveError(antenna.sweep(points.map(({ frequency_hz }) => frequency_hz)), points),
      );
      const note = `radiation Q ${(100 * q).toPrecision(2)} %, impedance ${(100 * impedance).toPrecision(2)} %`;
      yield { name: `${model}, ${accuracy}: resonance`, value: 1e6 * resonance, unit: 'ppm', note };
    }
  }
}
