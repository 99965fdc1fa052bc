import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import { stackHeight, type Design } from '../../design/design.ts';
import { InputError } from '../../design/errors.ts';
import { formatFrequency, formatNumber } from '../../design/units.ts';

/** Both stand at a few seconds for one solve; an ordinary board takes a hundredth of either. */
const MAX_CELLS = 20_000;
const MAX_MULTIPLICATIONS = 2e9;

/** The refusal of a design whose solve would take too long, with what would make it smaller. */
function tooLarge(design: Design, k0: number): InputError {
  const { radius, boardRadius, gap, standoff, layers } = design;
  const finite = (length: number, otherwise: number): number => (length < Infinity ? length : otherwise);
  const wavelengths = (length: number): string => formatNumber((length * k0) / (2 * Math.PI), 2);
  const height = finite(gap, stackHeight(design)) + finite(standoff, 0);
  return new InputError(
    `this design is too large for the fem model: at ${formatFrequency((k0 * SPEED_OF_LIGHT) / (2 * Math.PI), 3)} it is ` +
      `${wavelengths(2 * finite(boardRadius, radius))} wavelengths across and ${wavelengths(height)} high` +
      `${layers.length > 0 ? `, with ${layers.length} layer${layers.length > 1 ? 's' : ''}` : ''}. ` +
      'Treat a large board as wide (no substrate.radius_mm) or a distant plate as "open", or use the spectral model',
  );
}

export function checkCellCount(cells: number, design: Design, k0: number): void {
  if (cells > MAX_CELLS) throw tooLarge(design, k0);
}

export function checkWork(multiplications: number, design: Design, k0: number): void {
  if (multiplications > MAX_MULTIPLICATIONS) throw tooLarge(design, k0);
}
