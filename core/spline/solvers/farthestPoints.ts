import type { OnProgress } from '../../common/progress';
import { seededRandom } from '../../common/random';
import type { Matrix } from '../../linalg/matrix';

export interface FarthestPointsOptions {
  /** Decides the first point. */
  seed?: number;
  onProgress?: OnProgress;
}

/** Distances this close are a tie, which the first wins: rounding must not choose the subset. */
const TIE = 1 + 1e-9;

/** The rows of `count` 2D or 3D points, each as far as can be from those chosen before it. */
export function farthestPoints(
  points: Matrix,
  count: number,
  options: FarthestPointsOptions = {},
): number[] {
  const { data, rows, columns } = points;
  const nearest = new Float64Array(rows).fill(Infinity);
  const chosen: number[] = [];
  let next = Math.floor(seededRandom(options.seed ?? 1)() * rows);
  while (chosen.length < Math.min(count, rows)) {
    if (chosen.length % 16 === 0) options.onProgress?.(chosen.length / count);
    chosen.push(next);
    nearest[next] = -1;
    const x = data[next * columns];
    const y = data[next * columns + 1];
    const z = columns === 3 ? data[next * columns + 2] : 0;
    let farthest = -1;
    for (let i = 0, at = 0; i < rows; i++, at += columns) {
      const dx = data[at] - x;
      const dy = data[at + 1] - y;
      const dz = columns === 3 ? data[at + 2] - z : 0;
      const squared = dx * dx + dy * dy + dz * dz;
      if (squared < nearest[i]) nearest[i] = squared;
      if (nearest[i] > farthest) {
        farthest = nearest[i] * TIE;
        next = i;
      }
    }
  }
  return chosen;
}
