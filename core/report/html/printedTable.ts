import { cellFormats, type Table } from '../../common/Table';
import { textWidth } from '../../figures/Figure';

const MOST_ROWS = 300;
const MOST_COLUMNS = 14;
const ROWS_KEPT_TOGETHER = 12;

/** The width of the printed page's text, in CSS pixels. */
export const PAGE_WIDTH = 657;

/** The type size and the padding of a cell, as report.css sets them. */
const SIZES = { roomy: [12, 14.4], tight: [10, 6], upright: [10, 6] };

/** A table as a report prints it. */
export interface PrintedTable {
  columns: string[];
  numeric: boolean[];
  rows: string[][];
  /** Whether rows or columns are left out. */
  isCut: boolean;
  /** Whether it may go on over the page. */
  flows: boolean;
  /**
   * The first style that fits the page: normal type, small type, or small with rotated headings.
   */
  setting: keyof typeof SIZES;
  /** An estimate, in CSS pixels, without the caption. */
  height: number;
}

/**
 * The estimated width of text at this font size. `textWidth` is an upper bound, hence the factor.
 */
export function wordsWidth(text: string, size: number): number {
  return (0.82 * textWidth(text) * size) / 12;
}

/** Cuts and sets a table so that it stays on the paper. */
export function printedTable(table: Table): PrintedTable {
  const formats = cellFormats(table).slice(0, MOST_COLUMNS);
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const rows = table.rows
    .slice(0, MOST_ROWS)
    .map((cells) => formats.map(({ show }, j) => show(cells[j])));
  const widest = (texts: string[], size: number): number =>
    Math.max(0, ...texts.map((text) => 1.15 * wordsWidth(text, size)));
  const widthOf = (setting: PrintedTable['setting']): number => {
    const [size, padding] = SIZES[setting];
    return columns.reduce((sum, column, j) => {
      const texts = [setting === 'upright' ? '00' : column, ...rows.map((cells) => cells[j])];
      return sum + padding + widest(texts, size);
    }, 0);
  };
  const fitting = (['roomy', 'tight', 'upright'] as const).find(
    (each) => widthOf(each) <= PAGE_WIDTH,
  );
  // If no style fits, the table has long text, which can wrap.
  const setting = fitting ?? (columns.length > 8 ? 'upright' : 'tight');
  const [size] = SIZES[setting];
  const row = size * (0.4 + 1.55 * Math.ceil(widthOf(setting) / PAGE_WIDTH));
  const head = setting === 'upright' ? widest(columns, size) : 1.95 * size;
  return {
    columns,
    numeric: formats.map(({ numeric }) => numeric),
    rows,
    isCut: rows.length < table.rows.length || columns.length < table.columns.length,
    flows: rows.length > ROWS_KEPT_TOGETHER,
    setting,
    height: head + row * rows.length,
  };
}
