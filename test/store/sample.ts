import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createLibrary } from '../../src-main/store/library.ts';
import { openDatabase } from '../../src-main/store/open.ts';
import type { Project } from '../../src-shared/project/project.ts';

export const design = (name: string, radius_mm = 22) => ({
  version: 1 as const,
  name,
  patch: { radius_mm },
  substrate: { eps_r: 2.6, tan_delta: 0.0011, thickness_mm: 0.964 },
  feed: { offset_mm: 4.9, pin_diameter_mm: 1.27 },
  housing: { gap_mm: 10 },
});

export const ORIGINAL = new TextEncoder().encode('gap_mm,MHz\r\n10,2440\r\nopen,2395\r\n');
export const HOSTILE_NAME = `Gehäuse '); DROP TABLE projects;-- <b>"$number"`;

export const table = (designId: string | null, revisionId: string | null) => ({
  fileName: 'dips.csv',
  options: { meaning: 'dip' as const },
  data: {
    kind: 'table' as const,
    gaps: Float64Array.of(0.01, Infinity),
    frequencies: Float64Array.of(2.44e9, 2.395e9),
    meaning: 'dip' as const,
  },
  designId,
  revisionId,
  conditions: { gap_mm: null, temperature_c: 21.5, sample: 'SN-7', date: '2026-03-01', notes: '' },
});

/** Adds a project that uses every table. The stored samples of format 1 were made from it. */
export function addSample(library): Project {
  const target = { band: { low: 2.4e9, high: 2.4835e9 }, limit: -12, portImpedance: 75 };
  const { id } = library.createProject({ name: HOSTILE_NAME, author: 'Lab 2', target });
  const patch = library.createDesign(id, { file: design('Patch'), model: 'spectral', notes: 'Δa in µm' });
  const built = library.addRevision(patch.id, { name: 'As built', file: design('Patch', 21.9) });
  const { measurement } = library.addMeasurement(id, table(patch.id, built.id), ORIGINAL);
  library.addRevision(patch.id, {
    name: 'Fitted',
    file: design('Patch'),
    origin: { sources: [measurement.id] },
  });
  library.setStudy(patch.id, 'yield', {
    fingerprint: 'f1',
    data: { q: Infinity, bins: Float64Array.of(1, 2) },
  });
  return library.getProject(id);
}

/** Ids as their order of appearance, and no dates: equal for a project and its faithful copy. */
export function withoutIdentity(project: Project) {
  const ids = new Map();
  const visit = (value) => {
    if (typeof value === 'string' && /^[0-9a-f-]{36}$/.test(value)) {
      return ids.get(value) ?? ids.set(value, `id ${ids.size}`).get(value);
    }
    if (typeof value === 'string' && /^\d{4}-.*Z$/.test(value)) return 'date';
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
    return Object.fromEntries(
      Object.keys(value)
        .sort()
        .map((key) => [key, visit(value[key])]),
    );
  };
  return visit(project);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'roundel-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function open(path = join(scratchFolder(), 'library.sqlite'), migrations = undefined) {
  const { database, problem } = openDatabase(path, migrations);
  onTestFinished(() => void database.close());
  return { path, database, problem, library: createLibrary(database) };
}
