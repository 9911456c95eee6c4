import type { Mesh } from '../../common/Mesh';
import { MeshIndex } from '../../common/MeshIndex';
import type { OnProgress } from '../../common/progress';
import { quantiles, spreadSample } from '../../common/quantile';
import { shownMesh } from '../shownMesh';

const MOST_MEASURED = 20_000;

/** The distances from the points to the nearest place on the surface, in the cloud's units. */
export interface CloudGaps {
  /** How many points were measured: all, or an even sample of a large cloud. */
  measured: number;
  median: number;
  percentile95: number;
  largest: number;
  /** The share of them no farther than the side of a cell. */
  withinCell: number;
}

/** Measures how far a cloud lies from the surface that was fitted to it. */
export function cloudGaps(
  positions: Float64Array,
  mesh: Mesh,
  cellSize: number,
  onProgress?: OnProgress,
): CloudGaps {
  const index = new MeshIndex(shownMesh(mesh));
  const sample = spreadSample(positions.length / 3, MOST_MEASURED);
  const gaps = Float64Array.from(sample, (point, i) => {
    if (i % 1024 === 0) onProgress?.(i / sample.length);
    return index.nearest(positions.subarray(3 * point, 3 * point + 3)).distance;
  });
  const [median, percentile95, largest] = quantiles(gaps, 0.5, 0.95, 1);
  const withinCell = gaps.filter((gap) => gap <= cellSize).length / gaps.length;
  return { measured: gaps.length, median, percentile95, largest, withinCell };
}
