import { unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { exportDesign } from '../../src-main/exports/export-design.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { readMeasurement } from '../measurement/read/read.ts';
import { PAPER_ANTENNA, subjectOf, text } from './fixtures.ts';
import { fullSubject, TARGET } from './projects.ts';

const SETTINGS = { span: { low: 2.4e9, high: 2.5e9 }, points: 21 };
const antenna = new Antenna(toDesign(PAPER_ANTENNA), { model: 'spectral' });

async function worksheets(subject) {
  const { bytes } = await exportDesign('xlsx', subject, SETTINGS);
  const sheets = await readExcelFile(Buffer.from(bytes));
  return { bytes, sheets: Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data])) };
}

test.each([
  ['s1p', 50],
  ['s1p', 75],
  ['csv', 50],
])('a .%s file in %d Ω reads back to the curve solved point by point', async (format, portImpedance) => {
  const subject = subjectOf(
    { ...PAPER_ANTENNA, name: 'Tür\n# GHz Z MA R 1' },
    { target: { ...TARGET, portImpedance } },
  );
  const { bytes } = await exportDesign(format, subject, SETTINGS);
  expect(text(bytes)).toMatch(/^[ -~\r\n]+$/);
  const { data } = await readMeasurement(bytes, `curve.${format}`);
  expect([data.frequencies.length, data.frequencies[1], data.reference]).toEqual([
    21,
    2.405e9,
    portImpedance,
  ]);
  data.frequencies.forEach((frequency, i) => {
    const { re, im } = antenna.impedanceAt(frequency);
    const size = (re + portImpedance) ** 2 + im ** 2;
    expect(data.s11.re[i]).toBeCloseTo((re ** 2 + im ** 2 - portImpedance ** 2) / size, 4);
    expect(data.s11.im[i]).toBeCloseTo((2 * im * portImpedance) / size, 4);
  });
});

test('steps that could miss the dip get a warning', async () => {
  const codes = async (points) =>
    (await exportDesign('csv', subjectOf(), { ...SETTINGS, points })).warnings.map(({ code }) => code);
  expect(await codes(3)).toEqual(['coarse-steps']);
  expect(await codes(21)).toEqual([]);
});

test('the workbook holds numbers as numbers, under their units', async () => {
  const { sheets } = await worksheets(await fullSubject({ gaps: [10, 'open'], samples: 20 }));
  expect(sheets.Parameters).toContainEqual(['Substrate thickness', 0.964, 'mm', 0.05]);
  // The reference value of the wide board, from an independent program.
  expect(sheets.Results[1]).toEqual(['Resonance, spectral model', expect.closeTo(2460.9, 1), 'MHz']);
  expect(sheets.Response[0].slice(0, 2)).toEqual(['Frequency (MHz)', 'Resistance (Ω)']);
  expect(sheets.Response[13][1]).toBeCloseTo(antenna.impedanceAt(2.46e9).re, 2);
  expect(sheets.Response.slice(1).flat().every(Number.isFinite)).toBe(true);
  // The simulated board's εr is 0.2 % high, so the model is about 0.1 % high.
  expect(sheets.Measurements.slice(1).map((row) => [row[3], row[7]])).toEqual([
    [10, expect.closeTo(0.097, 2)],
    ['open', expect.closeTo(0.097, 2)],
  ]);
  expect(sheets['Measured traces']).toHaveLength(1 + 2 * 401);
  expect(sheets.Calibration[1].slice(0, 4)).toEqual(['Permittivity εr', 2.55, 2.6, 0.00012]);
  // f ∝ 1/a, give or take the fringe.
  expect(sheets.Sensitivities.find(([name]) => name === 'Patch radius')[3] / (-2460.9 / 22)).toBeCloseTo(
    1,
    1,
  );
});

test.each(['=1+1', '<b>&amp;</b>', '@SUM(A1)', '天线 📡'])(
  'the name %s stays text in the workbook',
  async (name) => {
    const { bytes, sheets } = await worksheets(subjectOf({ ...PAPER_ANTENNA, name }));
    expect(sheets.About[1]).toEqual(['Design', name]);
    expect(Object.values(unzipSync(bytes)).map(text).join()).not.toMatch(/<f[ >]/);
  },
);
