import { counted } from '../../common/words';
import type { Reading } from '../Reading';
import { filledWidth, type Row } from '../tables/sheets/Sheet';
import { isNumber, isValue, numberIn } from '../text/NumberReader';

/** The layout of a table of points. Columns count from 0. */
export interface CloudColumns {
  firstLine: number;
  width: number;
  place: number[];
  normal: number[] | undefined;
}

const AXES = ['x', 'y', 'z'];

/** "//X" is CloudCompare's, "Points:0" ParaView's. */
function tidyHeading(cell: string): string {
  const word = cell.toLowerCase().replace(/[([].*|[^a-z\d]/g, '');
  return word.replace(/(?<=^points|^normals)[012]$/, (digit) => AXES[Number(digit)]);
}

function named(headings: string[], pattern: (axis: string) => string): number[] | undefined {
  const found = AXES.map((axis) => headings.findIndex((h) => new RegExp(pattern(axis)).test(h)));
  return found.includes(-1) ? undefined : found;
}

const coordinate = (axis: string): string =>
  `^(?:points?|pos(?:ition)?|coord)?${axis}(?:[mcu]?m|coord.*)?$`;

const triple = (first: number): number[] => [first, first + 1, first + 2];

/** Unnamed columns are normals only where they have unit length: colours come in threes too. */
function unitTriple(rows: Row[], from: number, width: number): number[] | undefined {
  for (let first = from; first + 3 <= width; first++) {
    const isUnit = ({ cells }: Row): boolean =>
      Math.abs(Math.hypot(...triple(first).map((i) => numberIn(cells[i] ?? '') ?? 0)) - 1) < 0.02;
    if (rows.filter(isUnit).length > 0.9 * rows.length) return triple(first);
  }
  return undefined;
}

/** Labels, or row numbers that count up from 0 or 1. */
function isLabelled(rows: Row[]): boolean {
  const first = numberIn(rows[0].cells[0]);
  if (first !== 0 && first !== 1) return rows.every(({ cells }) => !isValue(cells[0]));
  return rows.every(({ cells }, i) => numberIn(cells[0]) === first + i);
}

/** Finds the coordinates and normals among a table's columns, by their headings or their values. */
export function cloudColumns(head: Row[], reading: Reading): CloudColumns {
  let start = head.findIndex(({ cells }) => cells.filter(isNumber).length >= 3);
  if (start < 0) {
    const remedy = 'Give a PLY, OBJ or STL file, or a table with x, y and z on each row.';
    throw reading.error(null, `there are no points in three dimensions. ${remedy}`);
  }
  const width = filledWidth(head[start].cells);
  // A first point with a fault in it is not to be skipped as if it were a title.
  const isFaulty = ({ cells }: Row): boolean =>
    filledWidth(cells) === width && cells.filter(isNumber).length >= 2;
  while (start > 0 && isFaulty(head[start - 1])) start -= 1;
  const rows = head.slice(start);
  // A row of units may stand between the header and the points.
  const headings =
    head
      .slice(0, start)
      .map(({ cells }) => cells.slice(0, filledWidth(cells)).map(tidyHeading))
      .reverse()
      .find((words) => named(words, coordinate)) ?? [];
  const first = width > 3 && isLabelled(rows) ? 1 : 0;
  // R gives its row names no heading.
  if (first === 1 && headings.length === width - 1) headings.unshift('');
  const byName = headings.length === width ? named(headings, coordinate) : undefined;
  const place = byName ?? triple(first);
  const normal = byName
    ? named(headings, (axis) => `^n(?:ormals?)?${axis}$`)
    : unitTriple(rows, first + 3, width);
  if (!byName && width > first + (normal ? 6 : 3)) {
    const taken = `columns ${first + 1} to ${first + 3} were read as x, y and z`;
    const remedy = 'If that is wrong, add a header row that names x, y and z.';
    reading.warn(null, `of ${counted(width, 'column')}, ${taken}. ${remedy}`);
  }
  return { firstLine: rows[0].line, width, place, normal };
}
