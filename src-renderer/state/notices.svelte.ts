import { errorMessage } from '../ui/format.ts';
import type { Tone } from '../ui/types.ts';

export interface Notice {
  readonly tone: Tone;
  readonly message: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const SHOWN_MS = 8000;
const MOST_SHOWN = 5;

const stays = ({ tone }: Notice): boolean => tone === 'bad' || tone === 'warning';

/** Short messages in the window's corner. Warnings and errors stay until they are dismissed. */
export class Notices {
  shown = $state.raw<readonly Notice[]>([]);

  show(message: string, tone: Tone = 'info', action?: Notice['action']): Notice {
    const notice = { message, tone, action };
    this.shown = [
      ...this.shown.filter((other) => other.message !== message && (stays(other) || other.action)),
      notice,
    ].slice(-MOST_SHOWN);
    if (!stays(notice)) setTimeout(() => this.dismiss(notice), SHOWN_MS);
    return notice;
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  /** Runs `work`; if it fails, says "Could not `purpose`" with the cause, and gives undefined. */
  async attempt<Result>(purpose: string, work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      this.show(`Could not ${purpose}.\n${errorMessage(error)}`, 'bad');
      return undefined;
    }
  }
}
