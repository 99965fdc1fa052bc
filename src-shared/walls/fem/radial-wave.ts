import { complex, complexArray, complexAt, scale, type Complex } from '../../numerics/complex.ts';
import type { System } from './assembly.ts';
import { continuous, slopeOf, slopeSign } from './basis.ts';
import { eliminate } from './ldl.ts';

/**
 * The part of 1/W that is due to the radial wave under the patch, as this mesh carries it. A field Ez(ρ) that is
 * uniform in z couples to no other there, so it obeys ∫ ρEz′² + (n²/ρ − k²ρ)·Ez² dρ alone.
 * Subtracting this leaves the wall's own part: the wave's mesh error cancels, and no Bessel function is needed.
 */
export function radialWaveStiffness({ mesh, radialGrams }: System, order: number, k0: number): Complex {
  const { cells, rows, patchColumns, groundRow, patchRow } = mesh;
  let inside = complex(0);
  for (let column = 0; column < patchColumns; column++) {
    const stack = cells[column].slice(groundRow, patchRow);
    if (!stack[0]) continue;
    const degree = Math.min(...stack.map((cell) => cell?.degreeRho ?? 0));
    const kSquared = scale(stack[0].permittivity, k0 * k0);
    const { timesRho, overRho } = radialGrams[column];
    // The outer end comes last. The inner end is left out where it lies on metal.
    const functions = Array.from({ length: degree - 1 }, (_, k) => continuous(k + 2));
    const hasInnerEnd = column === 0 || cells[column - 1][groundRow] !== undefined;
    const size = functions.push(...(hasInnerEnd ? [continuous(0)] : []), continuous(1));
    const matrix = { ...complexArray(size * size), offset: 0, size };
    for (const [row, i] of functions.entries()) {
      for (const [place, j] of functions.entries()) {
        const slopes = slopeSign(i) * slopeSign(j) * timesRho.re[slopeOf(i) * timesRho.size + slopeOf(j)];
        const mass = timesRho.re[i * timesRho.size + j];
        const carried = i === continuous(0) && j === i ? inside : complex(0);
        matrix.re[row * size + place] =
          carried.re + slopes + order ** 2 * overRho.re[i * overRho.size + j] - kSquared.re * mass;
        matrix.im[row * size + place] = carried.im - kSquared.im * mass;
      }
    }
    eliminate(matrix, size - 1, false);
    inside = complexAt(matrix, size * size - 1);
  }
  return scale(inside, 1 / rows[patchRow].from);
}
