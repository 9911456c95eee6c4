import { EigenvalueDecomposition } from 'ml-matrix';

function rotation2d(cosine: number, sine: number): number[] {
  const length = Math.hypot(cosine, sine);
  return length === 0 ? [1, 0, 0, 1] : [cosine, -sine, sine, cosine].map((x) => x / length);
}

function bestRotation2d(a: Float64Array, b: Float64Array): number[] {
  let cosine = 0;
  let sine = 0;
  for (let i = 0; i < a.length; i += 2) {
    cosine += a[i] * b[i] + a[i + 1] * b[i + 1];
    sine += a[i] * b[i + 1] - a[i + 1] * b[i];
  }
  return rotation2d(cosine, sine);
}

/** The sums of one coordinate of `a` times each coordinate of `b`. */
function moments(a: Float64Array, axis: number, b: Float64Array): number[] {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let i = 0; i < a.length; i += 3) {
    const value = a[i + axis];
    x += value * b[i];
    y += value * b[i + 1];
    z += value * b[i + 2];
  }
  return [x, y, z];
}

/** By unit quaternions (Horn 1987), which cannot reflect, even for flat shapes. */
function rotation3d([xx, xy, xz, yx, yy, yz, zx, zy, zz]: number[]): number[] {
  // prettier-ignore
  const { eigenvectorMatrix } = new EigenvalueDecomposition([
    [xx + yy + zz, yz - zy, zx - xz, xy - yx],
    [yz - zy, xx - yy - zz, xy + yx, zx + xz],
    [zx - xz, xy + yx, yy - xx - zz, yz + zy],
    [xy - yx, zx + xz, yz + zy, zz - xx - yy],
  ], { assumeSymmetric: true });
  // The last column belongs to the largest eigenvalue.
  const [w, x, y, z] = eigenvectorMatrix.getColumn(3);
  // prettier-ignore
  return [
    w * w + x * x - y * y - z * z, 2 * (x * y - w * z), 2 * (x * z + w * y),
    2 * (x * y + w * z), w * w - x * x + y * y - z * z, 2 * (y * z - w * x),
    2 * (x * z - w * y), 2 * (y * z + w * x), w * w - x * x - y * y + z * z,
  ];
}

/** The rotation matrix, row by row, that brings one centred configuration closest to another. */
export function bestRotation(from: Float64Array, to: Float64Array, dimensions: number): number[] {
  if (dimensions === 2) return bestRotation2d(from, to);
  return rotation3d([0, 1, 2].flatMap((axis) => moments(from, axis, to)));
}

/** The same, given the sums of each coordinate of the one times each of the other, row by row. */
export function rotationFor(sums: number[]): number[] {
  return sums.length === 4 ? rotation2d(sums[0] + sums[3], sums[1] - sums[2]) : rotation3d(sums);
}

/** Whether a reflection would bring one centred configuration closer to another than any rotation. */
export function fitsBetterMirrored(
  from: Float64Array,
  to: Float64Array,
  dimensions: number,
): boolean {
  // That is so when the determinant of their summed products is negative.
  if (dimensions === 3) {
    const [[a, b, c], [d, e, f], [g, h, i]] = [0, 1, 2].map((axis) => moments(from, axis, to));
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) < 0;
  }
  let [xx, xy, yx, yy] = [0, 0, 0, 0];
  for (let i = 0; i < from.length; i += 2) {
    xx += from[i] * to[i];
    xy += from[i] * to[i + 1];
    yx += from[i + 1] * to[i];
    yy += from[i + 1] * to[i + 1];
  }
  return xx * yy < xy * yx;
}

/** Rotates configurations in place about the origin. */
export function rotate(coordinates: Float64Array, r: readonly number[]): void {
  const dimensions = r.length === 4 ? 2 : 3;
  for (let i = 0; i < coordinates.length; i += dimensions) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    if (dimensions === 2) {
      coordinates[i] = r[0] * x + r[1] * y;
      coordinates[i + 1] = r[2] * x + r[3] * y;
    } else {
      const z = coordinates[i + 2];
      coordinates[i] = r[0] * x + r[1] * y + r[2] * z;
      coordinates[i + 1] = r[3] * x + r[4] * y + r[5] * z;
      coordinates[i + 2] = r[6] * x + r[7] * y + r[8] * z;
    }
  }
}
