import type { GridWeights } from '../../core/shape/gridWeights';
import { isPlaced } from '../../core/study/landmarks';
import type { Point, Specimen } from '../../core/study/schema';

export interface CarriedLattice {
  /** x and y of each node in turn, in the frame of the mean. */
  nodes: Float64Array;
  /** The specimen's landmarks in that frame; `null` where not placed. */
  points: (Point | null)[];
  /** The root of the summed squared gaps between the placed landmarks and the mean. */
  distance: number;
}

function centred(points: Point[]): { centre: Point; offsets: Point[]; size: number } {
  const centre = [0, 1].map((axis) => points.reduce((sum, p) => sum + p[axis], 0) / points.length);
  const offsets = points.map(([x, y]) => [x - centre[0], y - centre[1]]);
  return {
    centre,
    offsets,
    size: Math.sqrt(offsets.reduce((sum, [x, y]) => sum + x * x + y * y, 0)),
  };
}

/** Moves, scales and turns the points onto their counterparts, as a Procrustes fit does. */
function superimposed(points: Point[], onto: Point[]): Point[] {
  const [from, to] = [centred(points), centred(onto)];
  let [along, across] = [0, 0];
  from.offsets.forEach(([x, y], i) => {
    along += x * to.offsets[i][0] + y * to.offsets[i][1];
    across += x * to.offsets[i][1] - y * to.offsets[i][0];
  });
  const factor = to.size / from.size / Math.hypot(along, across);
  const [cos, sin] = [factor * along, factor * across];
  return from.offsets.map(([x, y]) => [
    to.centre[0] + cos * x - sin * y,
    to.centre[1] + sin * x + cos * y,
  ]);
}

function carryNodes({ columns, rows, weights }: GridWeights, targets: Point[]): Float64Array {
  const xs = Float64Array.from(targets, (target) => target[0]);
  const ys = Float64Array.from(targets, (target) => target[1]);
  const { data } = weights;
  const nodes = new Float64Array(2 * columns * rows);
  for (let node = 0; node < columns * rows; node++) {
    let x = 0;
    let y = 0;
    for (let j = 0, at = node * xs.length; j < xs.length; j++, at++) {
      x += data[at] * xs[j];
      y += data[at] * ys[j];
    }
    nodes[2 * node] = x;
    nodes[2 * node + 1] = y;
  }
  return nodes;
}

/**
 * The grid from the mean to a specimen: one product, quick enough for every frame of a drag.
 * Landmarks not yet placed move as their placed neighbours do. `null` with fewer than three.
 */
export function carryLattice(grid: GridWeights, specimen: Specimen): CarriedLattice | null {
  const { landmarks, mean } = grid;
  const rows = [...landmarks.keys()].filter((row) => isPlaced(specimen.landmarks[landmarks[row]]));
  if (rows.length < 3) return null;
  const own = landmarks.map((i) => specimen.landmarks[i]).filter(isPlaced);
  const fitted = superimposed(
    own.map(([x, y]) => [specimen.mirrored ? -x : x, y]),
    rows.map((row) => mean[row]),
  );
  const moves = fitted.map(([x, y], i) => [x - mean[rows[i]][0], y - mean[rows[i]][1]]);
  const distance = Math.sqrt(moves.reduce((sum, move) => sum + move[0] ** 2 + move[1] ** 2, 0));
  if (!Number.isFinite(distance)) return null;

  const points = mean.map((): Point | null => null);
  rows.forEach((row, i) => (points[row] = fitted[i]));
  const targets = mean.map(([x, y], row) => {
    if (points[row]) return points[row];
    const pulls = rows.map(
      (other) => 1 / (1e-12 + (mean[other][0] - x) ** 2 + (mean[other][1] - y) ** 2),
    );
    const total = pulls.reduce((a, b) => a + b);
    return [x, y].map((start, axis) =>
      moves.reduce((sum, move, i) => sum + (pulls[i] * move[axis]) / total, start),
    );
  });
  return { nodes: carryNodes(grid, targets), points, distance };
}
