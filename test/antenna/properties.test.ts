import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { idealFrequency } from '../../src-shared/antenna/ideal-modes.ts';
import { reflection, toDecibels } from '../../src-shared/antenna/reflection.ts';
import { stackHeight } from '../../src-shared/design/design.ts';
import { abs, complexAt, sub } from '../../src-shared/numerics/complex.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { spectralWall } from '../../src-shared/walls/spectral/model.ts';
import { between, wideDesigns } from '../designs.ts';
import { PAPER_DESIGN, relativeError } from '../references.ts';

const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 2026, numRuns: 25 });
const resonanceOf = (design, model = 'spectral', accuracy = 'normal') =>
  new Antenna(design, { model, accuracy }).resonance();

describe.each([
  ['cavity', 2e-6],
  ['spectral', 20e-6],
])('%s', (model, tolerance) => {
  test('the resistance is positive from far below the resonance to far above', () => {
    forAll(wideDesigns, (design) => {
      const ideal = idealFrequency(design);
      const { re, im } = new Antenna(design, { model }).sweep(linspace(0.2 * ideal, 2.5 * ideal, 24));
      expect(Math.min(...re)).toBeGreaterThan(0);
      expect(im.every(Number.isFinite)).toBe(true);
    });
  });

  test('scaling every length scales the frequency and keeps Q', () => {
    forAll(wideDesigns, between(0.2, 5), (design, factor) => {
      const lengths = ['radius', 'thickness', 'gap', 'feedOffset', 'pinDiameter'];
      const scaled = {
        ...design,
        ...Object.fromEntries(lengths.map((key) => [key, design[key] * factor])),
        layers: design.layers.map((layer) => ({ ...layer, thickness: layer.thickness * factor })),
      };
      const [before, after] = [resonanceOf(design, model), resonanceOf(scaled, model)];
      expect(relativeError(after.frequency * factor, before.frequency)).toBeLessThan(1e-8);
      expect(relativeError(after.qRadiation, before.qRadiation)).toBeLessThan(1e-5);
    });
  });

  test('the default settings hold their accuracy against the fine ones', () => {
    forAll(wideDesigns, (design) => {
      const [normal, fine] = [resonanceOf(design, model), resonanceOf(design, model, 'fine')];
      expect(relativeError(normal.frequency, fine.frequency)).toBeLessThan(tolerance);
      expect(relativeError(normal.qRadiation, fine.qRadiation)).toBeLessThan(0.005);
    });
  });

  test('an interpolated sweep is the impedance solved point by point, across cut-ons too', () => {
    forAll(wideDesigns, between(1, 6), (narrow, widening) => {
      const design = { ...narrow, gap: narrow.gap * widening };
      const antenna = new Antenna(design, { model });
      const frequencies = linspace(0.8 * idealFrequency(design), 1.15 * idealFrequency(design), 301);
      const swept = antenna.sweep(frequencies);
      for (let i = 7; i < frequencies.length; i += 41) {
        const solved = antenna.impedanceAt(frequencies[i]);
        expect(abs(sub(complexAt(swept, i), solved))).toBeLessThan(0.005 * Math.max(abs(solved), 5));
      }
    });
  });
});

test('a layer of air changes nothing, covered or open', () => {
  forAll(wideDesigns, between(0.05, 0.95), fc.boolean(), (covered, share, isOpen) => {
    const design = isOpen ? { ...covered, gap: Infinity } : covered;
    // A hair above 1, so that the solver cannot merge the layer with the air above it.
    const air = { thickness: share * (covered.gap - stackHeight(design)), epsR: 1 + 1e-9, tanDelta: 0 };
    const withAir = resonanceOf({ ...design, layers: [...design.layers, air] }, 'spectral', 'fine');
    expect(relativeError(withAir.frequency, resonanceOf(design, 'spectral', 'fine').frequency)).toBeLessThan(
      1e-6,
    );
  });
});

test('the wall does not depend on the drive G', () => {
  forAll(wideDesigns, fc.nat(3), (design, order) => {
    const frequency = idealFrequency(design);
    const [second, ...others] = [2, 3, 4].map((smoothness) =>
      spectralWall(design, frequency, 'fine', smoothness).admittance(order, frequency),
    );
    for (const other of others) expect(abs(sub(other, second))).toBeLessThan(1e-3 * abs(second));
  });
});

test('filling the whole housing with a dielectric divides the frequency by its index', () => {
  const air = { ...PAPER_DESIGN, epsR: 1 };
  const filled = { ...air, epsR: 4, layers: [{ thickness: air.gap - air.thickness, epsR: 4, tanDelta: 0 }] };
  expect(relativeError(2 * resonanceOf(filled).frequency, resonanceOf(air).frequency)).toBeLessThan(1e-5);
});

test('the peak and the match are extremes of the curve, and the band’s edges lie at −10 dB', () => {
  forAll(wideDesigns, (design) => {
    const antenna = new Antenna(design, { model: 'spectral' });
    const { peak, match, band, q } = analyze(antenna);
    const s11 = (frequency) => toDecibels(abs(reflection(antenna.impedanceAt(frequency), 50)));
    for (const step of [1 - 0.05 / q.total, 1 + 0.05 / q.total]) {
      expect(antenna.impedanceAt(peak.frequency * step).re).toBeLessThan(peak.resistance);
      if (match) expect(s11(match.frequency * step)).toBeGreaterThan(s11(match.frequency));
    }
    expect(band !== null).toBe(match?.s11 < -10);
    if (band)
      expect([s11(band.low), s11(band.high)]).toEqual([expect.closeTo(-10, 1), expect.closeTo(-10, 1)]);
  });
});

test('the radiation Q of a patch on foam, which barely drives the plates, follows 1/(εr − 1)²', () => {
  const scaledQ = (epsR) => resonanceOf({ ...PAPER_DESIGN, epsR, gap: 0.025 }).qRadiation * (epsR - 1) ** 2;
  const [low, middle, high] = [1.01, 1.02, 1.03].map(scaledQ);
  expect(relativeError((low + high) / 2, middle)).toBeLessThan(0.001);
});
