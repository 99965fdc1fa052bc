/** Controls, halves of surrogate pairs and non-characters: XML forbids them, and no font draws them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** A user's text with its lines kept and anything unprintable marked by the replacement character. */
export const printable = (text: string): string =>
  text
    .replace(/\r\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(UNPRINTABLE, (character) => (character === '\n' ? character : '\ufffd'));

/** For a comment or a table's cell, where a line break would begin something else. */
export const oneLine = (text: string): string => printable(text).replace(/\n+/g, ' ');

export const escapeXml = (text: string): string =>
  printable(text).replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

const SPELT_OUT: Partial<Record<string, string>> = { λ: 'lambda', µ: 'u', Ω: 'ohm', '’': "'", '−': '-' };

/** One line for a format that allows only ASCII. Other characters are spelt out or given by their code. */
export const ascii = (text: string): string =>
  oneLine(text).replace(/[^ -~]/gu, (character) => SPELT_OUT[character] ?? `<${codeOf(character)}>`);

export const codeOf = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
