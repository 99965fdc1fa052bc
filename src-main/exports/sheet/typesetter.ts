import type { Warning } from '../../../src-shared/design/errors.ts';
import { codeOf, printable } from '../text.ts';

export interface FontMetrics {
  widthOf(text: string, size: number, bold?: boolean): number;
  hasGlyph(point: number, bold?: boolean): boolean;
}

const STAND_IN = '\ufffd';
const MOST_LISTED = 20;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u;
/** A number keeps its unit on the same line. */
const BEFORE_UNIT = /(?<=\d) (?=(?:[kMG]Hz|mm|µm|mil|dB|Ω|%|°C)(?!\p{L}))/gu;
const GLUE = '\0';

/** Breaks text into lines that fit, and keeps note of what the font cannot set. */
export class Typesetter {
  private readonly missing = new Set<string>();
  private hasRightToLeft = false;
  readonly font: FontMetrics;

  constructor(font: FontMetrics) {
    this.font = font;
  }

  /** Lines no wider than `width`. A word too long for a line is broken anywhere. */
  wrap(text: string, width: number, size: number, bold = false): string[] {
    const widthOf = (part: string): number => this.font.widthOf(part, size, bold);
    const lines: string[] = [];
    for (const paragraph of this.settable(text, bold).split('\n')) {
      const words = paragraph
        .replace(BEFORE_UNIT, GLUE)
        .split(' ')
        .map((glued) => glued.replaceAll(GLUE, ' '))
        .flatMap((word) => (widthOf(word) <= width ? word : word.split(' ')));
      let line = '';
      for (const word of words) {
        const longer = line ? `${line} ${word}` : word;
        if (widthOf(longer) <= width) {
          line = longer;
          continue;
        }
        if (line) lines.push(line);
        const pieces = widthOf(word) <= width ? [word] : breakWord(word, width, widthOf);
        line = pieces.pop() ?? '';
        lines.push(...pieces);
      }
      lines.push(line);
    }
    return lines;
  }

  /** One line, ending in an ellipsis if need be: for text that is given in full elsewhere. */
  shorten(text: string, width: number, size: number): string {
    const whole = this.settable(text, false).replaceAll('\n', ' ');
    const widthOf = (part: string): number => this.font.widthOf(part, size);
    return widthOf(whole) <= width ? whole : `${breakWord(whole, width - size, widthOf)[0]}…`;
  }

  /** About all the text set so far. `showCharacters` is for readers other than the sheet's own. */
  warnings(showCharacters: boolean): Warning[] {
    const warnings: Warning[] = [];
    const listed = [...this.missing]
      .slice(0, MOST_LISTED)
      .map((character) => (showCharacters ? `${character} (${codeOf(character)})` : codeOf(character)));
    const more = this.missing.size > MOST_LISTED ? ` and ${this.missing.size - MOST_LISTED} more` : '';
    if (listed.length > 0) {
      const message = `The sheet's font lacks ${listed.join(', ')}${more}: each is printed as ${STAND_IN}.`;
      warnings.push({ code: 'missing-characters', message });
    }
    if (this.hasRightToLeft) {
      const message =
        'The sheet sets words from left to right, so Arabic or Hebrew text may be out of order.';
      warnings.push({ code: 'right-to-left', message });
    }
    return warnings;
  }

  private settable(text: string, bold: boolean): string {
    this.hasRightToLeft ||= RIGHT_TO_LEFT.test(text);
    return printable(text.normalize('NFC')).replace(/[^\n -~]/gu, (character) => {
      if (this.font.hasGlyph(character.codePointAt(0) ?? 0, bold)) return character;
      this.missing.add(character);
      return STAND_IN;
    });
  }
}

function breakWord(word: string, width: number, widthOf: (text: string) => number): string[] {
  const pieces = [''];
  // Kerning can widen a word a little beyond the sum of its letters.
  const room = width * 0.97;
  let used = 0;
  for (const letter of word) {
    const advance = widthOf(letter);
    if (used > 0 && used + advance > room) {
      pieces.push('');
      used = 0;
    }
    pieces[pieces.length - 1] += letter;
    used += advance;
  }
  return pieces;
}
