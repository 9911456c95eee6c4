import { applyProfile, PROFILE_SCRATCH } from './profiles';
import { tileDistances } from './squaredDistances';
import {
  argument,
  numberArgument,
  piecesOf,
  scratch,
  setArguments,
  setNumber,
  share,
} from './threads';
import { addTimes } from './vector';

/** Sums are made on tiles of this many points and centres, which fit the first cache. */
const POINTS: usize = 16;
const CENTRES: usize = 64;
const PIECE: usize = 256;

/** sums += weightsᵀ × values, for `count` rows of 16 values and of `columns` weights. */
function addWeighted(
  sums: usize,
  values: usize,
  count: usize,
  weights: usize,
  columns: usize,
): void {
  const end = values + (count << 7);
  for (let c: usize = 0; c < columns; c++, sums += 128) {
    let s0 = v128.load(sums),
      s1 = v128.load(sums, 16);
    let s2 = v128.load(sums, 32),
      s3 = v128.load(sums, 48);
    let s4 = v128.load(sums, 64),
      s5 = v128.load(sums, 80);
    let s6 = v128.load(sums, 96),
      s7 = v128.load(sums, 112);
    for (let at = values, w = weights + (c << 3); at < end; at += 128, w += columns << 3) {
      const weight = v128.load64_splat(w);
      s0 = addTimes(s0, weight, v128.load(at));
      s1 = addTimes(s1, weight, v128.load(at, 16));
      s2 = addTimes(s2, weight, v128.load(at, 32));
      s3 = addTimes(s3, weight, v128.load(at, 48));
      s4 = addTimes(s4, weight, v128.load(at, 64));
      s5 = addTimes(s5, weight, v128.load(at, 80));
      s6 = addTimes(s6, weight, v128.load(at, 96));
      s7 = addTimes(s7, weight, v128.load(at, 112));
    }
    v128.store(sums, s0);
    v128.store(sums, s1, 16);
    v128.store(sums, s2, 32);
    v128.store(sums, s3, 48);
    v128.store(sums, s4, 64);
    v128.store(sums, s5, 80);
    v128.store(sums, s6, 96);
    v128.store(sums, s7, 112);
  }
}

function sumPiece(piece: usize): void {
  const d = argument(3),
    centres = argument(4),
    centreCount = argument(5);
  const weights = argument(6),
    width = argument(7);
  const frame = argument(8),
    scaling = load<f64>(frame + (d << 3));
  // The row of ones and the axes are the affine terms, which are summed like any other values.
  const ones = scratch() + PROFILE_SCRATCH;
  const axes = ones + POINTS * 8;
  const tile = axes + 3 * POINTS * 8;
  const sums = tile + CENTRES * POINTS * 8;
  for (let at = ones; at < axes; at += 8) store<f64>(at, 1);
  const end = min(argument(2), (piece + 1) * PIECE);
  for (let top = piece * PIECE; top < end; top += POINTS) {
    const rows = min(POINTS, end - top);
    for (let i: usize = 0, at = argument(1) + ((top * d) << 3); i < rows; i++) {
      for (let k: usize = 0; k < d; k++, at += 8) {
        const offset = load<f64>(at) - load<f64>(frame + (k << 3));
        store<f64>(axes + ((k * POINTS + i) << 3), offset * scaling);
      }
    }
    memory.fill(sums, 0, width * POINTS * 8);
    for (let first: usize = 0; first < centreCount; first += CENTRES) {
      const count = min(CENTRES, centreCount - first);
      tileDistances(tile, centres + ((first * d) << 3), count, d, axes);
      applyProfile(argument(10), numberArgument(12), tile, count * POINTS);
      addWeighted(sums, tile, count, weights + ((first * width) << 3), width);
    }
    addWeighted(sums, ones, d + 1, argument(9), width);
    for (let i: usize = 0, at = argument(0) + ((top * width) << 3); i < rows; i++) {
      for (let c: usize = 0; c < width; c++, at += 8)
        store<f64>(at, load<f64>(sums + ((c * POINTS + i) << 3)));
    }
  }
}

/**
 * For each point x, Σ weights × profile(‖x − centre‖²) + (1, x) × affine, on every thread. `frame`
 * holds an origin to subtract from the points first, and then a number to multiply them by.
 */
export function radialSum(
  out: usize,
  points: usize,
  count: usize,
  dimensions: usize,
  centres: usize,
  centreCount: usize,
  weights: usize,
  width: usize,
  frame: usize,
  affine: usize,
  profile: usize,
  factor: f64,
): void {
  setArguments(0, out, points, count, dimensions);
  setArguments(4, centres, centreCount, weights, width);
  setArguments(8, frame, affine, profile, 0);
  setNumber(12, factor);
  share(sumPiece, piecesOf(count, PIECE));
}
