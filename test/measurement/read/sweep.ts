import { expect } from 'vitest';
import { inspectMeasurement } from '../../../src-shared/measurement/read/read-measurement.ts';
import { readMeasurement } from './read.ts';
import type { ReadOptions, Trace } from '../../../src-shared/measurement/types.ts';

/** A parallel resonator of 40 Ω and Q 60 behind 12 Ω of probe, in every form that an instrument may show. */
export function pointAt(hz: number, reference = 50) {
  const detuning = 60 * (hz / 2.45e9 - 2.45e9 / hz);
  const r = 40 / (1 + detuning ** 2);
  const x = 12 - r * detuning;
  const below = (r + reference) ** 2 + x * x;
  const [re, im] = [(r * r + x * x - reference ** 2) / below, (2 * x * reference) / below];
  const mag = Math.hypot(re, im);
  const [db, rad] = [20 * Math.log10(mag), Math.atan2(im, re)];
  const [deg, swr] = [(rad * 180) / Math.PI, (1 + mag) / (1 - mag)];
  return { hz, mhz: hz / 1e6, ghz: hz / 1e9, re, im, mag, db, rl: -db, rad, deg, swr, r, x };
}

export const SWEEP = Array.from({ length: 25 }, (_, i) => pointAt(2.39e9 + 5e6 * i));

/** One line for each point. In `pattern`, "{db}" stands for that value and "{n}" for the point's number. */
export const rows = (pattern: string, points = SWEEP): string =>
  points
    .map((point, i) => pattern.replace(/\{(\w+)\}/g, (_, key) => String({ ...point, n: i + 1 }[key])) + '\n')
    .join('');

export const withCommas = (text: string): string => text.replace(/(\d)\.(\d)/g, '$1,$2');

const bytesOf = (file: string | Uint8Array): Uint8Array =>
  typeof file === 'string' ? new TextEncoder().encode(file) : file;

export const read = (file: string | Uint8Array, options: ReadOptions = {}, name = 'file') =>
  readMeasurement(bytesOf(file), name, options);

export async function traceOf(
  file: string | Uint8Array,
  options?: ReadOptions,
  name?: string,
): Promise<Trace> {
  const { data } = await read(file, options, name);
  if (data.kind !== 'trace') throw new Error(`read as ${data.kind}`);
  return data;
}

export async function refusalOf(file: string | Uint8Array, options: ReadOptions = {}, name = 'file') {
  const result = await inspectMeasurement(bytesOf(file), name, options);
  if ('data' in result) throw new Error(`read as ${result.data.kind}`);
  return result;
}

export const codesOf = async (file: string, options?: ReadOptions): Promise<string[]> =>
  (await read(file, options)).warnings.map(({ code }) => code);

export function expectSweep(trace: Trace, holds: 'complex' | 'magnitude', points = SWEEP): void {
  const near = (key: 'mag' | 're' | 'im') => points.map((point) => expect.closeTo(point[key], 9));
  expect([...trace.frequencies]).toEqual(points.map(({ hz }) => hz));
  expect([...trace.magnitude]).toEqual(near('mag'));
  expect(trace.s11 && [[...trace.s11.re], [...trace.s11.im]]).toEqual(
    holds === 'complex' ? [near('re'), near('im')] : null,
  );
}
