import {
  columnMeans,
  columnOf,
  identity,
  type Matrix,
  relativeTo,
  selectRows,
  zeros,
} from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import type { Plane } from '../../study/settings/deform';

/** Room round the shape, as a share of its longer side. */
const MARGIN = 0.08;

/** About this many nodes along the longer side make grid lines look smooth. */
const SMOOTH_NODES = 72;

const AXES = { xy: [0, 1, 2], xz: [0, 2, 1], yz: [1, 2, 0] };

/** A square grid of nodes over a shape; in 3D, on a plane through it. */
export interface Lattice {
  /** Nodes in a row, and rows. */
  across: number;
  down: number;
  /** Every `stride`th row and column is a grid line. */
  stride: number;
  /** Row by row, from the bottom left. */
  nodes: Matrix;
}

export interface LatticeOptions {
  /** Cells along the longer side. */
  cells: number;
  /** Steps along a cell's side; by default enough for smooth lines. */
  stride?: number;
  plane?: Plane;
}

/** The plane's two directions and then, in 3D, its normal, as rows. */
function planeAxes(centred: Matrix, orientation: Plane['orientation']): Matrix {
  if (centred.columns === 2) return identity(2);
  if (orientation !== 'widest') return selectRows(identity(3), AXES[orientation]);
  return symmetricEigen(multiply(centred, centred, { transposeA: true })).vectors;
}

function extent(values: Float64Array): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** A lattice of square cells that covers the shape, with a margin. */
export function latticeAround(shape: Matrix, options: LatticeOptions): Lattice {
  const { cells, stride = Math.ceil(SMOOTH_NODES / cells), plane } = options;
  const centroid = columnMeans(shape);
  const centred = relativeTo(shape, centroid);
  const axes = planeAxes(centred, plane?.orientation ?? 'widest');
  const local = multiply(centred, axes, { transposeB: true });
  const extents = [0, 1].map((axis) => extent(columnOf(local, axis)));
  const longer = Math.max(...extents.map(([least, most]) => most - least));
  const cell = (longer * (1 + 2 * MARGIN)) / cells;
  const [across, down] = extents.map(
    ([least, most]) => stride * Math.ceil((most - least + 2 * MARGIN * longer) / cell - 1e-9) + 1,
  );

  const start = [across, down].map(
    (count, axis) => (extents[axis][0] + extents[axis][1] - ((count - 1) * cell) / stride) / 2,
  );
  const offset = plane?.offset ?? 0;
  const height =
    shape.columns === 3 ? [Math.abs(offset) * extent(columnOf(local, 2))[offset < 0 ? 0 : 1]] : [];
  const nodes = zeros(across * down, shape.columns);
  for (let i = 0; i < nodes.rows; i++) {
    const [x, y] = [i % across, Math.floor(i / across)];
    const node = [start[0] + (x * cell) / stride, start[1] + (y * cell) / stride, ...height];
    nodes.data.set(node, i * shape.columns);
  }
  return {
    across,
    down,
    stride,
    nodes: relativeTo(
      multiply(nodes, axes),
      centroid.map((value) => -value),
    ),
  };
}

/** Where points fall on the lattice's plane, counted in nodes from its first. */
export function latticeCoordinates({ nodes, across }: Lattice, points: Matrix): Matrix {
  const origin = nodes.data.subarray(0, nodes.columns);
  const steps = relativeTo(selectRows(nodes, [1, across]), origin);
  const squaredStep = multiply(steps, steps, { transposeB: true }).data[0];
  return multiply(relativeTo(points, origin, 1 / squaredStep), steps, { transposeB: true });
}
