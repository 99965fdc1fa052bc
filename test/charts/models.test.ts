import { expect, test } from 'vitest';
import paper from '../../resources/examples/paper-antenna.json';
import { explain, relativeShift } from '../../src-renderer/views/models/explain.ts';
import { groupedRemarks, modelColumns, modelRows } from '../../src-renderer/views/models/rows.ts';
import { checkDesignFile, toDesign } from '../../src-shared/design/design-file.ts';
import { compareModels } from '../../src-shared/studies/compare-models.ts';

const design = toDesign(checkDesignFile(paper));

test('a shift is signed, and too small a percentage becomes parts per million', () => {
  expect([102, 99.9994, 100].map((to) => relativeShift(100, to))).toEqual(['+2.00 %', '−6 ppm', '0 ppm']);
});

test('on a wide board the substrate explains the step from cavity, and fem only confirms spectral', () => {
  const [first, second, third] = explain(compareModels(design), design.radius);
  // The reference values: 2511.3, 2509.1 and 2460.9 MHz.
  expect(first.shift).toMatch(/^−2\.1\d MHz/);
  expect(second.shift).toMatch(/^−48\.2\d MHz, −1\.92 %/);
  expect(second.cause).toContain('the substrate beyond the patch’s edge');
  expect(third.cause).toContain('numerical error');
});

test('without a cover the paper’s models give a reason and no number', () => {
  const comparison = compareModels({ ...design, gap: Infinity, boardRadius: design.radius });
  const steps = explain(comparison, design.radius);
  expect(steps.map(({ shift }) => shift === null)).toEqual([true, true, false]);
  expect(steps[1].cause).toContain('cut flush');
  expect(steps[2].cause).toBe('Only fem sees the board’s edge.');

  const rows = modelRows(comparison);
  const cavity = rows.find(({ name }) => name === 'cavity');
  expect(
    modelColumns(rows.at(-1))
      .map(({ text }) => text(cavity))
      .join(''),
  ).toBe('cavity–––––––');
  expect(groupedRemarks(rows)).toContainEqual(expect.stringMatching(/^For cavity: No result: .*cover/));
});

test('a remark on several models is made once', () => {
  const rows = [
    { name: 'a', remarks: ['Low Q.'] },
    { name: 'b', remarks: ['Thick.', 'Low Q.'] },
  ];
  expect(groupedRemarks(rows)).toEqual(['For a, b: Low Q.', 'For b: Thick.']);
});
