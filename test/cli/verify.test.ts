import { expect, it } from 'vitest';
import { femReference } from '../walls/fem/boards.ts';
import { PAPER, roundel, roundelJson, temporaryFile } from './roundel.ts';

const checksOf = ({ checks }) => checks.map(({ model, method }) => `${model} ${method}`);

it('reports about the true error of a real board', async () => {
  const { design, expect: expected } = femReference('board radius 25');
  const report = await roundelJson('analyze', temporaryFile('board.json', design), '--verify');
  expect(checksOf(report)).toEqual(['fem finer']);
  const trueError = Math.abs(report.resonance_hz - expected.resonance_hz);
  expect(report.numerical_error_hz / trueError).toBeGreaterThan(0.7);
  expect(report.numerical_error_hz / trueError).toBeLessThan(1.4);
  expect(report.warnings).toEqual([]);
});

it.each([
  ['spectral', 'normal', ['spectral finer', 'fem independent']],
  ['spectral', 'fine', ['fem independent']],
  ['fem', 'normal', ['fem finer', 'spectral independent']],
])('checks %s (%s) on a wide board by the other method', async (model, accuracy, checks) => {
  const report = await roundelJson('analyze', PAPER, '--verify', '--model', model, '--accuracy', accuracy);
  expect(checksOf(report)).toEqual(checks);
  expect(report.numerical_error_hz).toBeGreaterThan(0);
  expect(report.numerical_error_hz).toBeLessThan(50e3);
});

it('checks a model on the problem that it solves, not on the parts that it ignores', async () => {
  const board = temporaryFile('board.json', femReference('board on standoffs').design);
  const report = await roundelJson('analyze', board, '--verify', '--model', 'spectral');
  expect(report.numerical_error_hz).toBeLessThan(50e3);
  expect(report.warnings.join()).toMatch(/ignores/);
});

it('does not let a small numerical error vouch for the cavity model', async () => {
  const { stdout } = await roundel('analyze', PAPER, '--verify', '--model', 'cavity', '--accuracy', 'fine');
  expect(stdout).toMatch(/Numerical error +under 0\.00025 MHz \(0\.1 ppm\)/);
  expect(stdout).toMatch(/model itself is approximate/);
});
