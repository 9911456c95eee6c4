import { product } from './product';
import { argument, piecesOf, setArguments, share } from './threads';
import { addMultiple, addTimes, dot, scale } from './vector';

const TILE: usize = 64;
/** Up to this size, substitution is quicker than packing for a product. */
const SMALL: usize = 32;

function substitute(
  g: usize,
  gRow: usize,
  gColumn: usize,
  size: usize,
  b: usize,
  bRow: usize,
  width: usize,
): void {
  const whole = (width & ~7) << 3;
  for (let i: usize = 0; i < size; i++, g += gRow) {
    const row = b + i * bRow;
    const diagonal = f64x2.splat(1 / load<f64>(g + i * gColumn));
    for (let at: usize = 0; at < whole; at += 64) {
      let x0 = v128.load(row + at),
        x1 = v128.load(row + at, 16);
      let x2 = v128.load(row + at, 32),
        x3 = v128.load(row + at, 48);
      for (let k: usize = 0, done = b + at; k < i; k++, done += bRow) {
        const factor = f64x2.neg(v128.load64_splat(g + k * gColumn));
        x0 = addTimes(x0, factor, v128.load(done));
        x1 = addTimes(x1, factor, v128.load(done, 16));
        x2 = addTimes(x2, factor, v128.load(done, 32));
        x3 = addTimes(x3, factor, v128.load(done, 48));
      }
      v128.store(row + at, f64x2.mul(x0, diagonal));
      v128.store(row + at, f64x2.mul(x1, diagonal), 16);
      v128.store(row + at, f64x2.mul(x2, diagonal), 32);
      v128.store(row + at, f64x2.mul(x3, diagonal), 48);
    }
    for (let k: usize = 0; k < i; k++) {
      addMultiple(row + whole, b + k * bRow + whole, -load<f64>(g + k * gColumn), width & 7);
    }
    scale(row + whole, f64x2.extract_lane(diagonal, 0), width & 7);
  }
}

/** Overwrites B with the X of GX = B, for lower-triangular G, mostly by products. */
export function solve(
  g: usize,
  gRow: usize,
  gColumn: usize,
  size: usize,
  b: usize,
  bRow: usize,
  width: usize,
): void {
  if (size <= SMALL) {
    substitute(g, gRow, gColumn, size, b, bRow, width);
    return;
  }
  const half = ((size + 7) >> 3) << 2;
  const below = g + half * gRow;
  const rest = b + half * bRow;
  solve(g, gRow, gColumn, half, b, bRow, width);
  product(rest, bRow, size - half, width, half, below, gRow, gColumn, b, bRow, 8, -1, false);
  solve(below + half * gColumn, gRow, gColumn, size - half, rest, bRow, width);
}

/** Overwrites the upper triangle with U, where A = UᵀU. False unless A is positive definite. */
export function factorUpper(a: usize, stride: usize, size: usize): bool {
  for (let i: usize = 0; i < size; i++) {
    const pivot = a + i * (stride + 8);
    if (!(load<f64>(pivot) > 0)) return false;
    const root = sqrt(load<f64>(pivot));
    store<f64>(pivot, root);
    scale(pivot + 8, 1 / root, size - i - 1);
    for (let j: usize = 1; i + j < size; j++) {
      const entry = pivot + (j << 3);
      addMultiple(entry + j * stride, entry, -load<f64>(entry), size - i - j);
    }
  }
  return true;
}

/** Overwrites `count` rows b with the x of UᵀUx = b, in two passes over U. */
export function solveFactored(u: usize, size: usize, rows: usize, count: usize): void {
  const stride = size << 3,
    end = rows + count * stride;
  for (let i: usize = 0; i < size; i++) {
    const pivot = u + i * (stride + 8);
    for (let x = rows + (i << 3); x < end; x += stride) {
      store<f64>(x, load<f64>(x) / load<f64>(pivot));
      addMultiple(x + 8, pivot + 8, -load<f64>(x), size - i - 1);
    }
  }
  for (let i = size; i-- > 0;) {
    const pivot = u + i * (stride + 8);
    for (let x = rows + (i << 3); x < end; x += stride) {
      store<f64>(x, (load<f64>(x) - dot(pivot + 8, x + 8, size - i - 1)) / load<f64>(pivot));
    }
  }
}

/**
 * Eliminates columns `first` to `last` of a square matrix within those columns, swapping whole
 * rows to pivot and recording each row chosen. False when the matrix is singular.
 */
export function factorPanel(a: usize, size: usize, first: usize, last: usize, pivots: usize): bool {
  const stride = size << 3;
  for (let k = first; k < last; k++) {
    const column = a + (k << 3);
    let best = k;
    for (let i = k + 1; i < size; i++) {
      if (abs(load<f64>(column + i * stride)) > abs(load<f64>(column + best * stride))) best = i;
    }
    const pivot = load<f64>(column + best * stride);
    if (!(abs(pivot) > 0)) return false;
    store<f64>(pivots + (k << 3), <f64>best);
    for (let at = a; at < a + stride; at += 8) {
      const held = load<f64>(at + k * stride);
      store<f64>(at + k * stride, load<f64>(at + best * stride));
      store<f64>(at + best * stride, held);
    }
    for (let i = k + 1; i < size; i++) {
      const factor = load<f64>(column + i * stride) / pivot;
      store<f64>(column + i * stride, factor);
      addMultiple(column + i * stride + 8, column + k * stride + 8, -factor, last - k - 1);
    }
  }
  return true;
}

function mirrorRows(piece: usize): void {
  const a = argument(0),
    row = argument(1),
    column = argument(2);
  const top = piece * TILE;
  const bottom = min(top + TILE, argument(3));
  for (let left: usize = 0; left <= top; left += TILE) {
    for (let i = top; i < bottom; i++) {
      let to = a + i * row + left * column,
        from = a + left * row + i * column;
      for (let j = left, end = min(left + TILE, i); j < end; j++, to += column, from += row) {
        store<f64>(to, load<f64>(from));
      }
    }
  }
}

/** Copies each entry above the diagonal to its place below. Swapped strides go the other way. */
export function mirror(a: usize, row: usize, column: usize, size: usize): void {
  setArguments(0, a, row, column, size);
  share(mirrorRows, piecesOf(size, TILE));
}
