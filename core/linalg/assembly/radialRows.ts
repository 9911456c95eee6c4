import { applyProfile, PROFILE_SCRATCH } from './profiles';
import { squaredDistances } from './squaredDistances';
import {
  argument,
  numberArgument,
  piecesOf,
  scratch,
  setArguments,
  setNumber,
  share,
} from './threads';

const PIECE: usize = 32;

function fill(out: usize, centre: usize, xs: usize, count: usize): void {
  squaredDistances(out, centre, argument(4), xs, argument(6) << 3, count);
  applyProfile(argument(7), numberArgument(8), out, count);
}

function fillPiece(piece: usize): void {
  const spare = scratch() + PROFILE_SCRATCH;
  for (let i = piece * PIECE, end = min(i + PIECE, argument(3)); i < end; i++) {
    const skipped = argument(1) !== 0 ? i : 0;
    const count = argument(6) - skipped,
      even = count & ~1;
    const out = argument(0) + ((i * argument(6) + skipped) << 3);
    const centre = argument(2) + ((i * argument(4)) << 3),
      xs = argument(5) + (skipped << 3);
    fill(out, centre, xs, even);
    if (count === even) continue;
    // A whole vector would spill into the next row, which may be another thread's.
    fill(spare, centre, xs + (even << 3), 2);
    store<f64>(out + (even << 3), load<f64>(spare));
  }
}

/**
 * The profile between `rows` centres and `columns` points, which have a row for each coordinate,
 * on every thread. With `upperOnly`, what lies below the diagonal is left alone.
 */
export function radialRows(
  out: usize,
  upperOnly: bool,
  centres: usize,
  rows: usize,
  dimensions: usize,
  axes: usize,
  columns: usize,
  profile: usize,
  factor: f64,
): void {
  setArguments(0, out, <usize>upperOnly, centres, rows);
  setArguments(4, dimensions, axes, columns, profile);
  setNumber(8, factor);
  share(fillPiece, piecesOf(rows, PIECE));
}
