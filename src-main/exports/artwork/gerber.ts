import type { Stamp } from '../source.ts';
import type { Board } from './board.ts';
import type { Film } from './films.ts';

const FIRST_APERTURE = 10;
const OUTLINE_PEN = 0.1;

/** Millimetres in the format 4.6, which is whole nanometres. */
const coordinate = (millimetres: number): number => Math.round(millimetres * 1e6);

const fileAttributes = ({ version, date }: Stamp, fileFunction: string): string[] => [
  `TF.GenerationSoftware,Roundel,Roundel,${version}`,
  `TF.CreationDate,${date.toISOString().slice(0, 19)}+00:00`,
  'TF.SameCoordinates,Original',
  `TF.FileFunction,${fileFunction}`,
];

const aperture = (index: number, diameter: number, role: string): string[] => [
  `%TA.AperFunction,${role}*%`,
  `%ADD${FIRST_APERTURE + index}C,${diameter.toFixed(6)}*%`,
  '%TD*%',
];

function gerberFile(attributes: string[], body: string[]): string {
  const header = [...attributes, 'FSLAX46Y46', 'MOMM'].map((command) => `%${command}*%`);
  return [...header, ...body, 'M02*', ''].join('\n');
}

/** Gerber X2. Each circle is one flash, so it is exact rather than a polygon. */
export function filmGerber({ fileFunction, shows, discs }: Film, stamp: Stamp): string {
  const polarity = `TF.FilePolarity,${shows === 'copper' ? 'Positive' : 'Negative'}`;
  return gerberFile(
    [...fileAttributes(stamp, fileFunction), polarity],
    [
      ...discs.flatMap(({ diameter, role }, i) => aperture(i, diameter, role)),
      ...discs.flatMap(({ x, clears }, i) => [
        `%LP${clears ? 'C' : 'D'}*%`,
        `D${FIRST_APERTURE + i}*`,
        `X${coordinate(x)}Y0D03*`,
      ]),
    ],
  );
}

/** The board's edge is the centre of the line, drawn as two half circles. */
export function outlineGerber({ outlineRadius }: Board, stamp: Stamp): string {
  const radius = coordinate(outlineRadius);
  return gerberFile(fileAttributes(stamp, 'Profile,NP'), [
    ...aperture(0, OUTLINE_PEN, 'Profile'),
    '%LPD*%',
    `D${FIRST_APERTURE}*`,
    'G75*',
    `X${radius}Y0D02*`,
    'G03*',
    `X${-radius}Y0I${-radius}J0D01*`,
    `X${radius}Y0I${radius}J0D01*`,
  ]);
}

/** Excellon with decimal points, so that no reader has to guess a number format. */
export function drillFile({ holeDiameter, feedOffset }: Board, stamp: Stamp): string {
  return [
    'M48',
    ...fileAttributes(stamp, 'NonPlated,1,2,NPTH').map((attribute) => `; #@! ${attribute}`),
    'FMAT,2',
    'METRIC',
    `T1C${holeDiameter.toFixed(3)}`,
    '%',
    'G90',
    'G05',
    'T1',
    `X${feedOffset.toFixed(4)}Y0.0000`,
    'M30',
    '',
  ].join('\n');
}
