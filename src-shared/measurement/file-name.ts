import { PARAMETERS } from '../design/parameters.ts';
import { findUnit, toSi, type Metres } from '../design/units.ts';
import { z } from '../design/zod.ts';

const NUMBER = String.raw`(\d+(?:[.,p]\d+|_\d(?=[ _-]?mm))?)`;
const UNIT = String.raw`[ _-]?(mm|cm|um|µm|mils?|inch(?:es)?|(?<=\d)in)(?![a-z])`;
const AFTER_GAP = new RegExp(
  String.raw`(?:gap|spacing|abstand|(?<![a-z])d(?==|\d.{0,4}mm))[ _=-]*${NUMBER}(?:${UNIT}|(?![\da-z]|[.,]\d|[ _-][kmg]?hz))`,
);
const BEFORE_GAP = new RegExp(
  String.raw`(?<![\d.,])${NUMBER.replace('|_\\d(?=[ _-]?mm)', '')}${UNIT}[ _-]*gap`,
);
const ANY_LENGTH = new RegExp(String.raw`(?<![\da-z.,=])(\d+(?:[.,p]\d+)?)${UNIT}`, 'g');
const OPEN = /(?<![a-z])(open|free[ _-]?(space|air)|no[ _-]?(cover|lid)|uncovered)(?![a-z])/;
const OTHER_LENGTH =
  /radius|diam|thick|cable|feed|offset|standoff|(fr-?4|ro\d{4}[a-z]?|5880|substrate)[ _-]\d/;

const stemOf = (fileName: string): string =>
  (fileName.split(/[/\\]/).at(-1) ?? '')
    .replace(/\.[a-z]\w*$/i, '')
    .slice(0, 300)
    .toLowerCase();

/** The gap that a name suggests ("gap-10.s1p", "patch_7p5mm.csv", "open.s1p"): `Infinity` when open, else null. */
export function gapFromFileName(fileName: string): Metres | null {
  const stem = stemOf(fileName);
  const lengths = OTHER_LENGTH.test(stem) ? [] : [...stem.matchAll(ANY_LENGTH)];
  // In "22mm_gap_10mm" the gap follows its word; in "10mm_gap_2" a count does.
  const after = AFTER_GAP.exec(stem);
  const labelled = after?.at(2) ? after : (BEFORE_GAP.exec(stem) ?? after);
  if (!labelled && OPEN.test(stem)) return Infinity;
  const match = labelled ?? (lengths.length === 1 ? lengths[0] : null);
  if (!match) return null;
  const [, digits, unit = 'mm'] = match;
  const gap = toSi(Number(digits.replace(/[,p_]/, '.')), findUnit(unit, 'length') ?? 'mm');
  // A bare number of four digits or more is a date or a count.
  const isCount = !match.at(2) && digits.length >= 4 && /^\d+$/.test(digits);
  return !isCount && gap >= PARAMETERS.gap.min && gap <= PARAMETERS.gap.max ? gap : null;
}

/** The date that a name holds with the year first, as "2026-03-14". */
export function dateFromFileName(fileName: string): string | null {
  const match = /(?<!\d)(20\d\d)([-_.]?)(\d\d)\2(\d\d)(?!\d)/.exec(stemOf(fileName));
  return (match && z.iso.date().safeParse(`${match[1]}-${match[3]}-${match[4]}`).data) ?? null;
}
