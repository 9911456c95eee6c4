import { quoted } from '../../Reading';

/** Trimmed cells, and the line of the file or row of the sheet that they came from. */
export interface Row {
  cells: string[];
  line: number;
}

/** The rows of a table that are not empty. They are visited, not kept: there may be millions. */
export interface Sheet {
  /** The first rows, from which the layout is worked out. */
  head: Row[];
  forEach(visit: (row: Row) => void): void;
}

export const HEAD_ROWS = 300;

/** The number of cells up to the last that holds something. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width -= 1;
  return width;
}

/** The commonest value; the larger wins a tie. */
export function commonest(values: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A column as messages name it. */
export function columnLabel(names: readonly string[], column: number): string {
  return names[column] ? `column ${quoted(names[column])}` : `column ${column + 1}`;
}
