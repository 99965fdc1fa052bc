import type { FrequencyUnit, GapUnit } from '../../types.ts';
import { FREQUENCY_WORD, frequencyUnitOf, GAP_WORD, gapUnitOf, simplify } from './vocabulary.ts';

/** "S21" is { kind: 'S', port: 2, from: 1 }. */
export interface NetworkParameter {
  readonly kind: 'S' | 'Z' | 'Y';
  readonly port: number;
  readonly from: number;
}

export type Part = 'db' | 'return-loss' | 'swr' | 'magnitude' | 'real' | 'imaginary' | 'phase';

/** What a column's name says of it. */
export interface Meaning {
  /** 'axis' is a sweep over something else than frequency; 'other' is known not to be a reflection. */
  readonly role: 'frequency' | 'length' | 'index' | 'axis' | 'reference' | 'other' | 'value';
  readonly frequencyUnit?: FrequencyUnit;
  readonly lengthUnit?: GapUnit;
  readonly isGap?: boolean;
  readonly parameter?: NetworkParameter;
  readonly part?: Part;
  /** The second part, where one name stands over two columns: "S11 (dB-Angle)". */
  readonly secondPart?: Part;
  /** The unit is given as none, which rules out decibels. */
  readonly isRatio?: boolean;
  readonly angleUnit?: 'deg' | 'rad';
  /** The size in ohms of the column's unit, where it holds an impedance. */
  readonly ohms?: number;
  /** An impedance in units of the reference, as on a Smith chart. */
  readonly isNormalised?: boolean;
  /** The reference impedance that the name states: "S11 (75 Ω)". */
  readonly reference?: number;
}

const S11: NetworkParameter = { kind: 'S', port: 1, from: 1 };

const word = (pattern: string): RegExp => new RegExp(`(?<![a-z])(?:${pattern})(?![a-z])`);

const PARTS: readonly (readonly [Part, RegExp])[] = [
  ['swr', /swr|standing|stehwell|ксв|驻波|駐波|定在波|정재파|(?<![a-z])(ros|roe|tos|wfs)(?![a-z])/],
  [
    'phase',
    /phase|angle|winkel|фаз|相位|位相|위상|(?<![a-z])(ang|arg|ph[as]?|[fp]h?as|fase|faza?|derece|deg|degrees?|rad|radians?|grad|theta)(?![a-z])/,
  ],
  [
    'return-loss',
    /return ?_?loss|ruckflu|perte.*retour|perdida.*retorno|возвратн|回波损耗|リターンロス|(?<![a-z])rl(?![a-z])/,
  ],
  ['db', /(?<![a-z])(db|log ?_?mag\w*|logm|mlog|log)(?![a-z])/],
  [
    'real',
    /(?<![a-z])(re|real|realteil|reel(le)?|resist[ae]n[a-z]+|(wirk)?widerstand|rs?|rin)(?![a-z])|实部/,
  ],
  ['imaginary', /(?<![a-z])(im|imag[a-z]*|rea[ckt]tan[a-z]+|blindwiderstand|j?xs?|xin)(?![a-z])|虚部/],
  [
    'magnitude',
    /(?<![a-z])(mag|magnitude|mg|abs|lin ?_?mag\w*|linm|mlin|lin|linear|betrag|module|rho)(?![a-z])|\|/,
  ],
];
const IMPEDANCE = word(
  'z|zin|zs|rs?|j?xs?|rin|xin|resist[ae]n[a-z]+|rea[ckt]tan[a-z]+|impedan[a-z]+|k?ohms?',
);
const NOT_A_REFLECTION = [
  /transmi|insertion|mismatch|parallel|isolation|cable ?loss|gain|delay|(?<!co)efficien|temp|uncert|limit/,
  word('yin|(re|im|real|imag)\\W*y|mohms?|tl|il|dbi|dbm|siemens|[mu]?sie|rp|xp|q|db10|pf|nh|[np]s'),
  /admittance|conductance|susceptance|inv\w*\.? ?smith|g ?\+ ?jb|s\d\d.*\(m?s\)/,
  // A power, a percentage, or a reactance without its sign.
  /\|(\^?2|\*\*2)|[([]%[)\]]|\|xs?\|/,
  // A raw receiver: "A,1", "R1,1", "b1/a1".
  /^"?([a-d]|r\d?|[ab]\d)[,/_]([abr]?\d)/,
];
const REFERENCE = word('ref(erence)?\\.? ?imp[a-z]*|z_?(0|o|ref)');
const STATED_OHMS = /(?<![\w.,])(\d{2,3}(?:\.\d+)?)[ -]?ohms?(?![a-z])/;
const NORMALISED = word('norm(ali[sz]ed|iert)?');
const OTHER_AXIS = word('time|zeit|date|timestamp|power|trigger');
const INDEX = /^(#|n|no\.?|nr\.?|pnt|points?|index|idx|row|id|sample)$/;

/** Every network parameter that a simplified text names: "S11", "S1,1", "S(2,1)", "S[1,1]", "St(coax,coax)". */
export function parametersIn(text: string): NetworkParameter[] {
  const pattern =
    /(?<![a-z])([szy])(?:_?(\d)(?:\(\d\))?[,_]?(\d)(?!\d)|t?[([] ?([\w:.]+) ?[,;] ?([\w:.]+) ?[)\]])/g;
  return Array.from(text.matchAll(pattern), ([, letter, i, j, to = i, from = j]) => {
    const number = (name: string): number => Number(/\d+/.exec(name)?.[0] ?? 1) || 1;
    const port = number(to);
    const other = to === from ? port : number(from) === port ? port + 1 : number(from);
    return { kind: letter.toUpperCase() as NetworkParameter['kind'], port, from: other };
  });
}

export const nameOf = ({ kind, port, from }: NetworkParameter): string => `${kind}${port}${from}`;

function lengthUnitIn(text: string): GapUnit | undefined {
  const spelling =
    word('mm|cm|[uμ]m|mils?|thou|inch(?:es)?|microns?').exec(text)?.[0] ??
    /(?:[([/_,]| in| en|\s) ?(m|in|")\.?[)\]]?$/.exec(text)?.[1];
  return spelling === undefined ? undefined : gapUnitOf(spelling);
}

function valueMeaning(text: string, parameter: NetworkParameter | undefined): Meaning {
  if (parameter?.kind === 'Y' || NOT_A_REFLECTION.some((pattern) => pattern.test(text)))
    return { role: 'other' };
  const parts = PARTS.filter(([, pattern]) => pattern.test(text)).map(([part]) => part);
  if (!parameter && REFERENCE.test(text)) return { role: 'reference', part: parts.at(0) };
  const has = (part: Part): boolean => parts.includes(part);
  const level = (['db', 'magnitude'] as const).find(has);
  // "S11 Phase (Log/Phase)" would name both; a pair is written with the level first.
  const isPair = /(db|log|lin|mag)\w* ?[-/&+,] ?(ang|pha|deg)/.test(text) && level !== undefined;
  const [part, secondPart]: (Part | undefined)[] =
    has('real') && has('imaginary') ? ['real', 'imaginary'] : isPair ? [level, 'phase'] : [parts.at(0)];
  const isImpedance =
    parameter?.kind === 'Z' ||
    (IMPEDANCE.test(text) && (!parameter || /ohm|[+ ]jx|resist[ae]n|rea[ckt]tan/.test(text)));
  const takesOhms = part !== 'swr' && part !== 'return-loss' && (part !== 'db' || parameter?.kind === 'Z');
  return {
    role: 'value',
    parameter,
    part,
    secondPart,
    isRatio: /[([]u[)\]]/.test(text),
    angleUnit: word('rad|radians?').test(text) ? 'rad' : /deg|grad|derece/.test(text) ? 'deg' : undefined,
    isNormalised: isImpedance && NORMALISED.test(text) && !text.includes('ohm'),
    ohms: isImpedance && takesOhms ? (/kohm/.test(text) ? 1e3 : 1) : undefined,
  };
}

export function meaningOf(name: string): Meaning {
  // "dB(S(1,1)) [] - gap='5mm'" names a variation after the quantity; "reTrc1_S11" and "MagS11" run words together;
  // scikit-rf writes "s_db 21"; "Z<-S11" is the impedance that S11 stands for.
  const text = simplify(
    name
      .replace(/ - .*=.*/, '')
      .replace(/([ZY])(?:<-|←)S/, '$1')
      .replace(/(?<=[a-z]|dB)(?=Trc|Mem|[SZ]\d\d)/g, ' ')
      .replace(/^([szy])_([a-z_]+) (\d\d)$/, '$1$3 $2')
      .replace(/^([sz])(re|im|real|imag)$/i, '$1 $2')
      .replace(/^(re|im|db|mag|ang)(?=[sz]\d\d)/i, '$1 '),
  ).trim();
  const parameter = parametersIn(text).at(0) ?? (/r[ei]fle(ct|x|ss)ion/.test(text) ? S11 : undefined);
  const hertz = /(?:(?<![a-z])|(?<=^f|freq|frequency))[kmgt]?hz(?![a-z])/.exec(text)?.[0];
  const isLevel = word('db|v?swr').test(text) && !/^[^a-z]*(freq|stimulus)/.test(text);
  const isSymbol = /^f(_?(0|r|c|res|min|dip))?$/.test(text);
  if ((hertz || FREQUENCY_WORD.test(text) || isSymbol) && (!isLevel || /[([][kmg]?hz[)\]]$/.test(text)))
    return { role: 'frequency', frequencyUnit: hertz === undefined ? undefined : frequencyUnitOf(hertz) };
  if (INDEX.test(text)) return { role: 'index' };
  if (OTHER_AXIS.test(text) && !parameter) return { role: 'axis' };
  const [lengthUnit, isGap] = [lengthUnitIn(text), GAP_WORD.test(text)];
  if ((lengthUnit || isGap) && !parameter && !isLevel) return { role: 'length', lengthUnit, isGap };
  if (/^[xy]( ?(axis|data|values?))?$/.test(text) && text !== 'x') return { role: 'value' };
  const stated = STATED_OHMS.exec(text)?.[1];
  const quantity = text
    .replace(STATED_OHMS, '')
    .replace(/(?<=(?<![a-z])(?:z|zin|r|x)\)?) ?\/ ?z_?[0o]/, ' norm');
  return {
    ...valueMeaning(quantity, parameter),
    reference: stated === undefined ? undefined : Number(stated),
  };
}
