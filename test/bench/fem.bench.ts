import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toDesign } from '../../src-shared/design/design-file.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { solveSection } from '../../src-shared/walls/fem/section.ts';
import { byFem, femReference } from '../walls/fem/boards.ts';
import { errorInPpm, timeCommand, timeOf, type Figure } from './benchmark.ts';

const BOARDS = [
  { label: 'flush', name: 'substrate cut flush, gap 10', target: 40 },
  { label: 'on standoffs', name: 'board on standoffs', target: 120 },
];

function memoryOfSweep(design): number {
  const folder = mkdtempSync(join(tmpdir(), 'roundel-'));
  try {
    const path = join(folder, 'board.json');
    writeFileSync(path, JSON.stringify(design));
    const range = ['--from', '2.3GHz', '--to', '2.6GHz', '--points', '201'];
    return timeCommand(['sweep', path, '--over', 'frequency', ...range], 1).megabytes;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default function* (): Generator<Figure> {
  const frequencies = linspace(2.3e9, 2.6e9, 201);
  for (const { label, name, target } of BOARDS) {
    const reference = femReference(name);
    const design = toDesign(reference.design);
    for (const accuracy of ['normal', 'fine'] as const) {
      const solve = () => byFem(design, accuracy).resonance().frequency;
      yield {
        name: `fem resonance, ${label}${accuracy === 'fine' ? ', fine' : ''}`,
        value: timeOf(solve),
        unit: 'ms',
        target: accuracy === 'normal' ? target : undefined,
        note: errorInPpm(solve(), reference.expect.resonance_hz),
      };
    }
    const sweep = timeOf(() => byFem(design).sweep(frequencies));
    yield { name: `fem 201-point sweep, ${label}`, value: sweep, unit: 'ms', target: 500 };
    yield {
      name: `fem sweep as a command, ${label}: memory`,
      value: memoryOfSweep(reference.design),
      unit: 'MB',
      target: 200,
    };
    const section = timeOf(() => solveSection(design, 1, reference.expect.resonance_hz));
    yield { name: `fem cross-section field, ${label}`, value: section, unit: 'ms' };
  }
}
