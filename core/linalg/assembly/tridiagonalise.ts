import { argument, setArguments, share } from './threads';
import { addLanes, addMultiple, addTimes, dot, scale } from './vector';

/** The most pieces of a step, and the rows that repay one. */
const PIECES: usize = 8;
const ROWS: usize = 100;

/** Turns x into the v of the reflection I − vvᵀ that leaves only its last entry; returns that. */
function makeReflector(x: usize, count: usize): f64 {
  const last = x + ((count - 1) << 3);
  const entry = load<f64>(last);
  const others = dot(x, x, count - 1);
  if (others < 1e-280) {
    memory.fill(x, 0, count << 3);
    return entry;
  }
  const length = copysign(sqrt(others + entry * entry), entry);
  store<f64>(last, entry + length);
  scale(x, 1 / sqrt(length * (entry + length)), count);
  return -length;
}

/** From byte `at` of row i to its diagonal: subtracts vwᵀ + wvᵀ, then adds its share of Au to `sum`. */
function finishRow(row: usize, i: usize, at: usize, total: f64, sum: usize): void {
  const u = argument(0),
    v = u + argument(1),
    w = argument(3);
  const end = i << 3;
  for (; at <= end; at += 8) {
    const a =
      load<f64>(row + at) -
      load<f64>(v + end) * load<f64>(w + at) -
      load<f64>(w + end) * load<f64>(v + at);
    store<f64>(row + at, a);
    total += a * load<f64>(u + at);
    store<f64>(sum + at, load<f64>(sum + at) + (at < end ? a * load<f64>(u + end) : total));
  }
}

/** The same for the whole of rows i and i + 1, which share their loads. */
function updateTwoRows(upper: usize, i: usize, sum: usize): void {
  const u = argument(0),
    v = u + argument(1),
    w = argument(3);
  const lower = upper + argument(1),
    end = i << 3;
  const v0 = v128.load64_splat(v + end),
    v1 = v128.load64_splat(v + end, 8);
  const w0 = v128.load64_splat(w + end),
    w1 = v128.load64_splat(w + end, 8);
  const u0 = v128.load64_splat(u + end),
    u1 = v128.load64_splat(u + end, 8);
  let total0 = f64x2.splat(0),
    total1 = total0;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const ws = v128.load(w + at),
      vs = v128.load(v + at);
    const a = f64x2.sub(v128.load(upper + at), addTimes(f64x2.mul(v0, ws), w0, vs));
    v128.store(upper + at, a);
    const b = f64x2.sub(v128.load(lower + at), addTimes(f64x2.mul(v1, ws), w1, vs));
    v128.store(lower + at, b);
    v128.store(sum + at, addTimes(addTimes(v128.load(sum + at), a, u0), b, u1));
    const us = v128.load(u + at);
    total0 = addTimes(total0, a, us);
    total1 = addTimes(total1, b, us);
  }
  finishRow(upper, i, at, addLanes(total0), sum);
  finishRow(lower, i + 1, at, addLanes(total1), sum);
}

/** Pieces are bands of the triangle, of equal area. */
function firstRowOf(piece: usize): usize {
  return <usize>(<f64>argument(2) * sqrt(<f64>piece / <f64>argument(5)));
}

function updatePiece(piece: usize): void {
  const stride = argument(1),
    k = argument(2);
  const top = argument(0) - k * stride,
    sum = argument(4) + piece * stride;
  const end = firstRowOf(piece + 1);
  memory.fill(sum, 0, k << 3);
  let i = firstRowOf(piece);
  for (; i + 2 <= end; i += 2) updateTwoRows(top + i * stride, i, sum);
  if (i < end) finishRow(top + i * stride, i, 0, 0, sum);
}

/**
 * Step k of the reduction to tridiagonal form, which runs from the last row to the first on the
 * lower triangle. Row k is left holding its reflector, and its entry beside the diagonal is
 * returned. The step before left its update, vwᵀ + wvᵀ, to be made here, so that each step passes
 * over the matrix once, on every thread. This one leaves its own w in `next`, which has room for
 * eight rows.
 */
export function tridiagonalise(row: usize, stride: usize, k: usize, w: usize, next: usize): f64 {
  const v = row + stride;
  addMultiple(row, w, -load<f64>(v + (k << 3)), k + 1);
  addMultiple(row, v, -load<f64>(w + (k << 3)), k + 1);
  if (k === 0) return 0;
  const beside = makeReflector(row, k);
  const pieces = min(PIECES, max<usize>(1, (k / ROWS) & ~1));
  setArguments(0, row, stride, k, w);
  setArguments(4, next, pieces, 0, 0);
  share(updatePiece, pieces);
  for (let piece: usize = 1; piece < pieces; piece++)
    addMultiple(next, next + piece * stride, 1, k);
  addMultiple(next, row, -0.5 * dot(next, row, k), k);
  return beside;
}
