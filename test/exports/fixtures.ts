import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_TARGET } from '../../src-shared/project/project.ts';

export const PAPER_ANTENNA = {
  version: 1,
  name: 'Paper antenna',
  patch: { radius_mm: 22 },
  substrate: { eps_r: 2.6, tan_delta: 0.0011, thickness_mm: 0.964 },
  feed: { offset_mm: 4.9, pin_diameter_mm: 1.27 },
  housing: { gap_mm: 10 },
};

export const subjectOf = (file = PAPER_ANTENNA, project = {}, design = {}) => ({
  project: { name: '', author: '', target: DEFAULT_TARGET, measurements: [], ...project },
  design: { id: 'design', file, model: 'auto', notes: '', revisions: [], studies: {}, ...design },
});

export const text = (bytes) => new TextDecoder().decode(bytes);

/** Whether an outside reader is on the PATH; says so where it is not. */
export function isInstalled(program) {
  const found = !spawnSync(program, ['--help']).error;
  if (!found) console.warn(`${program} is not installed: the tests that read with it are skipped`);
  return found;
}

/** Runs an outside reader in a folder that holds `files`, and returns its output as `read` sees it. */
export function readWith(program, args, files, read = (result) => text(result.stdout)) {
  const folder = mkdtempSync(join(tmpdir(), 'roundel-'));
  try {
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    const result = spawnSync(program, args, { cwd: folder, maxBuffer: 1e8 });
    if (result.status !== 0) throw new Error(`${program} failed: ${result.stderr}`);
    return read(result, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
