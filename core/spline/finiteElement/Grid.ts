/** A uniform grid of square or cubic cells. Values at its nodes run with x fastest. */
export interface Grid {
  /** The corner with the least coordinates. */
  origin: number[];
  /** The side of a cell. */
  spacing: number;
  /** How many cells lie along each of the 2 or 3 axes. */
  cells: number[];
}

/** A piecewise multilinear function, given by its value at each node. */
export interface GridFunction {
  grid: Grid;
  values: Float64Array;
}

/** The unit square or cube. */
export function unitGrid(cells: number, dimensions: 2 | 3 = 3): Grid {
  const axes = Array.from({ length: dimensions });
  return { origin: axes.map(() => 0), spacing: 1 / cells, cells: axes.map(() => cells) };
}

/** How many nodes there are, those on the boundary included. */
export function nodeCount({ cells }: Grid): number {
  return cells.reduce((count, each) => count * (each + 1), 1);
}

/** How far apart, in a list of nodes, neighbours along each axis are. */
export function nodeStrides({ cells }: Grid): number[] {
  return cells.map((_, axis) => cells.slice(0, axis).reduce((step, n) => step * (n + 1), 1));
}

/** The nodes of a cell, relative to its first. Bit s of a corner's number is its step on axis s. */
export function cornerOffsets(grid: Grid): number[] {
  const strides = nodeStrides(grid);
  return Array.from({ length: 2 ** strides.length }, (_, corner) =>
    strides.reduce((offset, stride, axis) => offset + ((corner >> axis) & 1) * stride, 0),
  );
}

/** Visits every node in order. `place` is reused between visits. */
export function forEachNode(
  grid: Grid,
  visit: (node: number, place: number[], onBoundary: boolean) => void,
): void {
  const { origin, spacing, cells } = grid;
  const place = [...origin];
  for (let node = 0, count = nodeCount(grid); node < count; node++) {
    let onBoundary = false;
    for (let axis = 0, rest = node; axis < cells.length; axis++) {
      const step = rest % (cells[axis] + 1);
      rest = (rest - step) / (cells[axis] + 1);
      place[axis] = origin[axis] + step * spacing;
      onBoundary ||= step === 0 || step === cells[axis];
    }
    visit(node, place, onBoundary);
  }
}
