import { median } from '../../common/quantile';
import { columnOf, rowOf, selectRows, zeros } from '../../linalg/matrix';
import { asShape, meanRow, pointDistance } from '../configuration';
import { fitsBetterMirrored } from '../procrustes/rotation';
import type { Superimposition } from '../Superimposition';
import { sampleOf } from './usualShape';

// Looser than the limits in `diagnoseShape`, since this screen only picks shapes for it to examine.
const SUSPICIOUS = 3;
const LEAST_STRAY = 0.22;
const SAMPLE = 200;

/**
 * The rows of a superimposition that may hold a mirrored specimen, a swap or a gross stray.
 * It costs a small part of a diagnosis, so that a clean study need not wait for one.
 */
export function screenShapes(
  single: Superimposition,
  landmarkCount: number,
  fence: number,
): number[] {
  const { dimensions, distances, points } = single;
  const aligned = single.sliding?.before ?? single.aligned;
  const rows = [...distances.keys()];
  const shapes = rows.map((row) => asShape(rowOf(aligned, row), dimensions));
  const nearest = rows.reduce((best, row) => (distances[row] < distances[best] ? row : best));
  // If some specimens are mirrored, their mean is distorted, so a typical specimen is used instead.
  if (shapes.some((shape) => fitsBetterMirrored(shape.data, shapes[nearest].data, dimensions))) {
    return rows;
  }

  const mean = asShape(meanRow(aligned), dimensions);
  const gaps = zeros(rows.length, landmarkCount);
  shapes.forEach((shape, row) => {
    for (let i = 0; i < landmarkCount; i++) {
      gaps.data[row * landmarkCount + i] = pointDistance(shape, i, mean, i);
    }
  });
  const sample = selectRows(gaps, sampleOf(rows, SAMPLE));
  const landmarks = [...Array(landmarkCount).keys()];
  const pooled = median(sample.data);
  // In a small sample a landmark's own median is unreliable, so it is pooled with the others.
  const spreads = landmarks.map((i) => {
    const own = median(columnOf(sample, i));
    return rows.length < 20 ? Math.min(own, pooled) : own;
  });
  const suspicious = SUSPICIOUS * (1 - 3 / landmarkCount);
  const far = LEAST_STRAY / Math.sqrt(points.length);
  return rows.filter(
    (row) =>
      distances[row] > fence ||
      landmarks.some((i) => {
        const gap = gaps.data[row * landmarkCount + i];
        if (gap < suspicious * spreads[i]) return false;
        const [shape, exchanged] = [shapes[row], gap * gap];
        const isSwapped = (j: number): boolean =>
          pointDistance(shape, i, mean, j) ** 2 + pointDistance(shape, j, mean, i) ** 2 <
          (exchanged + gaps.data[row * landmarkCount + j] ** 2) / 3;
        return gap > far || landmarks.some(isSwapped);
      }),
  );
}
