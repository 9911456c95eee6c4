import { type Matrix, rowOf, rowRange, selectRows, transpose, zeros } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import {
  arrangement,
  arrangementCount,
  forEachArrangement,
  inverseOf,
  type PermutationOptions,
} from './permutations';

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

/** Arrangements are stacked into one product of about this many rows, and at most so many cells. */
const BATCH_ROWS = 256;
const BATCH_CELLS = 2_000_000;
/** Summing the data costs about as much as multiplying them by this many rows of weights. */
const SUMMING_COST = 12;

type Visit = (product: Matrix, number: number) => void;

/** Groups the specimens that have identical weights, as happens when all terms are factors. */
function equalColumns(weights: Matrix): number[][] {
  const columns = transpose(weights);
  const sets = new Map<number, number[][]>();
  for (let i = 0; i < columns.rows; i++) {
    const column = rowOf(columns, i);
    const key = column.reduce((sum, value, j) => sum + value * Math.sqrt(j + 2), 0);
    const candidates = sets.get(key) ?? [];
    const equal = candidates.find(([first]) =>
      rowOf(columns, first).every((value, j) => value === column[j]),
    );
    if (equal) equal.push(i);
    else sets.set(key, [...candidates, [i]]);
  }
  return [...sets.values()].flat();
}

/** Sums rows that have identical weights first, so that each group is multiplied only once. */
function bySums(
  weights: Matrix,
  sets: number[][],
  data: Matrix,
  visit: Visit,
  options: PermutationOptions,
): void {
  const firsts = sets.map(([first]) => first);
  const distinct = selectRows(transpose(weights), firsts);
  const sums = zeros(sets.length, data.columns);
  const visitOrder = (order: Int32Array, number: number): void => {
    const meets = inverseOf(order);
    sets.forEach((rows, i) => sumRows(rowOf(sums, i), data, rows, meets));
    visit(multiply(distinct, sums, { transposeA: true }), number);
  };
  forEachArrangement(data.rows, visitOrder, options);
}

/** Shuffling the small W rather than Y lets many arrangements share one fast product. */
function byBatches(weights: Matrix, data: Matrix, visit: Visit, options: PermutationOptions): void {
  const { rows, columns: n } = weights;
  const count = arrangementCount(options);
  const batch = Math.max(1, Math.floor(Math.min(BATCH_ROWS, BATCH_CELLS / n) / rows));
  const stacked = zeros(Math.min(batch, count) * rows, n);
  const [source, target] = [weights.data, stacked.data];
  for (let first = 0; first < count; first += batch) {
    options.onProgress?.(first / count);
    const size = Math.min(batch, count - first);
    for (let k = 0; k < size; k++) {
      const order = arrangement(n, first + k, options.seed);
      for (let row = 0; row < rows; row++) {
        const [from, to] = [row * n, (k * rows + row) * n];
        for (let i = 0; i < n; i++) target[to + i] = source[from + order[i]];
      }
    }
    const products = multiply(rowRange(stacked, 0, size * rows), data);
    for (let k = 0; k < size; k++) visit(rowRange(products, k * rows, (k + 1) * rows), first + k);
  }
}

/**
 * Visits W·Y for every arrangement of the rows of Y, the observed one first. W has a column per
 * specimen.
 */
export function permutedProducts(
  weights: Matrix,
  data: Matrix,
  visit: Visit,
  options: PermutationOptions,
): void {
  const sets = weights.rows > SUMMING_COST ? equalColumns(weights) : null;
  if (sets && weights.rows * (1 - sets.length / weights.columns) > SUMMING_COST) {
    bySums(weights, sets, data, visit, options);
  } else byBatches(weights, data, visit, options);
}
