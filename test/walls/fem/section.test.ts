import { expect, it } from 'vitest';
import { sectionLevels } from '../../../src-renderer/views/board/section-map.ts';
import { solveSection } from '../../../src-shared/walls/fem/section.ts';
import { relativeError } from '../../references.ts';
import { paperBoard } from './boards.ts';

const FREQUENCY = 2.46e9;
const design = paperBoard({ copper: 1e-4, tanDelta: 0 });
const { radius, thickness, epsR } = design;
const section = solveSection(design, 1, FREQUENCY);
const { rho, z, magnitudes } = section;

const firstBeyond = (positions, at) => positions.findIndex((position) => position > at);
const at = (column, row) => magnitudes[row * rho.length + column];

/** The power series of J1. */
function besselJ1(x) {
  let sum = 0;
  for (let m = 0, term = x / 2; m < 20; m++, term *= -(x * x) / (4 * m * (m + 1))) sum += term;
  return sum;
}

it('is the standing wave J1(kρ) under the patch, with 1 V at the edge', () => {
  const k = (2 * Math.PI * FREQUENCY * Math.sqrt(epsR)) / 299792458;
  for (const share of [0.1, 0.4, 0.8]) {
    const column = firstBeyond(rho, share * radius);
    const expected = besselJ1(k * rho[column]) / besselJ1(k * radius) / thickness;
    expect(relativeError(at(column, firstBeyond(z, thickness / 2)), expected)).toBeLessThan(0.002);
  }
});

it('jumps by about εr across the substrate’s face, where the plate wave stands upright', () => {
  const [column, above] = [rho.length - 1, firstBeyond(z, thickness)];
  expect(relativeError(at(column, above) / at(column, above - 1), epsR)).toBeLessThan(0.05);
});

it('is blank in the copper and nowhere else', () => {
  const isCopper = (index) => {
    const height = z[Math.floor(index / rho.length)] - thickness;
    return rho[index % rho.length] < radius && height > 0 && height < design.copper;
  };
  expect(magnitudes.some(Number.isNaN)).toBe(true);
  expect(magnitudes.every((value, index) => Number.isNaN(value) === isCopper(index))).toBe(true);
});

it('is drawn mirrored, at 0 dB near the patch’s edge', () => {
  const { x, values } = sectionLevels(section, design);
  const row = firstBeyond(z, thickness / 2) * x.length;
  const right = firstBeyond(x, 0.9 * radius);
  expect(x[x.length - 1 - right]).toBe(-x[right]);
  expect(values[row + x.length - 1 - right]).toBe(values[row + right]);
  expect(Math.abs(values[row + right])).toBeLessThan(0.2);
});
