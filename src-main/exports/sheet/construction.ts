import { stackHeight, type Design } from '../../../src-shared/design/design.ts';
import type { DesignFile } from '../../../src-shared/design/design-file.ts';
import { formatParameter, PARAMETERS } from '../../../src-shared/design/parameters.ts';
import {
  formatNumber,
  formatQuantity,
  toSi,
  withMinusSign,
  type Metres,
} from '../../../src-shared/design/units.ts';
import { crossSection } from '../../../src-shared/drawing/cross-section.ts';
import { topView } from '../../../src-shared/drawing/top-view.ts';
import { savedLimit, TEMPERATURE } from '../../../src-shared/studies/yield/spreads.ts';
import { layOutBoard } from '../artwork/board.ts';
import type { LengthUnit } from '../formats.ts';
import { oneLine } from '../text.ts';
import type { Block, Column } from './blocks.ts';
import { figures, table } from './table.ts';

/** Makes the drawings' lettering as large as the sheet's. */
const DRAWING_WIDTH = 310;
/** A longer stack-up, or one with longer names, gets the page's whole width. */
const MOST_LAYERS_BESIDE = 4;
const LONGEST_NAME_BESIDE = 60;

const SYMBOLS: Partial<Record<string, string>> = { radius: 'a', thickness: 'h', gap: 'd', board_radius: 'b' };
const ORDER = [
  'radius',
  'copper',
  'conductivity',
  'eps_r',
  'tan_delta',
  'thickness',
  'board_radius',
  'feed_offset',
  'pin_diameter',
  'gap',
  'standoff',
] as const satisfies (keyof typeof PARAMETERS)[];

export function drawings(column: Column, design: Design, unit: LengthUnit): Block {
  const options = { unit, width: DRAWING_WIDTH };
  return column.beside(
    (left) => [left.heading('Top view'), left.figure(topView(design, options))],
    (right) => [right.heading('Cross-section'), right.figure(crossSection(design, options))],
  );
}

function parameters(column: Column, file: DesignFile, design: Design, lengthUnit: LengthUnit): Block[] {
  const within = (limit: number | undefined, show: (value: number) => string): string =>
    limit ? `±${show(limit)}` : '–';
  const rows = ORDER.map((name) => {
    const parameter = PARAMETERS[name];
    const unit = parameter.unit === 'mm' ? lengthUnit : name === 'conductivity' ? 'MS/m' : parameter.unit;
    const show = (value: number): string => formatParameter(parameter, value, unit);
    const value = name === 'copper' && design.copper === 0 ? 'ideally thin' : show(parameter.get(design));
    return [`${parameter.label} ${SYMBOLS[name] ?? ''}`, value, within(savedLimit(file, parameter), show)];
  });
  const drift = file.substrate.tcdk_ppm_per_c;
  const swing = savedLimit(file, TEMPERATURE);
  if (drift !== undefined) rows.push(['Drift of εr', `${withMinusSign(formatNumber(drift))} ppm/°C`, '–']);
  if (swing) rows.push(['Temperature', '', within(swing, (value) => formatQuantity(value, '°C'))]);
  const columns = [{ title: 'Quantity', share: 5 }, figures('Value', 3.4), figures('Tolerance', 3)];
  return [column.heading('Parameters'), ...table(column, columns, rows)];
}

function stackUp(column: Column, file: DesignFile, design: Design, unit: LengthUnit): Block[] {
  const length = (value: Metres): string => (value === Infinity ? 'open' : formatQuantity(value, unit));
  const named = (part: string, name?: string): string => (name?.trim() ? `${part}: ${oneLine(name)}` : part);
  const air = (thickness: Metres): string[][] =>
    thickness > 1e-9 ? [['Air', length(thickness), '1', '0']] : [];
  const dielectric = (name: string, { thickness, epsR, tanDelta }: Design['layers'][number]): string[] => [
    name,
    length(thickness),
    formatNumber(epsR),
    formatNumber(tanDelta, 4),
  ];
  const rows = [
    ...(design.gap < Infinity ? [['Cover, metal']] : []),
    ...air(design.gap - stackHeight(design)),
    ...design.layers
      .map((layer, i) => dielectric(named(`Layer ${i + 1}`, file.layers?.[i].name), layer))
      .reverse(),
    ['Patch, metal', design.copper > 0 ? length(design.copper) : 'ideally thin'],
    dielectric(named('Substrate', file.substrate.material), design),
    [design.standoff > 0 ? 'Ground, metal' : 'Ground and lower plate'],
    ...air(design.standoff),
    ...(design.standoff > 0 && design.standoff < Infinity ? [['Lower plate, metal']] : []),
  ];
  const columns = [
    { title: 'From the top down', share: column.width - 124 },
    figures('Thickness', 44),
    figures('εr', 24),
    figures('tan δ', 32),
  ];
  return [column.heading('Stack-up'), ...table(column, columns, rows)];
}

function artwork(column: Column, file: DesignFile, unit: LengthUnit): Block[] {
  const board = layOutBoard(file);
  const across = (millimetres: number): string => `Ø ${formatQuantity(toSi(millimetres, 'mm'), unit)}`;
  const rows = [
    [board.isOutlineChosen ? 'Outline, chosen for a wide board' : 'Outline', across(2 * board.outlineRadius)],
    ['Hole, not plated', across(board.holeDiameter)],
    ['Clearance in the ground', across(board.clearanceDiameter)],
  ];
  return [column.heading('In the artwork'), ...table(column, [{ share: 2 }, figures('', 1)], rows)];
}

export function constructionTables(
  column: Column,
  file: DesignFile,
  design: Design,
  unit: LengthUnit,
): Block[] {
  const names = [file.substrate.material, ...(file.layers ?? []).map(({ name }) => name)];
  const fitsBeside =
    design.layers.length <= MOST_LAYERS_BESIDE &&
    names.every((name) => (name?.length ?? 0) <= LONGEST_NAME_BESIDE);
  const left = (part: Column): Block[] => parameters(part, file, design, unit);
  const right = (part: Column): Block[] => [
    ...stackUp(part, file, design, unit),
    ...artwork(part, file, unit),
  ];
  return fitsBeside
    ? [column.beside(left, right)]
    : [column.beside(left, (part) => artwork(part, file, unit)), ...stackUp(column, file, design, unit)];
}
