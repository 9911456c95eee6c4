// A configuration is one specimen's coordinates in a row: x1, y1, x2, y2, …
import { columnMeans, dot, type Matrix, relativeTo, selectRows } from '../linalg/matrix';

/** A configuration seen as a matrix with a row per point. It shares the coordinates. */
export function asShape(configuration: Float64Array, dimensions: number): Matrix {
  const rows = configuration.length / dimensions;
  return { rows, columns: dimensions, data: configuration };
}

/** The mean of the rows, or of those listed. For a shape, its centroid. */
export function meanRow(matrix: Matrix, only?: readonly number[]): Float64Array {
  return columnMeans(only ? selectRows(matrix, only) : matrix);
}

/** A copy with the mean of the rows, or another row, taken from each. */
export function centred(matrix: Matrix, mean = columnMeans(matrix)): Matrix {
  return relativeTo(matrix, mean);
}

/** The root of the summed squared distances of the points from their centroid. */
export function centroidSize({ data, rows, columns }: Matrix): number {
  let squares = 0;
  for (let axis = 0; axis < columns; axis++) {
    let sum = 0;
    for (let i = axis; i < data.length; i += columns) sum += data[i];
    const mean = sum / rows;
    for (let i = axis; i < data.length; i += columns) squares += (data[i] - mean) ** 2;
  }
  return Math.sqrt(squares);
}

/**
 * How close two of a shape's points may lie and still be told apart. The closest distinct landmarks
 * of the published studies lie 0.03 radii apart; dense outlines have closer neighbours by design.
 */
export function coincidenceReach(shape: Matrix): number {
  return (centroidSize(shape) / Math.sqrt(shape.rows)) * Math.min(0.02, 0.5 / shape.rows);
}

/** Centres a shape on the origin and scales it to unit centroid size, in place. */
export function makeUnit({ data, rows, columns }: Matrix): void {
  for (let axis = 0; axis < columns; axis++) {
    let sum = 0;
    for (let i = axis; i < data.length; i += columns) sum += data[i];
    const mean = sum / rows;
    for (let i = axis; i < data.length; i += columns) data[i] -= mean;
  }
  const size = Math.sqrt(dot(data, data));
  if (size > 0) for (let i = 0; i < data.length; i++) data[i] /= size;
}

/** A copy centred on the origin, at unit centroid size. */
export function unitShape(shape: Matrix): Matrix {
  const unit = { ...shape, data: shape.data.slice() };
  makeUnit(unit);
  return unit;
}

/** The distance from point i of one shape to point j of another. */
export function pointDistance(a: Matrix, i: number, b: Matrix, j: number): number {
  const d = a.columns;
  let sum = 0;
  for (let axis = 0; axis < d; axis++) sum += (a.data[i * d + axis] - b.data[j * d + axis]) ** 2;
  return Math.sqrt(sum);
}

/** Reflects a configuration in place, by negating x. */
export function reflect(configuration: Float64Array, dimensions: number): void {
  for (let i = 0; i < configuration.length; i += dimensions) configuration[i] = -configuration[i];
}

/** A reflected copy. */
export function mirrorImage(shape: Matrix): Matrix {
  const data = shape.data.slice();
  reflect(data, shape.columns);
  return { ...shape, data };
}
