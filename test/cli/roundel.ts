import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { run } from '../../src-main/cli/run.ts';

export const PAPER = 'resources/examples/paper-antenna.json';

/** Runs the command line in this process. */
export async function roundel(...args) {
  let [stdout, stderr] = ['', ''];
  const code = await run(args, {
    out: async (text) => void (stdout += text),
    err: (text) => void (stderr += text),
    isInteractive: false,
  });
  return { code, stdout, stderr };
}

export async function roundelJson(...args) {
  const { code, stdout, stderr } = await roundel(...args, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Expects a refusal as bad input, and returns its message. */
export async function refusal(...args) {
  const { code, stdout, stderr } = await roundel(...args);
  expect({ code, stdout }, stderr).toEqual({ code: 2, stdout: '' });
  expect(stderr).not.toMatch(/\n\s+at /);
  return stderr;
}

/** A path that lasts for one test. An object is written there as JSON. */
export function temporaryFile(name, content?) {
  const folder = mkdtempSync(join(tmpdir(), 'roundel-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, name);
  const isRaw = typeof content === 'string' || content instanceof Uint8Array;
  if (content !== undefined) writeFileSync(path, isRaw ? content : JSON.stringify(content));
  return path;
}
