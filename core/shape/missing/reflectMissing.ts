import { type Matrix, rowOf, selectRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { centred, mirrorImage } from '../configuration';
import { similarityBetween } from '../procrustes/fitOnto';

/** 3D points narrower than this share of their length leave the midplane free to turn about them. */
const NARROW = 0.05;

function fixesMirror(points: Matrix): boolean {
  if (points.rows < points.columns) return false;
  const deviations = centred(points);
  const { values } = symmetricEigen(multiply(deviations, deviations, { transposeA: true }));
  return values[points.columns - 2] > NARROW ** 2 * values[0];
}

/** Fills in, in place, what the other side shows, and returns the points that are still missing. */
export function reflectMissing(
  shape: Matrix,
  missing: number[],
  partners: Map<number, number>,
): number[] {
  const absent = new Set(missing);
  const has = (point: number | undefined): boolean => point !== undefined && !absent.has(point);
  const whole = [...partners.keys()].filter((point) => has(point) && has(partners.get(point)));
  // One pair alone cannot fix the mirror plane, so at least one more landmark is needed.
  const hasPair = whole.some((point) => partners.get(point) !== point);
  if (hasPair && whole.length <= shape.columns) return missing;
  if (!fixesMirror(selectRows(shape, whole))) return missing;
  const opposite = (points: number[]): Matrix =>
    mirrorImage(
      selectRows(
        shape,
        points.flatMap((point) => partners.get(point) ?? []),
      ),
    );
  const place = similarityBetween(opposite(whole), selectRows(shape, whole), { rigid: true });
  const mendable = missing.filter((point) => has(partners.get(point)));
  const estimates = place(opposite(mendable));
  mendable.forEach((point, i) => rowOf(shape, point).set(rowOf(estimates, i)));
  return missing.filter((point) => !has(partners.get(point)));
}
