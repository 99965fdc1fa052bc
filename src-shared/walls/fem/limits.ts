import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import { stackHeight, type Design } from '../../design/design.ts';
import { InputError } from '../../design/errors.ts';
import { formatFrequency, formatNumber } from '../../design/units.ts';

/** Both stand at a few seconds for one solve; an ordinary board takes a hundredth of either. */
const MAX_CELLS = 20_000;
const MAX_MULTIPLICATIONS = 2e9;
/** Between plates further apart, cut-ons crowd every band, and one analysis takes minutes of solves. */
const MAX_WAVELENGTHS_HIGH = 10;

const finite = (length: number, otherwise: number): number => (length < Infinity ? length : otherwise);
const heightOf = (design: Design): number =>
  finite(design.gap, stackHeight(design)) + finite(design.standoff, 0);

/** The refusal of a design whose solve would take too long, with what would make it smaller. */
function tooLarge(design: Design, k0: number): InputError {
  const { radius, boardRadius, layers } = design;
  const wavelengths = (length: number): string => formatNumber((length * k0) / (2 * Math.PI), 2);
  return new InputError(
    `this design is too large for the fem model: at ${formatFrequency((k0 * SPEED_OF_LIGHT) / (2 * Math.PI), 3)} it is ` +
      `${wavelengths(2 * finite(boardRadius, radius))} wavelengths across and ${wavelengths(heightOf(design))} high` +
      `${layers.length > 0 ? `, with ${layers.length} layer${layers.length > 1 ? 's' : ''}` : ''}. ` +
      'Treat a large board as wide (no substrate.radius_mm) or a distant plate as "open", or use the spectral model',
  );
}

export function checkHeight(design: Design, k0: number): void {
  if (heightOf(design) * k0 > 2 * Math.PI * MAX_WAVELENGTHS_HIGH) throw tooLarge(design, k0);
}

export function checkCellCount(cells: number, design: Design, k0: number): void {
  if (cells > MAX_CELLS) throw tooLarge(design, k0);
}

export function checkWork(multiplications: number, design: Design, k0: number): void {
  if (multiplications > MAX_MULTIPLICATIONS) throw tooLarge(design, k0);
}
