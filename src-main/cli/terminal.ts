/** All that a command prints goes through this, so that tests can run it in their own process. */
export interface Terminal {
  /** Resolves once the text is taken, so that long output does not pile up in memory. */
  out(text: string): Promise<void>;
  err(text: string): void;
  /** Whether standard error is a screen, on which a line can be redrawn. */
  readonly isInteractive: boolean;
}

/** A user's text with its control characters made harmless, since a terminal would obey them. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\t' ? ' ' : '\ufffd',
  );
