import { describe, expect, test } from 'vitest';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportDesign } from '../../src-main/exports/export-design.ts';
import { Pdf } from '../../src-main/exports/sheet/pdf.ts';
import { isInstalled, PAPER_ANTENNA, readWith, subjectOf } from './fixtures.ts';
import { crowdedSubject, fullSubject, TARGET } from './projects.ts';

const full = await fullSubject({ gaps: [5, 10], samples: 50 });
const font = new Pdf({});

const sheet = (subject, settings = {}) => exportDesign('pdf', subject, settings);
const labelsOf = ({ parts }) =>
  parts.flatMap(({ shapes, ...place }) =>
    shapes.filter(({ kind }) => kind === 'text').map((label) => ({ label, place })),
  );
const wordsOf = ({ preview }) =>
  preview.pages
    .flatMap(labelsOf)
    .map(({ label }) => label.text)
    .join(' ');
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function boxOf({ label: { text, x, y, size, bold, anchor }, place }) {
  const width = font.widthOf(text, size, bold) * place.scale;
  const left = place.x + x * place.scale - width * ({ middle: 0.5, end: 1 }[anchor] ?? 0);
  const [baseline, height] = [place.y + y * place.scale, size * place.scale];
  return { text, left, right: left + width, top: baseline - 0.73 * height, bottom: baseline + 0.1 * height };
}

/** Text that leaves the margins or touches other text. */
function layoutFaults({ preview }) {
  return preview.pages.flatMap((page) => {
    const boxes = labelsOf(page).map(boxOf);
    const isInside = (box) =>
      box.left > 40 && box.right < page.width - 40 && box.top > 30 && box.bottom < page.height - 28;
    const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return boxes.flatMap((box, i) => [
      ...(isInside(box) ? [] : [`outside: ${box.text}`]),
      ...boxes.slice(0, i).flatMap((other) => (touch(box, other) ? [`${box.text} over ${other.text}`] : [])),
    ]);
  });
}

describe.skipIf(!isInstalled('pdftotext'))('as Poppler reads it', async () => {
  const file = { ...full.design.file, name: 'Tür Ångström λ/2 =1+1 <b> (a\\b)' };
  const { bytes } = await sheet({ ...full, design: { ...full.design, file } });
  const read = (program, args, reader?) => readWith(program, args, { 'a.pdf': bytes }, reader);

  test('it is three A4 pages of real text, with no raster image', () => {
    expect(read('pdfinfo', ['a.pdf'])).toMatch(/Pages: +3\n[^]*\(A4\)/);
    expect(read('pdfimages', ['-list', 'a.pdf']).trim().split('\n')).toHaveLength(2);
    const words = read('pdftotext', ['-layout', 'a.pdf', '-']);
    expect(words).toContain(file.name);
    // The reference values of the wide board and of the formula, from an independent program.
    expect(words).toMatch(/Resonance, spectral model +2460\.[89]\d MHz/);
    expect(words).toMatch(/the paper’s formula +2511\.[23]\d MHz/);
    expect(words).toMatch(/Permittivity εr +2\.6 +±0\.02/);
    expect(words).toMatch(/gap-5\.s1p +5 mm .* \+0\.098 %/);
    for (const part of [
      'Door sensor',
      'Antenna lab',
      'Calibrated',
      '2.60000 ± 0.00012',
      'Efficiency',
      'MHz/mm',
    ])
      expect(words).toContain(part);
  });

  test('the design is attached', () => {
    const attached = read('pdfdetach', ['-saveall', 'a.pdf'], (_, folder) =>
      readFileSync(join(folder, 'design.json'), 'utf8'),
    );
    expect(JSON.parse(attached)).toEqual(file);
  });
});

test.each([
  [TARGET.band, 'Meets the target'],
  // The −10 dB band ends at 2469.9 MHz.
  [{ low: 2457e6, high: 2471e6 }, 'Misses the target'],
  [{ low: 2461e6, high: 2461e6 }, 'Meets the target'],
  [{ low: 100e9, high: 101e9 }, 'Misses the target'],
  [null, 'No target band'],
])('the verdict on %j is "%s"', async (band, verdict) => {
  expect(wordsOf(await sheet(subjectOf(PAPER_ANTENNA, { target: { ...TARGET, band } })))).toContain(verdict);
});

test.each([
  ['open', { housing: { gap_mm: 'open' } }],
  ['fed at the centre', { feed: { offset_mm: 0, pin_diameter_mm: 1 } }],
  ['lossless', { substrate: { eps_r: 1, tan_delta: 0, thickness_mm: 3 } }],
  ['at a cut-on', { housing: { gap_mm: 62 } }],
  ['almost touching its cover', { housing: { gap_mm: 1.2 } }],
  [
    'for 60 GHz',
    {
      patch: { radius_mm: 0.9 },
      substrate: { eps_r: 2.2, tan_delta: 0.001, thickness_mm: 0.05 },
      feed: { offset_mm: 0.2, pin_diameter_mm: 0.05 },
      housing: { gap_mm: 0.5 },
    },
  ],
])('a design that is %s gets a clean sheet with every warning', async (_, change) => {
  const result = await sheet(subjectOf({ ...PAPER_ANTENNA, ...change }), { paper: 'letter' });
  expect(result.summary).toMatch(/^[23] pages, Letter/);
  expect(JSON.stringify(result.preview)).not.toMatch(/NaN|Infinity|undefined|null/);
  expect(layoutFaults(result)).toEqual([]);
  for (const { message } of result.warnings) expect(wordsOf(result)).toContain(message);
});

test('long names, many layers and many measurements run on without clipping or overlap', async () => {
  const crowded = await crowdedSubject();
  const result = await sheet(crowded, { paper: 'letter', unit: 'mil' });
  expect(layoutFaults(result)).toEqual([]);
  const letters = wordsOf(result).replaceAll(' ', '');
  for (const name of [
    crowded.design.file.name,
    crowded.project.author,
    crowded.project.measurements[13].fileName,
    'Layer 32',
  ])
    expect(letters).toContain(name.replaceAll(' ', ''));
});

test('a long number is never broken over lines', async () => {
  const layers = [{ thickness_mm: 0.00123457, eps_r: 1.23457, tan_delta: 0.00001234 }];
  const { preview } = await sheet(subjectOf({ ...PAPER_ANTENNA, layers }));
  const labels = labelsOf(preview.pages[0]).map(({ label }) => label.text);
  expect(labels).toEqual(expect.arrayContaining(['0.00123457 mm', '1.23457', '0.00001234']));
});

test('a character that the font lacks is marked and reported, wherever it stands', async () => {
  const result = await sheet(subjectOf({ ...PAPER_ANTENNA, name: 'A天B' }, {}, { notes: '线' }));
  expect(result.warnings[0].message).toContain('天 (U+5929), 线 (U+7EBF)');
  expect(wordsOf(result)).toMatch(/A\ufffdB.*lacks U\+5929, U\+7EBF/);
});

test('after an edit, the sheet claims neither the revision nor the yield, and compares with the board that was measured', async () => {
  const measurements = full.project.measurements.map((each) => ({ ...each, revisionId: 'revision' }));
  const file = { ...full.design.file, patch: { radius_mm: 22.1 } };
  const result = await sheet({
    project: { ...full.project, measurements },
    design: { ...full.design, file },
  });
  expect(codesOf(result)).toEqual(['stale-yield']);
  // Against the trimmed patch the error would be −0.35 %.
  expect(wordsOf(result)).toMatch(/gap-5\.s1p \* 5 mm [\d. +]+\+0\.098 %.*earlier board.*“Calibrated”/);
  expect(wordsOf(result)).toContain('Changed since');
  expect(wordsOf(result)).not.toContain('Yield and sensitivities');
});

test('another design’s measurements stay off the sheet', async () => {
  expect(
    wordsOf(await sheet({ ...full, design: { ...full.design, id: 'other', revisions: [] } })),
  ).not.toContain('.s1p');
});
