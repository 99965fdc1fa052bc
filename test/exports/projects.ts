import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { magnitudesOf } from '../../src-shared/measurement/trace.ts';
import { UNKNOWN_CONDITIONS } from '../../src-shared/measurement/types.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { writeProjectFile } from '../../src-shared/project/project-file.ts';
import { predictedReflection } from '../../src-shared/studies/calibration/dip-shape.ts';
import { solveChunk } from '../../src-shared/studies/yield/chunk.ts';
import { planYield } from '../../src-shared/studies/yield/plan.ts';
import { runYield } from '../../src-shared/studies/yield/run-yield.ts';
import { spreadsOf } from '../../src-shared/studies/yield/spreads.ts';
import { yieldFingerprint } from '../../src-shared/studies/yield/stored-yield.ts';
import { PAPER_ANTENNA, subjectOf } from './fixtures.ts';

const WHEN = '2026-03-02T10:00:00.000Z';

export const TARGET = { band: { low: 2457e6, high: 2467e6 }, limit: -10, portImpedance: 50 };

export const measurementOf = (id, fileName, data, gap_mm) => ({
  id,
  fileName,
  hash: '',
  importedAt: WHEN,
  options: {},
  data,
  designId: 'design',
  revisionId: null,
  conditions: { ...UNKNOWN_CONDITIONS, gap_mm },
});

/** A sweep of `file` at a gap, computed by the spectral model. */
export function simulatedTrace(file, gap_mm, points = 401) {
  const antenna = new Antenna(toDesign({ ...file, housing: { gap_mm } }), { model: 'spectral' });
  const centre = antenna.resonance().frequency;
  const frequencies = linspace(0.96 * centre, 1.04 * centre, points);
  const s11 = predictedReflection(antenna, frequencies, 50);
  return { kind: 'trace', frequencies, magnitude: magnitudesOf(s11), s11, reference: 50, references: null };
}

/** The record is made up: the exports only print it. */
const calibratedRevision = (file, name, measurements) => ({
  id: 'revision',
  name,
  createdAt: WHEN,
  file,
  origin: {
    kind: 'calibration',
    model: 'spectral',
    parameters: [
      { name: 'eps_r', start: 2.55, value: 2.6, sigma: 0.00012, held: false },
      { name: 'thickness', start: 0.964e-3, value: 0.964e-3, sigma: 1e-4, held: true },
    ],
    sources: measurements.map(({ fileName, data, conditions }) => ({
      fileName,
      kind: data.kind,
      gap_mm: conditions.gap_mm,
      before: 0.31,
      after: 0.0042,
    })),
    warnings: [],
  },
});

async function yieldStudy(file, samples) {
  const request = {
    ...TARGET,
    design: file,
    model: 'auto',
    ...spreadsOf(file),
    distribution: 'normal',
    samples,
    seed: 1,
  };
  const data = await runYield(request, { count: 1, plan: planYield, solveChunk });
  return { fingerprint: yieldFingerprint(file, 'auto', TARGET), data };
}

/** A design with simulated measurements of a slightly different laminate, a calibration and a yield study. */
export async function fullSubject({
  base = PAPER_ANTENNA,
  gaps = [5, 10, 20, 'open'],
  name = (text) => text,
  samples = 200,
} = {}) {
  const file = {
    ...base,
    name: name(base.name),
    tolerances: { eps_r: 0.02, thickness_mm: 0.05, radius_mm: 0.02, gap_mm: 0.2 },
  };
  const built = { ...file, substrate: { ...file.substrate, eps_r: file.substrate.eps_r * 1.002 } };
  const measurements = gaps.map((gap, i) =>
    measurementOf(`m${i}`, name(`gap-${gap}.s1p`), simulatedTrace(built, gap), gap),
  );
  return subjectOf(
    file,
    { name: name('Door sensor'), author: name('Antenna lab'), target: TARGET, measurements },
    {
      revisions: [calibratedRevision(file, name('Calibrated'), measurements)],
      studies: { yield: await yieldStudy(file, samples) },
    },
  );
}

/** A .roundel file of the subject's design and of any `others`. */
export const projectFileOf = ({ project, design }, ...others) =>
  writeProjectFile({
    project: { ...project, id: 'project', notes: '', designs: [design, ...others] },
    originals: new Map(project.measurements.map(({ id }) => [id, new Uint8Array(1)])),
  });

/** Every name long, many layers and many measurements. */
export async function crowdedSubject() {
  const name = (text) =>
    `${text} für die Tür, εr ≈ 2,6 (Ångström–Δ) ${'W'.repeat(70)} ${'long name '.repeat(30)}`;
  const layers = Array.from({ length: 32 }, (_, i) => ({
    name: i % 8 ? `Film ${i}` : name('Film'),
    thickness_mm: 0.0512345,
    eps_r: 1.012345,
    tan_delta: 0.00012345,
  }));
  const base = {
    ...PAPER_ANTENNA,
    substrate: { ...PAPER_ANTENNA.substrate, material: name('Laminate') },
    layers,
  };
  const subject = await fullSubject({
    base,
    name,
    gaps: Array.from({ length: 14 }, (_, i) => 4.125 + i),
    samples: 20,
  });
  const gaps = linspace(0.004, 0.02, 15);
  const table = { kind: 'table', gaps, frequencies: gaps.map((gap) => 2410e6 + 0.5e6 / gap), meaning: 'dip' };
  subject.project.measurements.push(measurementOf('table', 'dips.csv', table, null));
  subject.design.notes = `${name('Notes')}\n\n`.repeat(3);
  return subject;
}
