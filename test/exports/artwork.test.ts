import DxfParser from 'dxf-parser';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { layOutBoard } from '../../src-main/exports/artwork/board.ts';
import { exportDesign } from '../../src-main/exports/export-design.ts';
import { isInstalled, PAPER_ANTENNA, subjectOf, text } from './fixtures.ts';
import { paintWithGerbv } from './gerbv.ts';

const MASKED = {
  ...PAPER_ANTENNA,
  patch: { radius_mm: 9.1234, copper_um: 35 },
  substrate: { ...PAPER_ANTENNA.substrate, radius_mm: 14.5 },
  feed: { offset_mm: 2.345, pin_diameter_mm: 0.9 },
  layers: [{ name: 'Solder mask', thickness_mm: 0.02, eps_r: 3.8, tan_delta: 0.02 }],
};

const written = async (format, file) => (await exportDesign(format, subjectOf(file))).bytes;

test('a DXF reader finds the patch, the feed and the outline at true size', async () => {
  const { header, entities } = new DxfParser().parseSync(text(await written('dxf', MASKED)));
  const on = (name) => entities.find(({ layer }) => layer === name);
  expect(header.$INSUNITS).toBe(4);
  expect(on('PATCH')).toMatchObject({ type: 'CIRCLE', radius: 9.1234, center: { x: 0, y: 0 } });
  expect(on('HOLE')).toMatchObject({ radius: 0.475, center: { x: 2.345, y: 0 } });
  expect(on('OUTLINE').radius).toBe(14.5);
});

test('one unit of the SVG is a millimetre, and a name stays text', async () => {
  const svg = text(await written('svg', { ...MASKED, name: '<b>&"\u0001</title>' }));
  expect(svg).toContain('width="31mm" height="31mm" viewBox="-15.5 -15.5 31 31"');
  expect(svg).toContain('id="patch" cx="0" cy="0" r="9.1234"');
  expect(svg).toContain('<title>&#60;b&#62;&#38;&#34;\ufffd&#60;/title&#62;</title>');
});

describe.skipIf(!isInstalled('gerbv'))('as gerbv paints them', async () => {
  const files = unzipSync(await written('zip', MASKED));
  const paint = (name, half) => {
    const picture = paintWithGerbv(name, files[name], half);
    // Debian's gerbv is older than X2, and says so of each attribute, which does not change the image.
    const complaints = picture.complaints
      .split('\n')
      .filter((line) => !/^$|extension found %T[FAD]%/.test(line));
    expect(complaints).toEqual([]);
    return picture;
  };
  const expectDisc = (disc, x, radius) => {
    expect(Math.abs(disc.radius - radius)).toBeLessThan(0.01);
    expect(Math.hypot(disc.x - x, disc.y)).toBeLessThan(0.02);
  };

  test('the top copper is the patch', () => expectDisc(paint('top-copper.gtl', 10).disc(), 0, 9.1234));
  test('the hole is at the feed', () => expectDisc(paint('pin-hole.drl', 4).disc(), 2.345, 0.475));
  test('the mask is open at the pin', () => expectDisc(paint('top-mask.gts', 4).disc(), 2.345, 1.225));

  test('the ground is clear of the pin', () => {
    const opening = paint('bottom-copper.gbl', 5).disc((ink, x, y) => (Math.hypot(x, y) < 4.5 ? 1 - ink : 0));
    expectDisc(opening, 2.345, 1.45);
  });

  test('the outline is a whole circle of the board’s radius', () => {
    const { at } = paint('outline.gko', 15);
    for (let angle = 0.1; angle < 2 * Math.PI; angle += 0.5) {
      const ink = (radius) => at(radius * Math.cos(angle), radius * Math.sin(angle));
      expect([ink(14.35), ink(14.5) > 0.5, ink(14.65)]).toEqual([0, true, 0]);
    }
  });
});

test('a wide board gets an outline, which the note states; a name reaches only the note', async () => {
  const { bytes, summary } = await exportDesign('zip', subjectOf({ ...PAPER_ANTENNA, name: 'Tür*%\nM02*' }));
  const { 'fabrication-note.txt': note, ...layers } = unzipSync(bytes);
  expect(summary).toContain('64 mm diameter, chosen');
  expect(text(note)).toMatch(/Outline +a circle of 64 mm diameter, chosen/);
  expect(text(note)).toContain('Tür*% M02*');
  expect(Object.keys(layers)).toHaveLength(6);
  for (const layer of Object.values(layers))
    expect(text(layer)).toMatch(/^[ -~\n]*TF\.FileFunction[ -~\n]*$/);
});

test('the pin passes its hole and never touches the ground, on any board', () => {
  const size = (min, max) => fc.double({ min, max, noNaN: true });
  const holds = fc.property(size(2, 200), size(0.05, 5), size(0.1, 3), (radius, thickness, pin) => {
    const board = layOutBoard({
      ...PAPER_ANTENNA,
      patch: { radius_mm: radius },
      substrate: { ...PAPER_ANTENNA.substrate, thickness_mm: thickness },
      feed: { offset_mm: 0.1, pin_diameter_mm: pin },
    });
    expect(board.holeDiameter).toBeGreaterThan(pin);
    expect(board.clearanceDiameter - board.holeDiameter).toBeGreaterThan(0.4999);
    expect(board.groundRadius).toBeGreaterThanOrEqual(radius + 3 * thickness);
  });
  fc.assert(holds, { seed: 1 });
});

test('copper at the edge of a flush board is a caution, and the ground is not pulled back', async () => {
  const flush = { ...PAPER_ANTENNA, substrate: { ...PAPER_ANTENNA.substrate, radius_mm: 22 } };
  const { warnings, preview } = await exportDesign('zip', subjectOf(flush));
  expect(warnings.map(({ code }) => code)).toEqual(['copper-at-edge']);
  expect(preview.text).toContain('runs to the outline');
});

test('an impossible design gets no artwork', async () => {
  const feed = { offset_mm: 30, pin_diameter_mm: 1 };
  await expect(written('zip', { ...PAPER_ANTENNA, feed })).rejects.toThrow(/offset_mm/);
});
