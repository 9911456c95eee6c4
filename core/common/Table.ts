import { titleWithin } from './words';

const SIGNIFICANT_DIGITS = 4;
/** Decimals that a column may gain for the sake of its small values. */
const MOST_EXTRA_DECIMALS = 3;
/** A column with nothing larger is written in powers of ten. */
const TINY = 1e-4;

export type Cell = string | number | null;

/** A result table, as the window shows it, the report prints it and CSV holds it. */
export interface Table {
  title: string;
  columns: string[];
  /** Text stays text in every output; `null` is an empty cell. */
  rows: Cell[][];
}

export interface CellFormat {
  /** Set to the right. */
  numeric: boolean;
  show: (cell: Cell) => string;
}

const decimalsFor = (value: number, digits: number): number =>
  digits - 1 - Math.floor(Math.log10(value));

/** One number format for the whole column, precise enough that no non-zero value prints as 0. */
function commonFormat(numbers: number[]): (value: number) => string {
  const sizes = numbers.map(Math.abs).filter((size) => size > 0 && Number.isFinite(size));
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  if (largest > 0 && largest < TINY) return (value) => (value === 0 ? '0' : value.toExponential(2));
  const least = Math.max(1, decimalsFor(largest || 1, SIGNIFICANT_DIGITS));
  const most = least + MOST_EXTRA_DECIMALS;
  const wanted = sizes
    .filter((size) => size >= 10 ** -most)
    .reduce((count, size) => Math.max(count, Math.min(most, decimalsFor(size, 2))), least);
  // Columns such as p-values need no zeros after their last digit.
  let decimals = 0;
  const isExact = (size: number): boolean => Number(size.toFixed(decimals)) === size;
  while (decimals < wanted && !sizes.every(isExact)) decimals += 1;
  const unit = (10 ** -decimals).toFixed(decimals);
  return (value) => {
    const text = value.toFixed(decimals);
    if (value === 0 || Number(text) !== 0) return text;
    return value > 0 ? `< ${unit}` : `> -${unit}`;
  };
}

/** How each column reads: whole numbers as they are, others with their decimal points in line. */
export function cellFormats({ columns, rows }: Table): CellFormat[] {
  const numbersIn = (j: number): number[] =>
    rows.map((row) => row[j]).filter((cell) => typeof cell === 'number');
  // A share and its running total would look like different numbers with different decimals.
  const percentages = [...columns.keys()].filter((j) => columns[j].endsWith('(%)'));
  return columns.map((_, j) => {
    const numbers = numbersIn(j);
    const format = commonFormat(percentages.includes(j) ? percentages.flatMap(numbersIn) : numbers);
    const show = (cell: Cell): string => {
      if (typeof cell !== 'number') return cell ?? '';
      return Number.isFinite(cell) ? format(cell).replaceAll('-', '−') : '–';
    };
    return { numeric: numbers.length > 0, show };
  });
}

/** A table that says which subset it shows: in its title, and in a column for files and sheets. */
export function exportedWithin(table: Table, subset: string | null): Table {
  if (subset === null) return table;
  return {
    title: titleWithin(table.title, subset),
    columns: [...table.columns, 'Subset'],
    rows: table.rows.map((row) => [...row, subset]),
  };
}
