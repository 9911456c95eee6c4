const LEAF_SIZE = 8;

/** The points nearest to a place, nearest first. */
export interface Neighbours {
  indices: Int32Array;
  squares: Float64Array;
}

/** An empty list, to be filled by any number of searches. */
export function neighbourList(count: number): Neighbours {
  return { indices: new Int32Array(count), squares: new Float64Array(count) };
}

/** A k-d tree, held as an ordering of the points with each range split at its middle. */
export class PointTree {
  readonly #order: Int32Array;
  readonly #axes: Uint8Array;
  readonly #single = neighbourList(1);

  constructor(readonly positions: Float64Array) {
    this.#order = Int32Array.from({ length: positions.length / 3 }, (_, i) => i);
    this.#axes = new Uint8Array(this.#order.length);
    this.#build(0, this.#order.length);
  }

  /** Fills the list, which must be no longer than the tree, for the place that starts at `at`. */
  search(place: ArrayLike<number>, at: number, found: Neighbours): Neighbours {
    found.squares.fill(Infinity);
    this.#visit(0, this.#order.length, place, at, found);
    return found;
  }

  nearest(place: ArrayLike<number>, at = 0): { index: number; distance: number } {
    const { indices, squares } = this.search(place, at, this.#single);
    return { index: indices[0], distance: Math.sqrt(squares[0]) };
  }

  #visit(
    start: number,
    end: number,
    place: ArrayLike<number>,
    at: number,
    found: Neighbours,
  ): void {
    if (end - start <= LEAF_SIZE) {
      for (let i = start; i < end; i++) this.#offer(this.#order[i], place, at, found);
      return;
    }
    const middle = (start + end) >> 1;
    const axis = this.#axes[middle];
    const gap = place[at + axis] - this.positions[3 * this.#order[middle] + axis];
    this.#visit(gap < 0 ? start : middle + 1, gap < 0 ? middle : end, place, at, found);
    if (gap * gap >= found.squares[found.squares.length - 1]) return;
    this.#offer(this.#order[middle], place, at, found);
    this.#visit(gap < 0 ? middle + 1 : start, gap < 0 ? end : middle, place, at, found);
  }

  #offer(index: number, place: ArrayLike<number>, at: number, found: Neighbours): void {
    const { indices, squares } = found;
    const dx = this.positions[3 * index] - place[at];
    const dy = this.positions[3 * index + 1] - place[at + 1];
    const dz = this.positions[3 * index + 2] - place[at + 2];
    const square = dx * dx + dy * dy + dz * dz;
    let slot = squares.length - 1;
    if (square >= squares[slot]) return;
    for (; slot > 0 && squares[slot - 1] > square; slot--) {
      squares[slot] = squares[slot - 1];
      indices[slot] = indices[slot - 1];
    }
    squares[slot] = square;
    indices[slot] = index;
  }

  #widestAxis(start: number, end: number): number {
    const spreads = [0, 1, 2].map((axis) => {
      let low = Infinity;
      let high = -Infinity;
      for (let i = start; i < end; i++) {
        const value = this.positions[3 * this.#order[i] + axis];
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
      return high - low;
    });
    return spreads.indexOf(Math.max(...spreads));
  }

  #build(start: number, end: number): void {
    if (end - start <= LEAF_SIZE) return;
    const order = this.#order;
    const middle = (start + end) >> 1;
    const axis = (this.#axes[middle] = this.#widestAxis(start, end));
    const valueAt = (i: number): number => this.positions[3 * order[i] + axis];
    // Hoare's selection.
    for (let low = start, high = end - 1; low < high;) {
      const pivot = valueAt(middle);
      let i = low;
      let j = high;
      while (i <= j) {
        while (valueAt(i) < pivot) i++;
        while (valueAt(j) > pivot) j--;
        if (i > j) break;
        const swapped = order[i];
        order[i++] = order[j];
        order[j--] = swapped;
      }
      if (j < middle) low = i;
      if (middle < i) high = j;
    }
    this.#build(start, middle);
    this.#build(middle + 1, end);
  }
}
