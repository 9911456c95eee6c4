import { EigenvalueDecomposition, Matrix as MlMatrix } from 'ml-matrix';

import type { Matrix } from '../../linalg/matrix';

export type Vector = readonly [number, number, number];

/** The directions, in the data, of the screen's right, its up, and the way to the viewer. */
export type Camera = readonly [right: Vector, up: Vector, toward: Vector];

/** Views along the data's own axes, named by the axes that they show. */
export const AXIS_VIEWS = {
  XY: facing([1, 0, 0], [0, 1, 0]),
  XZ: facing([1, 0, 0], [0, 0, 1]),
  YZ: facing([0, 1, 0], [0, 0, 1]),
};

function facing([a, b, c]: Vector, [d, e, f]: Vector): Camera {
  return [
    [a, b, c],
    [d, e, f],
    [b * f - c * e, c * d - a * f, a * e - b * d],
  ];
}

function rotated(u: Vector, v: Vector, angle: number): [Vector, Vector] {
  const mix = (a: number, b: number): Vector => [
    a * u[0] + b * v[0],
    a * u[1] + b * v[1],
    a * u[2] + b * v[2],
  ];
  return [mix(Math.cos(angle), Math.sin(angle)), mix(-Math.sin(angle), Math.cos(angle))];
}

/** The view after dragging the object rightwards and downwards, by angles in radians. */
export function turned([right, up, toward]: Camera, rightwards: number, downwards: number): Camera {
  const [newRight, between] = rotated(right, toward, rightwards);
  const [newUp, newToward] = rotated(up, between, -downwards);
  return [newRight, newUp, newToward];
}

/** The view in which 3D points spread the most, longest way across. */
export function widestView({ rows, data }: Matrix): Camera {
  const points = MlMatrix.from1DArray(rows, 3, data).center('column');
  const { eigenvectorMatrix } = new EigenvalueDecomposition(points.transpose().mmul(points), {
    assumeSymmetric: true,
  });
  const axis = (column: number): Vector => {
    const [x, y, z] = eigenvectorMatrix.getColumn(column);
    // An eigenvector's sign is arbitrary; this keeps the view nearest to the data's own.
    const sign = Math.max(x, y, z) >= -Math.min(x, y, z) ? 1 : -1;
    return [sign * x, sign * y, sign * z];
  };
  return facing(axis(2), axis(1));
}
