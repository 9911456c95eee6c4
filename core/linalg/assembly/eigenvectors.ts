import { argument, setArguments, share } from './threads';
import { addTimes } from './vector';

/** Undoes one QL sweep on a strip of eight columns, from `strip` down, last rotation first. */
function rotateStrip(strip: usize, rotations: usize, count: usize): void {
  let x0 = v128.load(strip),
    x1 = v128.load(strip, 16);
  let x2 = v128.load(strip, 32),
    x3 = v128.load(strip, 48);
  for (let at = rotations + (count << 4); at > rotations; strip += 64) {
    at -= 16;
    const c = v128.load64_splat(at),
      s = v128.load64_splat(at, 8);
    let y = v128.load(strip, 64);
    v128.store(strip, addTimes(f64x2.mul(c, x0), s, y));
    x0 = f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x0));
    y = v128.load(strip, 80);
    v128.store(strip, addTimes(f64x2.mul(c, x1), s, y), 16);
    x1 = f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x1));
    y = v128.load(strip, 96);
    v128.store(strip, addTimes(f64x2.mul(c, x2), s, y), 32);
    x2 = f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x2));
    y = v128.load(strip, 112);
    v128.store(strip, addTimes(f64x2.mul(c, x3), s, y), 48);
    x3 = f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x3));
  }
  v128.store(strip, x0);
  v128.store(strip, x1, 16);
  v128.store(strip, x2, 32);
  v128.store(strip, x3, 48);
}

/** Undoes the reflections of `tridiagonalise` on a strip of eight columns. */
function reflectStrip(strip: usize, a: usize, stride: usize, size: usize): void {
  for (let k: usize = 2; k < size; k++) {
    const v = a + k * stride;
    const end = v + (k << 3);
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    for (let at = v, row = strip; at < end; at += 8, row += 64) {
      const x = v128.load64_splat(at);
      s0 = addTimes(s0, x, v128.load(row));
      s1 = addTimes(s1, x, v128.load(row, 16));
      s2 = addTimes(s2, x, v128.load(row, 32));
      s3 = addTimes(s3, x, v128.load(row, 48));
    }
    for (let at = v, row = strip; at < end; at += 8, row += 64) {
      const x = v128.load64_splat(at);
      v128.store(row, f64x2.sub(v128.load(row), f64x2.mul(x, s0)));
      v128.store(row, f64x2.sub(v128.load(row, 16), f64x2.mul(x, s1)), 16);
      v128.store(row, f64x2.sub(v128.load(row, 32), f64x2.mul(x, s2)), 32);
      v128.store(row, f64x2.sub(v128.load(row, 48), f64x2.mul(x, s3)), 48);
    }
  }
}

function buildStrip(piece: usize): void {
  const size = argument(2);
  const strip = argument(0) + ((piece * size) << 6);
  // A sweep wholly below the strip's last 1 meets only zeros, which saves a third of the work.
  let last = strip + (size << 6) - 8;
  while (load<f64>(last) === 0) last -= 8;
  for (let at = argument(3) + argument(4) * 24; at > argument(3);) {
    at -= 24;
    const first = strip + ((<usize>load<f64>(at, 8)) << 6),
      count = <usize>load<f64>(at, 16);
    if (first > last) continue;
    rotateStrip(first, <usize>load<f64>(at), count);
    last = max(last, first + (count << 6));
  }
  reflectStrip(strip, argument(1), size << 3, size);
}

/**
 * Turns strips of eight unit columns into eigenvectors, on every thread. `sweeps` has a row for
 * each QL sweep: the address of its rotations, the first row they touch, and their number.
 */
export function buildVectors(
  strips: usize,
  count: usize,
  reflectors: usize,
  size: usize,
  sweeps: usize,
  sweepCount: usize,
): void {
  setArguments(0, strips, reflectors, size, sweeps);
  setArguments(4, sweepCount, 0, 0, 0);
  share(buildStrip, count);
}
