import { LAMINATE_CAUTION } from '../../../src-shared/design/laminates.ts';
import { fromSi, toSi } from '../../../src-shared/design/units.ts';
import type {
  LaminateComparison,
  LaminateRow,
} from '../../../src-shared/studies/synthesis/compare-laminates.ts';
import { formatTable, type Report } from '../output.ts';

function fieldsOf({ material, thickness, isStandard, candidate }: LaminateRow): object {
  const found = typeof candidate === 'string' ? null : candidate;
  return {
    laminate: material.name,
    thickness_mm: fromSi(thickness, 'mm'),
    standard_thickness: isStandard,
    radius_mm: found && fromSi(found.radius, 'mm'),
    feed_offset_mm: found && fromSi(found.feedOffset, 'mm'),
    bandwidth_hz: found && found.bandwidth,
    efficiency: found && found.efficiency,
    gap_hz_per_mm: found && found.gapSlope && found.gapSlope * toSi(1, 'mm'),
    worst_db: found && found.worstS11,
    warnings: found?.cautions ?? [candidate],
  };
}

function cellsOf({ material, thickness, isStandard, candidate }: LaminateRow): string[] {
  const board = [material.name, `${isStandard ? '' : '* '}${fromSi(thickness, 'mm').toFixed(3)}`];
  if (typeof candidate === 'string') return [...board, ...Array<string>(5).fill('-'), 'does not fit'];
  const { radius, bandwidth, efficiency, gapSlope, worstS11, cautions } = candidate;
  return [
    ...board,
    fromSi(radius, 'mm').toFixed(3),
    bandwidth === null ? '-' : fromSi(bandwidth, 'MHz').toFixed(1),
    (100 * efficiency).toFixed(1),
    gapSlope === null ? '-' : fromSi(gapSlope * toSi(1, 'mm'), 'MHz').toFixed(2),
    worstS11.toFixed(1),
    cautions.length > 0 ? 'uncertain' : '',
  ];
}

export function laminateReport({ model, rows }: LaminateComparison): Report {
  const header = [
    ['Laminate', 'Thickness', 'Radius', 'Bandwidth', 'Efficiency', 'Gap sensitivity', 'Worst S11'],
    ['', 'mm', 'mm', 'MHz', '%', 'MHz/mm', 'dB'],
  ];
  const notes = [
    `By the ${model} model${model === 'spectral' ? ', on a wide board' : ''}. --json says why a row is uncertain or does not fit.`,
    `* No standard thicknesses are listed, so the design's stands in. ${LAMINATE_CAUTION}`,
  ];
  return {
    json: { laminates: rows.map(fieldsOf) },
    text: [formatTable([...header, ...rows.map(cellsOf)], 'lrrrrrrl'), ...notes].join('\n'),
    warnings: [],
  };
}
