import { type Matrix, zeros } from './matrix';
import { flipped } from './simd/Block';
import { withWorkspace } from './simd/Workspace';

export interface MultiplyOptions {
  transposeA?: boolean;
  transposeB?: boolean;
}

/** With fewer multiplications than this, calling the SIMD kernel costs more than it saves. */
const SMALL = 400;

/** The product AB, with either factor optionally transposed first. AAᵀ and AᵀA cost half. */
export function multiply(a: Matrix, b: Matrix, options: MultiplyOptions = {}): Matrix {
  const { transposeA = false, transposeB = false } = options;
  const [rows, depth] = transposeA ? [a.columns, a.rows] : [a.rows, a.columns];
  const [given, columns] = transposeB ? [b.columns, b.rows] : [b.rows, b.columns];
  if (depth !== given) {
    throw new RangeError(`Expected ${depth} rows in the second factor, got ${given}`);
  }

  if (rows * depth * columns < SMALL) {
    const product = zeros(rows, columns);
    for (let i = 0; i < rows; i++) {
      for (let k = 0; k < depth; k++) {
        const factor = a.data[transposeA ? k * rows + i : i * depth + k];
        for (let j = 0; j < columns; j++) {
          product.data[i * columns + j] +=
            factor * b.data[transposeB ? j * depth + k : k * columns + j];
        }
      }
    }
    return product;
  }

  return withWorkspace((space) => {
    const left = space.copyIn(a);
    const right = a === b ? left : space.copyIn(b);
    const product = space.zeros(rows, columns);
    const symmetric = a === b && transposeA !== transposeB;
    space.addProduct(
      product,
      transposeA ? flipped(left) : left,
      transposeB ? flipped(right) : right,
      1,
      symmetric,
    );
    if (symmetric) space.mirror(product);
    return space.copyOut(product);
  });
}
