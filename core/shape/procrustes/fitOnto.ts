import { type Matrix, relativeTo } from '../../linalg/matrix';
import { distanceBetween } from '../../study/polyline';
import { centroidSize, unitShape } from '../configuration';
import { bestRotation, rotate, rotationFor } from './rotation';

export interface SimilarityOptions {
  /** Move and turn only, keeping the size. */
  rigid?: boolean;
  /** The points that decide the fit; by default all. */
  rows?: readonly number[];
}

/** A least-squares fit. Vectors have three coordinates, the last 0 in 2D. */
interface Similarity {
  origin: number[];
  destination: number[];
  /** Row by row, 2 × 2 or 3 × 3. */
  rotation: number[];
  /** The summed products of the turned shape with the reference, both centred. */
  agreement: number;
  squaredSize: number;
}

function centroid({ data, rows, columns }: Matrix, only?: readonly number[]): number[] {
  const count = only?.length ?? rows;
  let [x, y, z] = [0, 0, 0];
  for (let k = 0; k < count; k++) {
    const at = (only ? only[k] : k) * columns;
    x += data[at];
    y += data[at + 1];
    if (columns === 3) z += data[at + 2];
  }
  return [x / count, y / count, z / count];
}

/** Check fits every specimen many times over, so this copies no coordinates. */
function leastSquares(shape: Matrix, reference: Matrix, rows?: readonly number[]): Similarity {
  const { data, columns: d } = shape;
  const target = reference.data;
  const count = rows?.length ?? shape.rows;
  const [origin, destination] = [centroid(shape, rows), centroid(reference, rows)];
  const moments: number[] = [];
  let squaredSize = 0;
  for (let axis = 0; axis < d; axis++) {
    let [x, y, z] = [0, 0, 0];
    for (let k = 0; k < count; k++) {
      const at = (rows ? rows[k] : k) * d;
      const value = data[at + axis] - origin[axis];
      squaredSize += value * value;
      x += value * (target[at] - destination[0]);
      y += value * (target[at + 1] - destination[1]);
      if (d === 3) z += value * (target[at + 2] - destination[2]);
    }
    moments.push(x, y);
    if (d === 3) moments.push(z);
  }
  const rotation = rotationFor(moments);
  const agreement = moments.reduce(
    (sum, moment, i) => sum + moment * rotation[(i % d) * d + Math.floor(i / d)],
    0,
  );
  return { origin, destination, rotation, agreement, squaredSize };
}

/**
 * The least-squares move, turn and scaling from a shape to a reference, never a reflection, as a
 * function that applies it to any points.
 */
export function similarityBetween(
  shape: Matrix,
  reference: Matrix,
  { rigid, rows }: SimilarityOptions = {},
): (points: Matrix) => Matrix {
  const { origin, destination, rotation, agreement, squaredSize } = leastSquares(
    shape,
    reference,
    rows,
  );
  const scale = rigid || squaredSize === 0 ? 1 : agreement / squaredSize;
  const linear = rotation.map((value) => scale * value);
  return (points) => {
    const moved = relativeTo(points, origin);
    const { data, columns } = moved;
    rotate(data, linear);
    for (let axis = 0; axis < columns; axis++) {
      for (let i = axis; i < data.length; i += columns) data[i] += destination[axis];
    }
    return moved;
  };
}

/** The distance left after `fitOnto`, without fitting. Inexact below 10⁻⁸ of the shape's size. */
export function gapTo(reference: Matrix, shape: Matrix): number {
  const { agreement, squaredSize } = leastSquares(shape, reference);
  const explained = squaredSize === 0 ? 0 : agreement ** 2 / squaredSize;
  return Math.sqrt(Math.max(0, centroidSize(reference) ** 2 - explained));
}

/** The shape moved, turned and scaled to lie closest to the reference. It is never reflected. */
export function fitOnto(shape: Matrix, reference: Matrix, options?: SimilarityOptions): Matrix {
  return similarityBetween(shape, reference, options)(shape);
}

/** The partial Procrustes distance: both shapes at unit centroid size, turned to fit best. */
export function procrustesDistance(a: Matrix, b: Matrix): number {
  const [from, to] = [unitShape(a).data, unitShape(b).data];
  rotate(from, bestRotation(from, to, a.columns));
  return distanceBetween(from, to);
}
