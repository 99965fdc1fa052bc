import { magnitudesOf } from '../../../src-shared/measurement/trace.ts';
import {
  add,
  complex,
  complexArray,
  div,
  mul,
  ONE,
  polar,
  setComplex,
  sub,
} from '../../../src-shared/numerics/complex.ts';
import { uniformDeviate } from '../../../src-shared/numerics/random.ts';
import { normalDeviate } from '../../numerics/normal-deviate.ts';

export function seeded(seed) {
  let count = 0;
  const between = (low, high) => low + ((high - low) * (uniformDeviate([seed, 0], [count++, 0]) + 1)) / 2;
  return {
    between,
    logBetween: (low, high) => low * (high / low) ** between(0, 1),
    normal: () => normalDeviate([seed, 0], [count++, 0]),
  };
}

/** Parallel RLC circuits in series, as an impedance in ohms. */
export const resonators =
  (...modes) =>
  (f) =>
    modes.reduce(
      (z, { frequency, q, coupling }) =>
        add(z, div(complex(50 * coupling), complex(1, q * (f / frequency - frequency / f)))),
      complex(0),
    );

/** What an analyser would record of `impedance` behind a cable. `echo` is a reflection at the cable's near end. */
export function record(impedance, frequencies, bench = {}) {
  const { delay = 0, loss = 0, phase = 0, noise = 0, echo = 0, reference = 50, seed = 1 } = bench;
  const { normal } = seeded(seed);
  const s11 = complexArray(frequencies.length);
  frequencies.forEach((f, i) => {
    const z = impedance(Math.max(f, 1));
    const far = div(sub(z, complex(reference)), add(z, complex(reference)));
    const near = mul(far, polar(10 ** (-loss / 20), phase - 2 * Math.PI * f * delay));
    const seen = div(add(near, complex(echo)), add(ONE, mul(near, complex(echo))));
    setComplex(s11, i, add(seen, complex(noise * normal(), noise * normal())));
  });
  const magnitude = magnitudesOf(s11);
  return {
    kind: 'trace',
    frequencies,
    magnitude,
    s11: bench.magnitudeOnly ? null : s11,
    reference,
    references: null,
  };
}
