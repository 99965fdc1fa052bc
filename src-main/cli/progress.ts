import type { Terminal } from './terminal.ts';

/** Shorter work shows no bar. */
const QUIET_MS = 400;
const BAR_WIDTH = 30;

/** A bar on standard error: redrawn on a screen, and a line for each tenth in a log. */
export class ProgressBar {
  private readonly terminal: Terminal;
  private readonly label: string;
  private readonly now: () => number;
  private readonly start: number;
  private shownStep = -1;
  private isOnScreen = false;

  constructor(terminal: Terminal, label: string, now = (): number => performance.now()) {
    this.terminal = terminal;
    this.label = label;
    this.now = now;
    this.start = now();
  }

  /** Takes the fraction done, from 0 to 1. Cheap enough to call in a loop. */
  readonly report = (fraction: number): void => {
    const { isInteractive } = this.terminal;
    const step = Math.floor(fraction * (isInteractive ? 100 : 10));
    if (step === this.shownStep || this.now() - this.start < QUIET_MS) return;
    this.shownStep = step;
    const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const line = `${this.label} [${bar}] ${Math.floor(100 * fraction)} %`;
    this.terminal.err(isInteractive ? `\r${line}` : `${line}\n`);
    this.isOnScreen = isInteractive;
  };

  /** Takes the bar off the screen, before other output. A later report draws it again. */
  clear(): void {
    if (!this.isOnScreen) return;
    this.terminal.err('\r\x1b[K');
    this.isOnScreen = false;
    this.shownStep = -1;
  }
}

export async function withProgress<Result>(
  terminal: Terminal,
  label: string,
  work: (report: (fraction: number) => void) => Result | Promise<Result>,
): Promise<Result> {
  const bar = new ProgressBar(terminal, label);
  try {
    return await work(bar.report);
  } finally {
    bar.clear();
  }
}
