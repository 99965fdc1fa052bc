import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { endProcess, startHost, type Host } from './hosts.ts';

const WINDOW_SIZE = { width: 1440, height: 900 };

/** A running Roundel with a library of its own, in whichever host this run uses. */
export class App {
  readonly dataFolder = mkdtempSync(join(tmpdir(), 'roundel-e2e-'));
  /** Uncaught exceptions and console errors, breaches of the content security policy included. */
  readonly errors: string[] = [];
  host?: Host;

  /** A new page after every start. */
  get page(): Page {
    return this.host.page;
  }

  /** `more` goes on the desktop app's command line. */
  async start(more: string[] = []) {
    const watch = (page: Page) => {
      page.setDefaultTimeout(30_000);
      page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
      page.on('console', (message) => {
        if (message.type() === 'error') this.errors.push(message.text());
      });
    };
    this.host = await startHost(this.dataFolder, watch, more);
    await this.page.setViewportSize(WINDOW_SIZE);
    await this.page.getByRole('banner').waitFor();
    return this;
  }

  /** With `kill`, the main process gets no chance to tidy up. */
  async stop({ kill = false } = {}) {
    if (kill) await endProcess(this.host.process, 'SIGKILL');
    await this.host?.close();
    this.host = undefined;
  }

  async restart({ kill = false } = {}) {
    await this.stop({ kill });
    return this.start();
  }

  async dispose() {
    await this.stop();
    rmSync(this.dataFolder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** The file that `action` makes the app save. */
  savedFile(action: () => Promise<unknown>) {
    return this.host.savedFile(action);
  }

  /** The process ids of this app's solvers. */
  solvers(): number[] {
    return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => /solver\.cjs|node\.mojom\.NodeService/.test(line))
      .map((line) => line.trim().split(/\s+/).map(Number))
      .filter(([, parent]) => parent === this.host.process.pid)
      .map(([pid]) => pid);
  }

  /** What axe-core finds serious or critical in a part of the page: by every rule, or by `only` one. */
  async accessibilityFaults(part = '[role=tabpanel]', only?: string): Promise<string[]> {
    if (!(await this.page.evaluate(() => 'axe' in globalThis)))
      await this.page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));
    const options = { preload: false, resultTypes: ['violations'], runOnly: only };
    const violations = await this.page.evaluate(
      async ({ part, options }) => (await globalThis.axe.run(part, options)).violations,
      { part, options },
    );
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
      );
  }
}
