import { addTimes } from './vector';

function inPlane(xs: v128, ys: v128, x: v128, y: v128): v128 {
  const dx = f64x2.sub(xs, x),
    dy = f64x2.sub(ys, y);
  return addTimes(f64x2.mul(dx, dx), dy, dy);
}

/**
 * The squared distances from one centre, of 2 or 3 coordinates, to an even number of points. The
 * points have a row, `axis` apart, for each coordinate.
 */
export function squaredDistances(
  out: usize,
  centre: usize,
  dimensions: usize,
  xs: usize,
  axis: usize,
  count: usize,
): void {
  const x = v128.load64_splat(centre),
    y = v128.load64_splat(centre, 8),
    z = v128.load64_splat(centre, 16);
  for (const end = xs + (count << 3); xs < end; xs += 16, out += 16) {
    let q = inPlane(v128.load(xs), v128.load(xs + axis), x, y);
    if (dimensions === 3) {
      const dz = f64x2.sub(v128.load(xs + 2 * axis), z);
      q = addTimes(q, dz, dz);
    }
    v128.store(out, q);
  }
}

/** The same for sixteen points, whose rows are adjacent, and each of `count` centres. */
export function tileDistances(
  out: usize,
  centres: usize,
  count: usize,
  dimensions: usize,
  xs: usize,
): void {
  for (const end = out + (count << 7); out < end; out += 128, centres += dimensions << 3) {
    if (dimensions === 3) {
      squaredDistances(out, centres, 3, xs, 128, 16);
      continue;
    }
    // Written out, because a loop's own instructions would be a third of the work.
    const x = v128.load64_splat(centres),
      y = v128.load64_splat(centres, 8);
    v128.store(out, inPlane(v128.load(xs, 0), v128.load(xs, 128), x, y), 0);
    v128.store(out, inPlane(v128.load(xs, 16), v128.load(xs, 144), x, y), 16);
    v128.store(out, inPlane(v128.load(xs, 32), v128.load(xs, 160), x, y), 32);
    v128.store(out, inPlane(v128.load(xs, 48), v128.load(xs, 176), x, y), 48);
    v128.store(out, inPlane(v128.load(xs, 64), v128.load(xs, 192), x, y), 64);
    v128.store(out, inPlane(v128.load(xs, 80), v128.load(xs, 208), x, y), 80);
    v128.store(out, inPlane(v128.load(xs, 96), v128.load(xs, 224), x, y), 96);
    v128.store(out, inPlane(v128.load(xs, 112), v128.load(xs, 240), x, y), 112);
  }
}
