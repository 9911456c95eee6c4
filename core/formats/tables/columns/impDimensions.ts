import type { Point } from '../../../study/schema';
import { centroidSize } from '../../coordinates/agreement';
import { areCentred, positions, shapesOf } from '../../coordinates/arrangement';
import type { Reading } from '../../Reading';

/** Bookstein's coordinates fix two landmarks at (0, 0) and (1, 0). */
function haveBaseline(shapes: Point[][]): boolean {
  const isFixed = (x: number): boolean =>
    shapes[0].some((_, i) =>
      shapes.every((shape) => Math.hypot(shape[i][0] - x, shape[i][1]) < 1e-6),
    );
  return isFixed(0) && isFixed(1);
}

function lastIsSize(rows: number[][], dimensions: number): boolean {
  const count = rows[0].length - 1;
  const places = positions(count, dimensions, 'xyxy');
  const shapes = shapesOf(rows, places);
  if (count % dimensions !== 0 || shapes.length === 0) return false;
  const matches = rows.every((row) =>
    shapesOf([row], places).every((shape) => Math.abs(centroidSize(shape) / row[count] - 1) < 1e-3),
  );
  return matches || areCentred(shapes) || haveBaseline(shapes);
}

/** The dimensions, if these rows of numbers without headings are IMP's: coordinates, then size. */
export function impDimensions(rows: number[][], reading: Reading): 2 | 3 | undefined {
  const { format, dimensions } = reading.options;
  const count = (rows[0]?.length ?? 0) - 1;
  const fitting = ([2, 3] as const).filter((d) => count % d === 0 && (dimensions ?? d) === d);
  const proven = count >= 4 ? fitting.find((d) => lastIsSize(rows, d)) : undefined;
  if (format === 'imp') return proven ?? fitting[0];
  if (format === 'table' || count < 6 || !rows.every((row) => row[count] > 0)) return undefined;
  if (proven) return proven;
  const isPlain = [2, 3].some((d) => (count + 1) % d === 0 && (dimensions ?? d) === d);
  if (fitting[0] === 2 && isPlain && dimensions === undefined) {
    reading.ask(
      'dimensions',
      `${count + 1} numbers can be ${(count + 1) / 3} landmarks in 3D, or ${count / 2} in 2D and ` +
        'a centroid size. Choose the dimensions.',
    );
  }
  if (isPlain || fitting.length === 0) return undefined;
  reading.warn(null, 'the last column was taken for centroid size, as in IMP files.');
  return fitting[0];
}
