/** A column that keeps a value once for each run of rows, since a specimen's rows repeat it. */
export class Runs<T> {
  readonly values: T[] = [];
  /** The row on which each run starts. */
  readonly starts: number[] = [];
  #last = 0;

  /** Rows must be added in order. */
  add(row: number, value: T): void {
    if (row > 0 && value === this.values[this.values.length - 1]) return;
    this.values.push(value);
    this.starts.push(row);
  }

  #runOf(row: number): number {
    const { starts } = this;
    // Rows are mostly asked for in order.
    for (let run = this.#last; run <= this.#last + 1; run++) {
      if (starts[run] <= row && row < (starts[run + 1] ?? Infinity)) return (this.#last = run);
    }
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return (this.#last = low);
  }

  at(row: number): T {
    return this.values[this.#runOf(row)];
  }

  /** Whether one run covers both rows and all between. */
  isSteady(from: number, to: number): boolean {
    return this.#runOf(from) === this.#runOf(to);
  }
}
