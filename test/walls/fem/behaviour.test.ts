import { describe, expect, it } from 'vitest';
import { analyzeResonance } from '../../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../../src-shared/antenna/antenna.ts';
import { PatchSusceptance } from '../../../src-shared/antenna/resonance-condition.ts';
import { withoutDielectricLoss } from '../../../src-shared/design/design.ts';
import { InputError } from '../../../src-shared/design/errors.ts';
import { linspace } from '../../../src-shared/numerics/grid.ts';
import { FemWall } from '../../../src-shared/walls/fem/wall.ts';
import { relativeError } from '../../references.ts';
import { byFem, paperBoard } from './boards.ts';

const resonanceOf = (changes) => byFem(paperBoard(changes)).resonance().frequency;
const codesOf = (design) => analyzeResonance(byFem(design)).warnings.map(({ code }) => code);

describe('smoothness', () => {
  const board = { boardRadius: 0.026, copper: 35e-6 };
  it.each([
    ['radius', 0.021, 0.023],
    ['thickness', 0.7e-3, 1.3e-3],
    ['epsR', 2.2, 3],
    ['copper', 18e-6, 70e-6],
    ['boardRadius', 0.025, 0.029],
    ['gap', 0.007, 0.014],
    ['standoff', 0.001, 0.002],
  ])('keeps the steps of remeshing below 3 ppm over %s', (name, from, to) => {
    let differences = Array.from(linspace(Math.log(from), Math.log(to), 12), (logarithm) =>
      Math.log(resonanceOf({ ...board, [name]: Math.exp(logarithm) })),
    );
    // Five differences remove the trend, and turn a step of s into one of 6s.
    for (let i = 0; i < 5; i++) differences = differences.slice(1).map((value, j) => value - differences[j]);
    expect(Math.max(...differences.map(Math.abs)) / 6).toBeLessThan(3e-6);
  });

  it.each([
    ['a margin', { boardRadius: 0.022 }, { boardRadius: 0.022 + 3e-8 }],
    ['copper', {}, { copper: 3e-8 }],
    ['a standoff', { boardRadius: 0.028 }, { boardRadius: 0.028, standoff: 3e-8 }],
    ['a layer of air', {}, { layers: [{ thickness: 0.002, epsR: 1, tanDelta: 0 }] }],
  ])('does not jump when %s first appears', (_, without, withIt) => {
    expect(relativeError(resonanceOf(withIt), resonanceOf(without))).toBeLessThan(20e-6);
  });
});

describe('the space under a lifted board', () => {
  /** Every root of B(f) that rises, by a plain scan on a coarse mesh, with dB/df over the patch's own part. */
  function scannedRoots(design) {
    const wall = new FemWall(withoutDielectricLoss(design), 2.5e9, 3e-4);
    const patch = new PatchSusceptance(design, 1);
    const step = 15e6;
    const frequencies = Array.from({ length: 55 }, (_, i) => 2.1e9 + i * step);
    const balances = frequencies.map((f) => patch.at(f) + wall.admittance(1, f).im);
    return frequencies.flatMap((low, i) => {
      if (!(balances[i] < 0 && balances[i + 1] >= 0)) return [];
      const slope = (balances[i + 1] - balances[i]) / step;
      return [{ frequency: low - balances[i] / slope, energy: slope / patch.slope(low) }];
    });
  }

  it.each([
    [0.01, 0.005, 0.0315],
    [0.01, 0.005, 0.0335],
    [0.003, 0.001, 0.034],
    [0.003, 0.005, 0.031],
  ])('is not taken for the patch at gap %f, standoff %f and radius %f', (gap, standoff, boardRadius) => {
    const design = paperBoard({ gap, standoff, boardRadius });
    const roots = scannedRoots(design).sort((a, b) => a.energy - b.energy);
    expect(roots).toHaveLength(2);
    const { resonance, warnings } = analyzeResonance(byFem(design));
    expect(relativeError(resonance, roots[0].frequency)).toBeLessThan(1e-3);
    expect(warnings.map(({ code }) => code)).toContain('under-board');
  });

  it('brings a warning when it is near, even if it hardly couples', () => {
    expect(codesOf(paperBoard({ standoff: 2e-4, boardRadius: 0.033 }))).toEqual(['under-board']);
  });

  it('brings none when it is far, or when the board lies on the plate', () => {
    expect(codesOf(paperBoard({ standoff: 0.005, boardRadius: 0.025 }))).toEqual([]);
    expect(codesOf(paperBoard({ boardRadius: 0.034 }))).toEqual([]);
  });
});

describe('extremes', () => {
  it('says that a patch of air between plates radiates nothing', () => {
    expect(codesOf(paperBoard({ epsR: 1, gap: 0.003 }))).toContain('no-radiation');
  });

  it.each([0.0604, 0.0612, 0.063])('follows the spectral method near a cut-on, at gap %f', (gap) => {
    const spectral = new Antenna(paperBoard({ gap }), { model: 'spectral', accuracy: 'fine' }).resonance();
    expect(relativeError(resonanceOf({ gap }), spectral.frequency)).toBeLessThan(30e-6);
  });

  it('refuses a housing too large to solve, and says what to do', () => {
    const solve = () => resonanceOf({ boardRadius: 4, gap: 4, standoff: 4 });
    expect(solve).toThrow(InputError);
    expect(solve).toThrow(/too large for the fem model.*"open"/);
    expect(() => resonanceOf({ gap: 1.5 })).toThrow(/12 high/);
  });
});
