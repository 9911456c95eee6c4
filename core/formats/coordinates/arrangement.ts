import type { Point } from '../../study/schema';
import type { Reading } from '../Reading';
import { centroid, centroidSize, distance, sum } from './agreement';

export type Order = 'xyxy' | 'xxyy';

const SAMPLE_ROWS = 40;
/** The other coordinate order must vary this many times less before the stated one is doubted. */
const STEADIER = 3;

/** For each landmark, where its coordinates lie among `count` in a row. */
export function positions(count: number, dimensions: number, order: Order): number[][] {
  const landmarks = Math.floor(count / dimensions);
  return Array.from({ length: landmarks }, (_, i) =>
    Array.from({ length: dimensions }, (_, axis) =>
      order === 'xyxy' ? i * dimensions + axis : axis * landmarks + i,
    ),
  );
}

/** The shapes that the first complete rows make under one arrangement. */
export function shapesOf(rows: number[][], places: number[][]): Point[][] {
  return rows
    .filter((row) => row.every((value) => Math.abs(value) !== 9999 && Number.isFinite(value)))
    .slice(0, SAMPLE_ROWS)
    .map((row) => places.map((place) => place.map((at) => row[at])));
}

/** Whether every shape is centred on the origin, as superimposed shapes are if read correctly. */
export function areCentred(shapes: Point[][]): boolean {
  const isCentred = (shape: Point[]): boolean =>
    shape.length > 0 && Math.hypot(...centroid(shape)) < 2e-4 * centroidSize(shape);
  return shapes.length > 0 && shapes.every(isCentred);
}

/** How much relative distances between landmarks vary. A wrong coordinate order inflates this. */
function unsteadiness(shapes: Point[][]): number {
  const lengths = shapes.map((shape) =>
    shape.flatMap((point, i) =>
      [1, shape.length >> 1].map((step) => distance(point, shape[(i + step) % shape.length])),
    ),
  );
  const mean = lengths[0].map((_, i) => sum(lengths.map((each) => each[i])));
  const misfits = lengths.map((each) => {
    const size = sum(each.map((length, i) => length * mean[i])) / sum(mean.map((m) => m * m));
    return Math.sqrt(sum(each.map((length, i) => (length - size * mean[i]) ** 2)));
  });
  return misfits.sort((a, b) => a - b)[misfits.length >> 1];
}

/** Whether the rows make clearly better shapes under the `other` arrangement than the `stated`. */
export function fitsBetter(rows: number[][], stated: number[][], other: number[][]): boolean {
  const [a, b] = [shapesOf(rows, stated), shapesOf(rows, other)];
  if (a.length < 3 || stated.length < 4 || areCentred(a)) return false;
  return areCentred(b) || (a.length >= 5 && STEADIER * unsteadiness(b) < unsteadiness(a));
}

export function fits3d(rows: number[][], count: number): boolean {
  return fitsBetter(rows, positions(count, 2, 'xyxy'), positions(count, 3, 'xyxy'));
}

/** 2 or 3, for rows of `count` coordinates that do not say. Asks when both fit, and shows the likelier. */
export function chooseDimensions(count: number, seems3d: () => boolean, reading: Reading): 2 | 3 {
  const chosen = reading.options.dimensions;
  const fitting = ([2, 3] as const).filter(
    (d) => count % d === 0 && count >= 2 * d && (chosen ?? d) === d,
  );
  if (fitting.length === 0) {
    throw reading.error(
      null,
      `${count} columns of coordinates do not make ${chosen ? `${chosen}D` : '2D or 3D'} landmarks. ` +
        'Look for a column that is lacking, or one that holds something else.',
    );
  }
  if (fitting.length === 1) return (reading.understood.dimensions = fitting[0]);
  const things = reading.understood.rows === 'landmarks' ? 'specimens' : 'landmarks';
  reading.ask(
    'dimensions',
    `${count} coordinates can be ${count / 2} ${things} in 2D or ${count / 3} in 3D, and the ` +
      'file does not say. Choose the dimensions.',
  );
  return (reading.understood.dimensions = seems3d() ? 3 : 2);
}

/** The points that each row makes, absent ones included. */
export function pointsOf(rows: number[][], places: number[][]): Point[][] {
  return rows.map((row) => places.map((place) => place.map((at) => row[at])));
}

/** Rows as columns. Every row must be as long as the first. */
export function transposed<T>(rows: readonly T[][]): T[][] {
  return rows[0]?.map((_, at) => rows.map((row) => row[at])) ?? [];
}
