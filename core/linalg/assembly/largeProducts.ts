import { product } from './product';
import { argument, piecesOf, setArguments, share } from './threads';
import { solve } from './triangular';

function productRows(piece: usize): void {
  const band = argument(13),
    top = piece * band;
  const upperOnly = argument(12) !== 0;
  const left = upperOnly ? top : 0;
  // prettier-ignore
  product(
    argument(0) + top * argument(1) + (left << 3), argument(1),
    min(band, argument(2) - top), argument(3) - left, argument(4),
    argument(5) + top * argument(6), argument(6), argument(7),
    argument(8) + left * argument(10), argument(9), argument(10),
    <f64>(<i32>argument(11)), upperOnly,
  );
}

/**
 * C ± AB, on every thread, `band` rows to a piece. With `upperOnly`, C is square and its lower
 * triangle is not needed.
 */
export function addProduct(
  c: usize,
  cRow: usize,
  rows: usize,
  columns: usize,
  depth: usize,
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  bRow: usize,
  bColumn: usize,
  sign: i32,
  upperOnly: bool,
  band: usize,
): void {
  setArguments(0, c, cRow, rows, columns);
  setArguments(4, depth, a, aRow, aColumn);
  setArguments(8, b, bRow, bColumn, <usize>sign);
  setArguments(12, <usize>upperOnly, band, 0, 0);
  share(productRows, piecesOf(rows, band));
}

function solveColumns(piece: usize): void {
  const left = piece * argument(7);
  const width = min(argument(7), argument(6) - left);
  solve(
    argument(0),
    argument(1),
    argument(2),
    argument(3),
    argument(4) + (left << 3),
    argument(5),
    width,
  );
}

/** Overwrites B with the X of GX = B, for lower-triangular G, `band` columns to a piece. */
export function solveTriangle(
  g: usize,
  gRow: usize,
  gColumn: usize,
  size: usize,
  b: usize,
  bRow: usize,
  width: usize,
  band: usize,
): void {
  setArguments(0, g, gRow, gColumn, size);
  setArguments(4, b, bRow, width, band);
  share(solveColumns, piecesOf(width, band));
}
