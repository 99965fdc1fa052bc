import { expect, test } from 'vitest';
import { atPlane, planeOf } from '../../src-shared/measurement/reference-plane.ts';
import { findResonances } from '../../src-shared/measurement/resonance/find-resonances.ts';
import { traceOf } from './read/sweep.ts';

const FREQUENCIES = Array.from({ length: 201 }, (_, i) => 2.35e9 + 1e6 * i);

/** A parallel circuit of 100 Ω and Q 60: (1 − y)/(1 + y), as magnitude and angle. */
function antenna(hz: number): [number, number] {
  const susceptance = 0.5 * 60 * (hz / 2.45e9 - 2.45e9 / hz);
  return [
    Math.hypot(0.5, susceptance) / Math.hypot(1.5, susceptance),
    Math.atan2(-susceptance, 0.5) - Math.atan2(susceptance, 1.5),
  ];
}

const behindCable = () =>
  traceOf(
    `# Hz S DB\n${FREQUENCIES.map((hz) => {
      const [magnitude, angle] = antenna(hz);
      return `${hz} ${20 * Math.log10(magnitude) - 0.8} ${(angle * 180) / Math.PI - 360 * hz * 9.6543e-9}`;
    }).join('\n')}`,
  );

function expectAntenna({ s11, magnitude }, digits: number) {
  FREQUENCIES.forEach((hz, i) => {
    const [size, angle] = antenna(hz);
    const expected = [size, size * Math.cos(angle), size * Math.sin(angle)];
    expect([magnitude[i], s11.re[i], s11.im[i]]).toEqual(
      expected.map((value) => expect.closeTo(value, digits)),
    );
  });
}

test('a cable’s delay and loss come off by hand', async () => {
  expectAntenna(atPlane(await behindCable(), { delay_ps: 9654.3, phase_deg: 0, loss_db: 0.8 }), 9);
});

test('the automatic plane finds the same cable', async () => {
  const trace = await behindCable();
  const plane = planeOf(findResonances(trace).resonances[0]);
  expect(plane).toEqual({ delay_ps: 9654.3, phase_deg: expect.closeTo(0, 1), loss_db: 0.8 });
  expectAntenna(atPlane(trace, plane), 3);
});
