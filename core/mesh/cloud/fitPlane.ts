import { EigenvalueDecomposition } from 'ml-matrix';

export interface Plane {
  /** Of unit length, and of either sign. */
  normal: number[];
  /** The variances along the normal and the two axes of the plane, ascending. */
  variances: number[];
}

function covariance(positions: Float64Array, indices: Int32Array): number[][] {
  let [x, y, z, xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  const first = 3 * indices[0];
  for (const index of indices) {
    const u = positions[3 * index] - positions[first];
    const v = positions[3 * index + 1] - positions[first + 1];
    const w = positions[3 * index + 2] - positions[first + 2];
    x += u;
    y += v;
    z += w;
    xx += u * u;
    xy += u * v;
    xz += u * w;
    yy += v * v;
    yz += v * w;
    zz += w * w;
  }
  const about = (product: number, a: number, b: number): number =>
    (product - (a * b) / indices.length) / indices.length;
  return [
    [about(xx, x, x), about(xy, x, y), about(xz, x, z)],
    [about(xy, x, y), about(yy, y, y), about(yz, y, z)],
    [about(xz, x, z), about(yz, y, z), about(zz, z, z)],
  ];
}

/** The least-squares plane through some of the points. */
export function fitPlane(positions: Float64Array, indices: Int32Array): Plane {
  const system = new EigenvalueDecomposition(covariance(positions, indices), {
    assumeSymmetric: true,
  });
  return { normal: system.eigenvectorMatrix.getColumn(0), variances: system.realEigenvalues };
}
