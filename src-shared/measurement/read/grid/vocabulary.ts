import { findUnit } from '../../../design/units.ts';
import type { FrequencyUnit, GapUnit } from '../../types.ts';

/** Units in other scripts and spelt out, as the spellings that `findUnit` knows. */
const UNIT_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/ггц|gigahertz|吉赫兹?/g, ' ghz '],
  [/мгц|megahertz|兆赫兹?/g, ' mhz '],
  [/кгц|kilohertz|千赫兹?/g, ' khz '],
  [/гц|hertz|赫兹/g, ' hz '],
  [/дб|decibels?|分贝/g, ' db '],
  [/(?<!\p{L})мкм|microm(eter|etre)s?|微米/gu, ' um '],
  [/(?<!\p{L})мм|mill?im(eter|etre|etro)s?|毫米/gu, ' mm '],
  [/(?<!\p{L})см(?!\p{L})|centim(eter|etre|etro)s?|厘米/gu, ' cm '],
  [/(?<!\p{L})(meter|metre)s?(?!\p{L})/gu, ' m '],
  [/(?<!\p{L})(zoll|pouces?|pulgadas?)/gu, ' inch '],
  [/(?<!\p{L})ом(?!\p{L})|欧姆|ω/gu, 'ohm'],
  [/°|град\p{L}*/gu, ' deg '],
];

/** In lower case, without accents, and with units in one spelling. */
export function simplify(text: string): string {
  const lower = text.slice(0, 300).toLowerCase();
  if (/^[ -~]*$/.test(lower) && !/hertz|met|decibel|zoll|pouce|pulgada/.test(lower)) return lower;
  const bare = lower
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}/gu, '')
    .normalize('NFC');
  return UNIT_SPELLINGS.reduce((result, [pattern, unit]) => result.replace(pattern, unit), bare);
}

export const FREQUENCY_WORD =
  /freq|frek|frecu|stimulus|taajuus|czestotl|kmitoc|частот|频率|頻率|周波数|주파수|(^|[^a-z])[kmgt]?hz(?![a-z])/;

export const GAP_WORD =
  /gap|spacing|separa|clearance|cover|(^|[^a-z])(lid|d)(?![a-z])|distan|abstand|afstand|avstand|spalt|ecart|entrefer|espac|hueco|odstep|odleglosc|mezera|зазор|расстоян|间隙|间距|間隙|間隔|距离|距離|ギャップ|간격/;

/** Marks a column of predictions, which yields to one of measurements beside it. */
export const COMPUTED_WORD =
  /simul|(?<![a-z])sim(?![a-z])|calc|predict|model|theor|formula|design|target|hfss|cst/;

/** A gap with no cover. */
export const OPEN_WORD =
  /^(open( air| space)?|inf(inity|inite)?|∞|free([ -](space|air))?|(no|without) (top )?(cover|lid|plate)|uncovered|offen|frei|ohne deckel|ouverte?|libre|abiert[oa]|apert[oa]|abert[oa]|oppen|aben|otwart[aye]|открыт[оаы]?й?|без крышки|开放|开路|无盖|開放|オープン|개방)( ?\([^\d]*\))?$/;

export const SUMMARY_WORD =
  /^(grand )?(totals?|totale|sum|summe|somme|suma|gesamt|mean|average|avg|median|mittel(wert)?|moyenne|min(imum)?|max(imum)?|std ?dev|итого|合计|合計):?$/;

/** A cell that says "no value". */
export const MISSING_WORD = /^(|-+|—|\?|n\/?a|n\.a\.|#n\/a|nan|null|tbd)$/;

export const frequencyUnitOf = (spelling: string): FrequencyUnit | undefined =>
  findUnit(spelling, 'frequency') as FrequencyUnit | undefined;

export const gapUnitOf = (spelling: string): GapUnit | undefined =>
  findUnit(spelling, 'length') as GapUnit | undefined;

export const isUnit = (spelling: string): boolean =>
  /^(db|deg|rad|ohms?)$/.test(spelling) || (frequencyUnitOf(spelling) ?? gapUnitOf(spelling)) !== undefined;
