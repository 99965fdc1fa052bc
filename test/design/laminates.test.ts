import { describe, expect, it } from 'vitest';
import paper from '../../resources/examples/paper-antenna.json';
import { BAND_PRESETS, findBandPreset } from '../../src-shared/design/bands.ts';
import { checkDesignFile } from '../../src-shared/design/design-file.ts';
import { findMaterial, LAMINATES, materialSchema, withMaterial } from '../../src-shared/design/laminates.ts';

describe('laminates', () => {
  it.each(LAMINATES)('$name is a sound material for a design', (laminate) => {
    expect(materialSchema.strict().parse(laminate)).toEqual(laminate);
    expect(checkDesignFile(withMaterial(paper, laminate)).substrate.eps_r).toBe(laminate.eps_r);
  });

  it('designs with the design Dk where there is one', () => {
    expect(findMaterial('RO4003C')).toMatchObject({ eps_r: 3.55, process_eps_r: 3.38 });
    expect(findMaterial('RT/duroid 5880').eps_r).toBe(2.2);
  });

  it("prefers the user's own material", () => {
    expect(findMaterial('RO4003C', [{ name: 'RO4003C', eps_r: 3.6, tan_delta: 0 }]).eps_r).toBe(3.6);
  });

  it('keeps nothing of the old material', () => {
    const rogers = {
      ...withMaterial(paper, findMaterial('RO4003C')),
      tolerances: { eps_r: 0.05, gap_mm: 1 },
    };
    const fr4 = withMaterial(rogers, findMaterial('FR-4 (Isola 370HR)'));
    expect(fr4.substrate).not.toHaveProperty('tcdk_ppm_per_c');
    expect(fr4.tolerances).toStrictEqual({ gap_mm: 1 });
  });
});

describe('band presets', () => {
  it('are told apart by their edges', () => {
    for (const preset of BAND_PRESETS) expect(findBandPreset(preset)).toBe(preset);
    expect(findBandPreset({ low: 2.4e9, high: 2.41e9 })).toBeUndefined();
  });

  it('centre GPS L1 on 154 × 10.23 MHz', () => {
    const { low, high } = BAND_PRESETS.find(({ name }) => name.startsWith('GPS L1'));
    expect((low + high) / 2).toBe(154 * 10_230_000);
  });
});
