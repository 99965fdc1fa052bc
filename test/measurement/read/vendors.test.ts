import { describe, expect, test } from 'vitest';
import { expectSweep, pointAt, read, refusalOf, rows, SWEEP, traceOf, withCommas } from './sweep.ts';

// The layouts follow each maker's; the numbers are computed.
const pna = (names: string, pattern: string) =>
  `!CSV A.01.01\n!Keysight Technologies,N5222B,MY00000000,A.13.95.09\n!Date: Monday, March 02, 2026 09:12:40\n!Source: Standard\n\nBEGIN CH1_DATA\n${names}\n${rows(pattern)}END\n\n`;
const fieldFox = (names: string, unit: string, pattern: string) =>
  `! FILETYPE CSV\n! VERSION 1.0,1\n! TIMESTAMP Monday, 02 March 2026 09:12:40\n! TIMEZONE (GMT+01:00) Amsterdam, Berlin\n! NAME Keysight Technologies\n! MODEL N9914A\n! GPS Latitude\n! CHECKSUM 1234567890\n! Application NA\n! IF Bandwidth 10000\n! Trace Averaging 1\n! CORRECTION S11(ON)\n! DATA ${names}\n! FREQ UNIT Hz\n! DATA UNIT ${unit}\nBEGIN\n${rows(pattern)}END\n`;
const ena = (pattern: string) =>
  `"# Channel 1"\n"# Trace 1"\nFrequency, Formatted Data, Formatted Data\n${rows(pattern)}`;
const znb = (names: string, pattern: string) =>
  `# Version 1.00\n#\nfreq[Hz];${names};\n${rows(`{hz};${pattern};`)}`;
const handheld = (mode: string, names: string, pattern: string) =>
  `Name;Sweep;;\nDate;02.03.2026;;\nTime;09:12:40;;\nInstrument;ZVH4 - 100000/024;;\nInstrument Mode;Network Analyzer;;\nMeas Mode;${mode};;\nCenter Frequency;2450000000;Hz;\nSpan;120000000;Hz;\nRef Level;0;dB;\nRange;10;dB/div;\nRF Attenuator;10;dB;\nTrace Mode;Clear / Write;;\n;;;\n${names}\n${withCommas(rows(pattern))}`;
const shockLine = (parameters: string, names: string, pattern: string) =>
  `MS46122B\n!3/2/2026.9:12:40.AM\n!CHANNEL: CH1\n!TR.MEASUREMENT\n!CORRECTED.DATA\n!IF.BANDWIDTH: 1KHZ\n!AVERAGING: OFF\n!PARAMETER:${parameters}\n!PORT.Z: 50.OHM\nPNT,${names}\n${rows(`{n},${pattern}`)}`;
const siglent = (measured: string, format: string, pattern: string) =>
  `Machine Module,SVA1032X\nY Axis Scale,LOG\nImpedance,50\nNumber of Points,25\nSweep Time,0.2,Auto\nStart Frequency,2390000000\nStop Frequency,2510000000\nAverage Count,0,100\nMeas Type,${measured}\nFormat,${format}\nX Axis Unit,Hz\nTrace Name,Trace 1\nTrace Data\n${rows(pattern)}`;
const copperMountain = (names: string, pattern: string) =>
  `! COPPER MOUNTAIN TECHNOLOGIES, R140, 00000000, 22.1.1/2.0\n! Date: 3/2/2026 9:12:40 AM\n${names}\n${rows(pattern)}`;
const hfss = (names: string[], pattern: string) =>
  `"Freq [GHz]","${names.join('","')}"\n${rows(`{ghz},${pattern}`)}`;
const cst = (names: string[], pattern: string, gap = 5, points = SWEEP) =>
  `#Parameters = {a=22; gap=${gap}; h=0.964}\n#"Frequency / GHz"\t"${names.join('"\t"')}"\n#---------------\n${rows(`{ghz}\t${pattern}`, points)}`;
const cstPlot = (name: string, pattern: string) =>
  `        Frequency / GHz                ${name}\n${'-'.repeat(70)}\n${rows(`      {ghz}          ${pattern}`)}\n`;

const COMPLEX = {
  'PNA, real and imaginary': pna('Freq(Hz),S11(REAL),S11(IMAG)', '{hz},{re},{im}'),
  'PNA, S21 first': pna('Freq(Hz),S21(MAG),S21(DEG),S11(MAG),S11(DEG)', '{hz},0.1,{rad},{mag},{deg}'),
  'PNA, as displayed': pna('Freq(Hz),S11 Log Mag(dB),S21 Log Mag(dB),S11 Phase(°)', '{hz},{db},-40,{deg}'),
  'PNA, prn': `"S11 Polar"\n"Frequency (Hz)","Real","Imag",\n${rows('{hz},{re},{im},')}`,
  'FieldFox, two parts': fieldFox('Freq,S11 Real,S11 Imag', '', '{hz},{re},{im}'),
  'ENA, polar': ena('{hz}, {re}, {im}'),
  'ENA, log and phase': ena('{hz}, {db}, {deg}'),
  'ZNB, real and imaginary': znb('re:Trc1_S21;im:Trc1_S21;re:Trc2_S11;im:Trc2_S11', '0.1;0.2;{re};{im}'),
  'ZNB, dB and angle with decimal commas': withCommas(znb('db:Trc1_S11;ang:Trc1_S11', '{db};{deg}')),
  'ZNB, beside a memory trace': znb(
    'mag:Mem2[Trc1]_S11;ang:Mem2[Trc1]_S11;mag:Trc1_S11;ang:Trc1_S11',
    '0.5;9;{mag};{deg}',
  ),
  'ZNB, converted impedance': znb('re:Trc1_Z<-S11;im:Trc1_Z<-S11', '{r};{x}'),
  'ZVA, dat': `% Version 1.00\n%\n%freq reTrc1_S11 imTrc1_S11 \n${rows('{hz} {re} {im} ')}`,
  ZVH: handheld('Reflection S11', 'Freq. [Hz];Magnitude [dB];Phase [°];', '{hz};{db};{deg};'),
  ShockLine: shockLine(
    ',S21,S11',
    'FREQ1.GHZ,LOGMAG1,PHASE1.DEG,FREQ2.GHZ,LOGMAG2,PHASE2.DEG',
    '{ghz},-40,3,{ghz},{db},{deg}',
  ),
  'ShockLine, tabs': shockLine(',S11', 'FREQ1.GHZ,REAL1,IMAGINARY1', '{ghz},{re},{im}').replaceAll(',', '\t'),
  'Site Master, gamma': `Model: S331D\nDate: 03/02/2026\n\nPoint\tFrequency(MHz)\tGamma\tPhase(deg)\n${rows('{n}\t{mhz}\t{mag}\t{deg}')}`,
  'Siglent, Smith in ohms': siglent('S11', 'Smith(R+jX)', '{hz},{r},{x}'),
  'Siglent, Smith in dB': siglent('S11', 'Smith(Log/Phase)', '{hz},{db},{deg}'),
  'Copper Mountain, one name over a pair': copperMountain('! Frequency, S11: Re/Im F1', '{hz}, {re}, {im}'),
  'NanoVNA, no names': rows('{hz}, {re}, {im}'),
  'NanoVNA, no names, with S21': rows('{hz}, {re}, {im}, 0.001, -0.002'),
  'NanoVNA, complex cells': `freq,s11,s21\n${rows('{hz},({re}+{im}j),(0.1+0j)').replaceAll('+-', '-')}`,
  LibreVNA: `Frequency,S11_Real,S11_Imag,S21_Real,S21_Imag\n${rows('{hz},{re},{im},0,0')}`,
  'vna/J': `Frequency(Hz),Return Loss(dB),Phase(deg),Rs,SWR,Xs,|Z|,Theta\n${rows('{hz},{db},{deg},{r},{swr},{x},50,1')}`,
  AntScope: `#Frequency(MHz);R;X\n${rows('{mhz};{r};{x}')}`,
  'HFSS, terminals': hfss(['dB(St(pin_T1,pin_T1)) []', 'ang_deg(St(pin_T1,pin_T1)) [deg]'], '{db},{deg}'),
  'HFSS, radians': hfss(['ang_rad(S(1,1)) [rad]', 'mag(S(1,1)) []'], '{rad},{mag}'),
  'HFSS, continuous phase': hfss(['dB20(S(1,1)) []', 'cang_deg(S(1,1)) [deg]'], '{db},{deg}'),
  'HFSS, impedance': hfss(['im(Z(1,1)) []', 're(Z(1,1)) []'], '{x},{r}'),
  'HFSS, matrix table': `Freq (GHz)\tS[1:1,1:1]_Mag\tS[1:1,1:1]_Phs\n${rows('{ghz}\t{mag}\t{deg}')}`,
  'CST, complex': cst(['S1,1 [Re]', 'S1,1 [Im]', 'Ref.Imp. [Re]', 'Ref.Imp. [Im]'], '{re}\t{im}\t50\t0'),
  'CST, impedance in two blocks': cst(['Z1,1 [Real / Ohm]'], '{r}') + cst(['Z1,1 [Imaginary / Ohm]'], '{x}'),
  'CST, two plots': cstPlot('S1,1/abs,linear', '{mag}') + cstPlot('S1,1/arg,degrees', '{deg}'),
};

const MAGNITUDE = {
  'PNA, prn': `S11 Log Mag\nFrequency (Hz),dB,\n${rows('{hz},{db},')}`,
  'PNA, linear': pna('Freq(Hz),S11 Lin Mag(U)', '{hz},{mag}'),
  'FieldFox, four traces': fieldFox('Freq,S21,S11,S12,S22', 'dB', '{hz},-40,{db},-40,-1'),
  'FieldFox, cable test': fieldFox('Freq,Return Loss', 'dB', '{hz},{rl}'),
  'FieldFox, SWR': fieldFox('Freq,S11', 'VSWR', '{hz},{swr}'),
  ENA: ena('{hz}, {db}, +0.00000000000E+000'),
  'ZNB, formatted': znb('Trc1_S11[dB]', '{db}'),
  'ZNB, formatted without a unit': znb('Trc1_S11[U]', '{swr}'),
  ZVL: `Type;ZVL-6;\nVersion;3.32;\nDate;02.Mar 26;\nStart;2390000000.0;Hz\nStop;2510000000.0;Hz\nTrace 1:;;\nx-Unit;Hz;\ny-Unit;dB;\nValues;25;\n${rows('{hz};{db};')}`,
  ZPH: handheld('Return Loss', 'Frequency [Hz];Return Loss [dB];;', '{hz};{rl};;'),
  'ShockLine, four traces': shockLine(
    ' S22, S12, S21, S11',
    [1, 2, 3, 4].map((n) => `FREQ${n}.GHZ,LOGMAG${n}`).join(),
    '{ghz},-1,{ghz},-40,{ghz},-40,{ghz},{db}',
  ),
  'ShockLine, SWR': shockLine(',S11', 'FREQ1.GHZ,SWR1', '{ghz},{swr}'),
  'Site Master, values first': `Model,S331L\nMode,Return Loss\n\nReturn Loss (dB),Frequency (MHz)\n${rows('{rl},{mhz}')}`,
  'Site Master, mode among the settings': `Model,S331L\nMode,VSWR\n${rows('{hz},{swr}')}`,
  'Siglent, dB': siglent('S11', 'Log Mag', '{hz},{db},0'),
  'Siglent, SWR': siglent('S11', 'SWR', '{hz},{swr}'),
  'Copper Mountain': copperMountain('! Stimulus(Hz), S11(dB)', '{hz}, {db}, 0.00000000E+00'),
  'Copper Mountain, no names': withCommas(rows('{hz};{db};0.00000000E+00')),
  'HFSS, one variation': `"gap [mm]","Freq [GHz]","dB(S(1,1)) []"\n${rows('5,{ghz},{db}')}`,
  'HFSS, SWR': hfss(['VSWRt(pin_T1) []'], '{swr}'),
  'HFSS, active': hfss(['dB(ActiveS(1:1)) []'], '{db}'),
  'HFSS, text report': `${'='.repeat(60)}\nAnsys Inc.          S Parameter Plot 1      03/02/26\n${'-'.repeat(60)}\nFreq [GHz]          dB(S(1,1)) []\n                    Setup1 : Sweep\n${rows('{ghz}          {db}')}`,
  'CST, dB called magnitude': cst(['S1,1 (20) [Magnitude]'], '{db}'),
  'CST, modes': cstPlot('S2(1),1(1)/abs,dB', '-40') + cstPlot('S1(1),1(1)/abs,dB', '{db}'),
  'CST, SWR': cstPlot('VSWR1/real', '{swr}'),
  'CST, comma-separated': `"Frequency / GHz","S1,1 [Magnitude in dB]"\n${rows('{ghz},{db}')}`,
};

describe('exports with phase', () => {
  test.each(Object.entries(COMPLEX))('%s', async (_, file) => expectSweep(await traceOf(file), 'complex'));
});

describe('exports without phase', () => {
  test.each(Object.entries(MAGNITUDE))('%s', async (_, file) =>
    expectSweep(await traceOf(file), 'magnitude'),
  );
});

test.each([
  ['PNA', pna('Freq(Hz),S21(DB),S21(DEG)', '{hz},{db},{deg}')],
  ['FieldFox', fieldFox('Freq,S21', 'dB', '{hz},{db}')],
  ['ZVH', handheld('Transmission S21', 'Freq. [Hz];Magnitude [dB];Phase [°];', '{hz};{db};{deg};')],
  ['ShockLine', shockLine(',S21', 'FREQ1.GHZ,LOGMAG1', '{ghz},{db}')],
  ['Siglent', siglent('S21', 'Log Mag', '{hz},{db}')],
  ['HFSS', hfss(['dB(St(in_T1,out_T1)) []'], '{db}')],
])('a transmission from %s is not taken for S11', async (_, file) => {
  expect((await read(file)).data.kind).toBe('no-reflection');
});

test.each([
  ['a phase alone', pna('Freq(Hz),S11 Phase(°)', '{hz},{deg}'), 'columns'],
  ['a group delay', siglent('S11', 'Group Delay', '{hz},{mag}'), 'columns'],
  ['the size of an impedance', hfss(['mag(Z(1,1)) []'], '{r}'), 'columns'],
  ['decibels of power', hfss(['dB10(S(1,1)) []'], '{db}'), 'columns'],
  ['a gain', hfss(['dB(RealizedGainTotal) []'], '{db}'), 'columns'],
  ['a spectrum', `Machine Module,SVA1015X\nY Axis Unit,dBm\nTrace Data\n${rows('{hz},{db}')}`, 'columns'],
  ['a cable’s fault location', `Distance (m),Return Loss (dB)\n${rows('{n},{rl}')}`, 'columns'],
  ['unnamed ohms', ena('{hz}, {r}, {x}'), 'format'],
  ['an unnamed SWR', ena('{hz}, {swr}, 0'), 'format'],
  [
    'variations side by side',
    hfss(["dB(S(1,1)) [] - gap='5mm'", "dB(S(1,1)) [] - gap='9mm'"], '{db},-1'),
    'columns',
  ],
])('%s gets a question', async (_, file, option) => {
  expect((await refusalOf(file)).option).toBe(option);
});

test.each([
  ['HFSS', `"gap [mm]","Freq [GHz]","dB(S(1,1)) []"\n${rows('5,{ghz},-1')}${rows('9,{ghz},{db}')}`],
  ['CST', cst(['S1,1 (1) [Magnitude in dB]'], '-1') + cst(['S1,1 (2) [Magnitude in dB]'], '{db}', 9)],
])('the user chooses among the runs of a parametric sweep from %s', async (_, file) => {
  expect(await refusalOf(file)).toMatchObject({
    option: 'block',
    problem: expect.stringMatching(/2: .*gap.*9/),
  });
  expectSweep(await traceOf(file, { block: 2 }), 'magnitude');
});

test('CST’s column of reference impedances is the reference', async () => {
  const points = SWEEP.map(({ hz }) => pointAt(hz, 46.5));
  const file = cst(
    ['S1,1 [Re]', 'S1,1 [Im]', 'Ref.Imp. [Re]', 'Ref.Imp. [Im]'],
    '{re}\t{im}\t46.5\t0',
    5,
    points,
  );
  const trace = await traceOf(file);
  expect(trace.reference).toBe(46.5);
  expectSweep(trace, 'complex', points);
});

test.each([
  ['Siglent', siglent('S11', 'Log Mag', '{hz},{db}').replace('Impedance,50', 'Impedance,75')],
  ['ShockLine', shockLine(',S11', 'FREQ1.GHZ,LOGMAG1', '{ghz},{db}').replace('50.OHM', '75.OHM')],
])('the system impedance among the settings of %s is the reference', async (_, file) => {
  expect((await traceOf(file)).reference).toBe(75);
});
