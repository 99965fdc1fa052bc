import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read, traceOf } from './sweep.ts';

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/small-inputs/${name}`, import.meta.url));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

test.each([
  ['decibels.s1p', [0.5, 0, -0.5], [0, 0.1, 0], 50],
  ['latin1-comment.s1p', [0.5, 0, -0.5], [0, 0.1, 0], 50],
  ['complex-cells.csv', [0.5, 0, -0.5], [0, 0.1, 0], 50],
  ['pna-smith-ohms.csv', [0.5, 0.0476, -0.667], [0, 0, 0], 50],
  ['pna-db-degrees.csv', [0.6972, 0.471, 0], [0.1229, 0.1714, 0.1], 50],
  ['75-ohm.S1P', [0.2, 0, -0.2], [0, 0, 0], 75],
  ['port-impedance.s1p', [0.2, 0], [0, 0], 40],
  ['column-order.s2p', [0.1, 0.2], [0, 0], 50],
])('%s', async (name, re, im, ohms) => {
  const { s11, reference, frequencies } = await traceOf(fixture(name), {}, name);
  expect([[...s11.re], [...s11.im], reference, frequencies[0]]).toEqual([near(re), near(im), ohms, 2.4e9]);
});

test.each(['swr-only.csv', 'settings-then-trace.csv', 'two-blocks.csv', 'fixed-width.txt'])(
  '%s',
  async (name) => {
    const { s11, magnitude, frequencies } = await traceOf(fixture(name), {}, name);
    expect([s11, [...magnitude], frequencies[1]]).toEqual([null, near([0.5, 0.1, 0.5]), 2.45e9]);
  },
);

test('another reference than 50 Ω is said, with the dip in 50 Ω', async () => {
  expect((await read(fixture('75-ohm.S1P'))).warnings[0].message).toMatch(/75 Ω.*In 50 Ω.*2500 MHz/);
});

test('s11-not-measured.s2p', async () => {
  expect((await read(fixture('s11-not-measured.s2p'))).data.kind).toBe('no-reflection');
});
