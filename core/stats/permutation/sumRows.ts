import type { Matrix } from '../../linalg/matrix';

/** Sets `sum` to the sum of the listed rows. With an order, row i is read from its row `order[i]`. */
export function sumRows(
  sum: Float64Array,
  { data }: Matrix,
  rows: readonly number[],
  order?: Int32Array,
): void {
  sum.fill(0);
  for (const row of rows) {
    const start = (order ? order[row] : row) * sum.length;
    for (let j = 0; j < sum.length; j++) sum[j] += data[start + j];
  }
}
