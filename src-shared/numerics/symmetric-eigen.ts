export interface Eigenpair {
  readonly value: number;
  readonly vector: readonly number[];
}

const MAX_SWEEPS = 50;

/** Eigenvalues and unit eigenvectors of a small real symmetric matrix, by Jacobi rotations. */
export function symmetricEigen(matrix: readonly (readonly number[])[]): Eigenpair[] {
  const a = matrix.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j): number => (i === j ? 1 : 0)));
  const size = a.length;
  for (let sweep = 0, rotated = true; rotated && sweep < MAX_SWEEPS; sweep++) {
    rotated = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        if (!(Math.abs(a[p][q]) > 1e-16 * Math.sqrt(Math.abs(a[p][p] * a[q][q])))) continue;
        rotated = true;
        const angle = Math.atan((2 * a[p][q]) / (a[q][q] - a[p][p])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (const rows of [a, vectors]) {
          for (let k = 0; k < size; k++) {
            const first = rows[p][k];
            rows[p][k] = cos * first - sin * rows[q][k];
            rows[q][k] = sin * first + cos * rows[q][k];
          }
        }
        for (const row of a) {
          const first = row[p];
          row[p] = cos * first - sin * row[q];
          row[q] = sin * first + cos * row[q];
        }
        a[p][q] = a[q][p] = 0;
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i][i], vector }));
}
