/**
 * The direction, not of unit length, that a symmetric 3 × 3 matrix shortens most (Smith 1961).
 * Sliding needs one for each point, specimen and round, and ml-matrix takes six times as long.
 */
function leastAxis(
  xx: number,
  yy: number,
  zz: number,
  xy: number,
  xz: number,
  yz: number,
): number[] {
  const mean = (xx + yy + zz) / 3;
  let [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const spread = Math.sqrt((a * a + b * b + c * c + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
  if (spread === 0) return [0, 0, 0];
  const determinant = a * (b * c - yz * yz) - xy * (xy * c - yz * xz) + xz * (xy * yz - b * xz);
  const angle = Math.acos(Math.max(-1, Math.min(1, determinant / (2 * spread ** 3)))) / 3;
  const least = 2 * spread * Math.cos(angle + (2 * Math.PI) / 3);
  [a, b, c] = [a - least, b - least, c - least];
  // Every row of the adjugate lies along the eigenvector; the largest is the most accurate.
  const [first, second, third] = [b * c - yz * yz, a * c - xz * xz, a * b - xy * xy];
  if (first >= second && first >= third) return [first, xz * yz - xy * c, xy * yz - xz * b];
  if (second >= third) return [xz * yz - xy * c, second, xy * xz - a * yz];
  return [xy * yz - xz * b, xy * xz - a * yz, third];
}

/** A normal of the plane that fits these points of a 3D configuration best. */
export function planeNormal(configuration: Float64Array, points: readonly number[]): number[] {
  let [meanX, meanY, meanZ] = [0, 0, 0];
  for (const point of points) {
    meanX += configuration[3 * point] / points.length;
    meanY += configuration[3 * point + 1] / points.length;
    meanZ += configuration[3 * point + 2] / points.length;
  }
  let [xx, yy, zz, xy, xz, yz] = [0, 0, 0, 0, 0, 0];
  for (const point of points) {
    const x = configuration[3 * point] - meanX;
    const y = configuration[3 * point + 1] - meanY;
    const z = configuration[3 * point + 2] - meanZ;
    xx += x * x;
    yy += y * y;
    zz += z * z;
    xy += x * y;
    xz += x * z;
    yz += y * z;
  }
  return leastAxis(xx, yy, zz, xy, xz, yz);
}
