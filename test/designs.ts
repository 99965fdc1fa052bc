import fc from 'fast-check';
import { stackHeight } from '../src-shared/design/design.ts';
import { PAPER_DESIGN } from './references.ts';

/** Evenly spread in the logarithm. fast-check's own doubles crowd round the ends of a range. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((step) => low * (high / low) ** (step / 1e6));

const layer = fc.record({
  height: between(0.001, 0.15),
  epsR: between(1.05, 6),
  tanDelta: between(1e-4, 0.03),
});

/** Sensible designs on a wide board, from about 0.3 to 30 GHz, with gaps below the first cut-on. */
export const wideDesigns = fc
  .record({
    radius: between(0.003, 0.1),
    epsR: between(1, 12),
    tanDelta: between(1e-4, 0.03),
    height: between(0.005, 0.1),
    clearance: between(0.08, 1),
    feed: between(0.1, 0.85),
    layers: fc.array(layer, { maxLength: 2 }),
  })
  .map(({ radius, epsR, tanDelta, height, clearance, feed, layers }) => {
    const design = {
      ...PAPER_DESIGN,
      radius,
      epsR,
      tanDelta,
      thickness: height * radius,
      feedOffset: feed * radius,
      pinDiameter: 0.04 * radius,
      layers: layers.map(({ height, ...material }) => ({ ...material, thickness: height * radius })),
    };
    return { ...design, gap: stackHeight(design) + clearance * radius };
  });
