import { complex, type Complex } from '../../../numerics/complex.ts';
import { lineError } from '../reading.ts';
import type { Block, Column } from './columns.ts';
import { notANumber, numberCellsOf } from './numbers.ts';

/** The reference impedance in the rows `used`, where a field solver lists it after the `values` that refer to it. */
export function listedReferences(
  block: Block,
  values: Column,
  used: readonly number[],
): Complex[] | undefined {
  const listed = block.columns
    .slice(block.columns.indexOf(values))
    .filter(({ meaning }) => meaning.role === 'reference');
  const [real, imaginary] = [false, true].map((isImaginary) => {
    const column = listed.find(({ meaning }) => (meaning.part === 'imaginary') === isImaginary);
    if (!column) return undefined;
    const cells = numberCellsOf(column);
    return used.map((at) => {
      const ohms = cells[at]?.value;
      if (ohms === undefined || !Number.isFinite(ohms))
        throw notANumber(column, at, 'the reference impedance');
      if (!isImaginary && ohms <= 0)
        throw lineError(column.rows[at].line, 'the reference impedance must be above 0');
      return ohms;
    });
  });
  return real?.map((ohms, i) => complex(ohms, imaginary?.[i] ?? 0));
}
