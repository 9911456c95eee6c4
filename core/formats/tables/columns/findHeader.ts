import { isNumber, isValue } from '../../text/NumberReader';
import { commonest, filledWidth, type Row, type Sheet } from '../sheets/Sheet';
import { unguardText } from '../sheets/spreadsheetText';
import { axisColumns, serialColumns } from './axisColumns';
import { plainHeadings } from './plainHeadings';

/** Where a table starts, below any titles. */
export interface Header {
  /** One for each column; '' where it has no heading. */
  names: string[];
  /** The row of headings, if there is one. */
  row: Row | undefined;
  /** The row above that, which may name the landmarks over repeated "x, y". */
  above: Row | undefined;
  /** The first rows of data. */
  sample: Row[];
}

const MOST_TITLES = 50;
const MOST_HEADING_ROWS = 6;

function namesCoordinates(cells: string[]): boolean {
  return axisColumns(cells).length > 0 || serialColumns(cells).length > 0;
}

/** The headings of a row, as wide as the row is filled. */
function headingsOf({ cells }: Row): string[] {
  const filled = cells.slice(0, filledWidth(cells));
  return axisColumns(filled).length > 2 ? filled : plainHeadings(filled);
}

/** "1, 2, 3…" along a wide table, or the "0, 1" that pandas puts over coordinates. */
function isNumbering({ cells }: Row, next: Row | undefined): boolean {
  const numbers = cells.filter(isNumber).map(Number);
  if (!numbers.every((value, i) => value === numbers[0] + i)) return false;
  if (numbers.length >= 6) return numbers[0] <= 1;
  const standsOverData =
    cells[0] === '' || (next?.cells.some((cell) => /\d[.,]\d/.test(cell)) ?? false);
  return (
    numbers.length > 1 &&
    numbers[0] === 0 &&
    standsOverData &&
    cells.every((cell) => /^\d*$/.test(cell))
  );
}

function isUnits(row: Row | undefined): boolean {
  const isUnit = (cell: string): boolean =>
    /^(?:|-|[([].*[)\]]|[cmuµμnk]?[mg]|px|pixels?|units?|%)$/i.test(cell);
  return row?.cells.every(isUnit) ?? false;
}

function headerAt(
  head: Row[],
  index: number,
  start = index + 1,
  headings = head[index]?.cells.slice(0, filledWidth(head[index].cells)) ?? [],
): Header {
  const row: Row | undefined = head[index];
  const sample = head.slice(row && isUnits(head[start]) ? start + 1 : start);
  const widths = sample.map(({ cells }) => filledWidth(cells));
  const names = headings.map(unguardText);
  // R's write.table gives the column of row names no heading at all.
  if (row && row.cells.length === names.length && commonest(widths) === names.length + 1)
    names.unshift('');
  const width = row ? Math.min(row.cells.length, Math.max(0, ...widths)) : commonest(widths);
  while (names.length < width) names.push('');
  return { names, row, above: head[index - 1], sample };
}

/** Whether a row below the headings names the same columns again, in words or by number. */
function isMoreHeadings(row: Row, headings: string[], next: Row | undefined): boolean {
  const coordinates = [
    ...axisColumns(headings).flatMap(({ columns }) => columns),
    ...serialColumns(headings).flat(),
  ];
  const cells = coordinates.map((at) => row.cells[at ?? -1] ?? '').filter((cell) => cell !== '');
  // A row of identical cells, such as "n.d.", is a specimen without data and not a header.
  if (!next || new Set(cells).size < 2 || (cells.length < 4 && !namesCoordinates(row.cells)))
    return false;
  if (!cells.some((cell) => isValue(cell) || /^[-+.\d]+[^\s_.\dxyz]/i.test(cell))) return true;
  const namesNoSpecimen = !coordinates.includes(0) && ['', headings[0]].includes(row.cells[0]);
  return (
    namesNoSpecimen &&
    cells.length >= 6 &&
    (isNumbering(row, next) || namesCoordinates(headingsOf(row)))
  );
}

/** The header that starts at a row which names coordinates, and may go on below it. */
function headerFrom(head: Row[], first: number): Header {
  let start = first + 1;
  while (
    start < first + MOST_HEADING_ROWS &&
    head[start] &&
    !isUnits(head[start]) &&
    isMoreHeadings(head[start], headingsOf(head[first]), head[start + 1])
  )
    start += 1;
  // Axes that are written out are surer than those inferred from repeated names.
  const spelt = head.slice(first, start).findIndex(({ cells }) => namesCoordinates(cells));
  const index = first + Math.max(spelt, 0);
  const headings = headingsOf(head[index]);
  // The heading of an id or a classifier may stand in any of the rows.
  const rows = head
    .slice(Math.max(0, first - 1), start)
    .filter(({ cells }, i) => i > 0 || first === 0 || cells.filter(Boolean).length > 3);
  const filled = headings.map(
    (name, at) => name || (rows.find(({ cells }) => cells[at])?.cells[at] ?? ''),
  );
  return headerAt(head, index, start, filled);
}

/** For a table of coordinates or of landmark numbers, which may have no headings. */
export function findHeader({ head }: Sheet): Header {
  const usual = commonest(head.map(({ cells }) => filledWidth(cells)).filter((width) => width > 1));
  // One number is enough, so that a mistyped first row is refused and not skipped as a title.
  const isData = (row: Row, i: number): boolean => {
    const width = filledWidth(row.cells);
    const values = row.cells.filter((cell) => cell !== '' && isValue(cell)).length;
    const fits = width === usual ? values > 0 : values > 1 && values >= width / 2;
    return fits && !isNumbering(row, head[i + 1]);
  };
  const top = head.slice(0, MOST_TITLES);
  const start = top.findIndex(isData);
  // Headings may hold a number or two, and so pass for data.
  const candidates = start < 0 ? top : top.slice(0, start + 3);
  // Merged headings such as "Length, , Width, " mean landmarks only if x and y stand below them.
  const isNaming = (row: Row, i: number): boolean =>
    namesCoordinates(headingsOf(row)) &&
    (namesCoordinates(row.cells) ||
      head
        .slice(i + 1, i + 2)
        .some((next) => isData(next, i + 1) || isUnits(next) || namesCoordinates(next.cells)));
  const named = candidates.findIndex(
    (row, i) => isNaming(row, i) && headingsOf(row).length >= usual - 1,
  );
  const loose = named >= 0 ? named : top.slice(0, Math.max(start, 0)).findIndex(isNaming);
  if (loose >= 0) return headerFrom(head, loose);
  if (start < 0) return findTextHeader({ head });
  const isHeaded = start > 0 && [usual, usual - 1].includes(filledWidth(head[start - 1].cells));
  const above = isHeaded ? head[start - 1].cells.filter(Boolean) : [];
  // "Specimen 1" over a block of x, y and z is its title.
  const isTitle = above.length === 2 && usual <= 3 && !isValue(above[0]) && isNumber(above[1]);
  return headerAt(
    head,
    isHeaded && filledWidth(head[start - 1].cells) > 1 && !isTitle ? start - 1 : -1,
    start,
  );
}

/** For a table that has headings: the first row as wide as most, with most of its cells filled. */
export function findTextHeader({ head }: Pick<Sheet, 'head'>): Header {
  const filled = head.map(({ cells }) => cells.filter((cell) => cell !== '').length);
  const usual = commonest(filled.filter((count) => count > 1));
  const index = filled.findIndex(
    (count) =>
      count >= Math.max(2, usual - 1) || (count === 1 && usual === 2 && head[0].cells[0] === ''),
  );
  return headerAt(head, Math.max(index, 0));
}
