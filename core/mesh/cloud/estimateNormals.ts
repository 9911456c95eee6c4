import type { OnProgress } from '../../common/progress';
import { quantiles, spreadSample } from '../../common/quantile';
import { fitPlane, type Plane } from './fitPlane';
import { neighbourList, type PointTree } from './PointTree';

const SIZES = [12, 24, 48, 96, 192];
/** The variance across a neighbourhood, over the lesser along it, below which it counts as flat. */
const FLAT = 0.08;
/** The lesser variance along a neighbourhood, over the greater, below which it is a scan line. */
const NARROW = 0.04;

const thickness = ({ variances }: Plane): number => variances[0] / variances[1] || 0;

/** Unit normals of unknown sign, from a plane through the neighbours of each point. */
export function estimateNormals(tree: PointTree, onProgress?: OnProgress): Float32Array {
  const { positions } = tree;
  const count = positions.length / 3;
  const lists = SIZES.map((size) => neighbourList(Math.min(size, count)));
  const planeAt = (point: number, level: number): Plane => {
    const plane = fitPlane(positions, tree.search(positions, 3 * point, lists[level]).indices);
    const isLine = plane.variances[1] < NARROW * plane.variances[2];
    return isLine && level + 1 < lists.length ? planeAt(point, level + 1) : plane;
  };

  // Noise calls for more neighbours, curvature for fewer: take more while that flattens them.
  const sample = Array.from(spreadSample(count, 300));
  const usualThickness = (level: number): number =>
    quantiles(
      sample.map((point) => thickness(planeAt(point, level))),
      0.5,
    )[0];
  let level = 0;
  for (let current = usualThickness(0); current > FLAT && level + 1 < lists.length; level++) {
    const next = usualThickness(level + 1);
    if (next > current && SIZES[level] * 500 > count) break;
    current = next;
  }

  const normals = new Float32Array(positions.length);
  for (let point = 0; point < count; point++) {
    if (point % 2048 === 0) onProgress?.(point / count);
    normals.set(planeAt(point, level).normal, 3 * point);
  }
  return normals;
}
