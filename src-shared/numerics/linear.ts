import { complex, type Complex, type ComplexArray } from './complex.ts';

/**
 * S − Vᵀ·Z⁻¹·V for the complex symmetric matrix [[Z, V], [Vᵀ, S]] of `size` rows, stored by rows.
 * Gaussian elimination with row pivoting inside Z; it overwrites the matrix.
 */
export function schurComplement({ re, im }: ComplexArray, size: number): Complex {
  const last = size - 1;
  for (let k = 0; k < last; k++) {
    let pivot = k * size;
    for (let row = pivot + size; row < last * size; row += size) {
      if (re[row + k] ** 2 + im[row + k] ** 2 > re[pivot + k] ** 2 + im[pivot + k] ** 2) pivot = row;
    }
    const top = k * size;
    for (let column = k; pivot !== top && column < size; column++) {
      const keptRe = re[top + column];
      const keptIm = im[top + column];
      re[top + column] = re[pivot + column];
      im[top + column] = im[pivot + column];
      re[pivot + column] = keptRe;
      im[pivot + column] = keptIm;
    }
    const inverse = 1 / (re[top + k] ** 2 + im[top + k] ** 2);
    for (let row = top + size; row < size * size; row += size) {
      const factorRe = (re[row + k] * re[top + k] + im[row + k] * im[top + k]) * inverse;
      const factorIm = (im[row + k] * re[top + k] - re[row + k] * im[top + k]) * inverse;
      if (factorRe === 0 && factorIm === 0) continue;
      for (let column = k + 1; column < size; column++) {
        re[row + column] -= factorRe * re[top + column] - factorIm * im[top + column];
        im[row + column] -= factorRe * im[top + column] + factorIm * re[top + column];
      }
    }
  }
  return complex(re[size * size - 1], im[size * size - 1]);
}
