/** A dense matrix, stored row by row. A set of points has one row per point. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

export function fromRows(rows: readonly ArrayLike<number>[]): Matrix {
  const matrix = zeros(rows.length, rows[0]?.length ?? 0);
  rows.forEach((row, i) => {
    if (row.length !== matrix.columns) {
      throw new RangeError(`Expected ${matrix.columns} values in row ${i + 1}, got ${row.length}`);
    }
    matrix.data.set(row, i * matrix.columns);
  });
  return matrix;
}

/** A view of one row: writing to it writes to the matrix. */
export function rowOf({ data, columns }: Matrix, row: number): Float64Array {
  return data.subarray(row * columns, (row + 1) * columns);
}

export function columnOf({ data, rows, columns }: Matrix, column: number): Float64Array {
  const values = new Float64Array(rows);
  for (let i = 0; i < rows; i++) values[i] = data[i * columns + column];
  return values;
}

export function toRows({ rows, columns, data }: Matrix): number[][] {
  // Array.from would box every number on its way through the iterator.
  const lists: number[][] = [];
  for (let i = 0; i < rows; i++) {
    const list = new Array<number>(columns);
    for (let j = 0; j < columns; j++) list[j] = data[i * columns + j];
    lists.push(list);
  }
  return lists;
}

export function selectRows(matrix: Matrix, rows: ArrayLike<number>): Matrix {
  const selected = zeros(rows.length, matrix.columns);
  for (let i = 0; i < rows.length; i++) {
    selected.data.set(rowOf(matrix, rows[i]), i * matrix.columns);
  }
  return selected;
}

export function transpose({ data, rows, columns }: Matrix): Matrix {
  const result = zeros(columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) result.data[j * rows + i] = data[i * columns + j];
  }
  return result;
}

/** a + factor × b. */
export function addScaled(a: Matrix, b: Matrix, factor: number): Matrix {
  const sum = zeros(a.rows, a.columns);
  for (let i = 0; i < sum.data.length; i++) sum.data[i] = a.data[i] + factor * b.data[i];
  return sum;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** A view of rows `start` up to `end`: writing to it writes to the matrix. */
export function rowRange({ data, rows, columns }: Matrix, start: number, end = rows): Matrix {
  return { rows: end - start, columns, data: data.subarray(start * columns, end * columns) };
}

/** The matrices one above another. */
export function stackRows(...parts: Matrix[]): Matrix {
  const stacked = zeros(
    parts.reduce((sum, { rows }) => sum + rows, 0),
    parts[0].columns,
  );
  let offset = 0;
  for (const { data } of parts) {
    stacked.data.set(data, offset);
    offset += data.length;
  }
  return stacked;
}

export function identity(size: number): Matrix {
  const matrix = zeros(size, size);
  for (let i = 0; i < size; i++) matrix.data[i * size + i] = 1;
  return matrix;
}

export function scaled({ data, rows, columns }: Matrix, factor: number): Matrix {
  const result = zeros(rows, columns);
  for (let i = 0; i < data.length; i++) result.data[i] = factor * data[i];
  return result;
}

export function columnMeans({ data, rows, columns }: Matrix): Float64Array {
  const sums = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) sums[j] += data[i * columns + j];
  }
  for (let j = 0; j < columns; j++) sums[j] /= rows;
  return sums;
}

/** (row − origin) × factor, for every row. */
export function relativeTo(matrix: Matrix, origin: ArrayLike<number>, factor = 1): Matrix {
  const { data, rows, columns } = matrix;
  const result = zeros(rows, columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      result.data[i * columns + j] = (data[i * columns + j] - origin[j]) * factor;
    }
  }
  return result;
}
