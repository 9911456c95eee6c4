import { composed } from '../../../common/names';
import { headingRank, matchRows } from '../../../formats/joining/matchRows';
import type { Reading } from '../../../formats/Reading';
import { findTextHeader } from '../../../formats/tables/columns/findHeader';
import { readTextTable, type TextTable } from '../../../formats/tables/readTextTable';
import { openSheet } from '../../../formats/tables/sheets/openSheet';
import { filledWidth, type Row, type Sheet } from '../../../formats/tables/sheets/Sheet';
import { isNumber } from '../../../formats/text/NumberReader';
import type { Specimen } from '../../../study/schema';
import { readInput } from '../readInput';

export interface ClassifierTable extends TextTable {
  hasHeadings: boolean;
}

/** MATLAB and some databases put every text between apostrophes. */
const plain = (cell: string): string => composed(/^['‘](.*)['’]$/.exec(cell)?.[1].trim() ?? cell);

function tableOf(sheet: Sheet, reading: Reading): TextTable {
  const { columns, rows } = readTextTable(sheet, reading);
  const headings = columns.map(plain);
  const areUsable = new Set([...headings, '', '__proto__']).size === columns.length + 2;
  return { columns: areUsable ? headings : columns, rows: rows.map((row) => row.map(plain)) };
}

/** The sheet from a row on, under the headings "Column 1", "Column 2" and so on. */
function withNumberedColumns(sheet: Sheet, first: Row): Sheet {
  const head = sheet.head.filter(({ line }) => line >= first.line);
  const width = Math.max(...head.map(({ cells }) => filledWidth(cells)));
  const cells = Array.from({ length: width }, (_, i) => `Column ${i + 1}`);
  return {
    ...sheet,
    head: [{ cells, line: first.line - 1 }, ...head],
    forEach: (visit) => sheet.forEach(visit),
  };
}

/** The first row, down to the supposed headings, that names a specimen which no later row names. */
function firstNamingRow(
  top: Row[],
  table: TextTable,
  specimens: readonly Specimen[],
): Row | undefined {
  const { length } = table.rows;
  const above = top.map(({ cells }) => table.columns.map((_, i) => cells[i] ?? ''));
  if (matchRows({ columns: table.columns, rows: above }, specimens).length === 0) return undefined;
  const matches = matchRows({ columns: table.columns, rows: [...table.rows, ...above] }, specimens);
  const match = matches.find(({ kind }) => kind === 'name') ?? matches[0];
  if (!match || (match.matched < 2 && length > 0)) return undefined;
  const named = match.rows.flatMap(([row]) => (row >= length ? row - length : []));
  return top.find((_, i) => named.includes(i));
}

/** Whether the supposed headings look like the values under them. */
function looksLikeData({ cells }: Row, { rows, columns }: TextTable): boolean {
  if (rows.length === 0 || cells.length < columns.length) return false;
  if (cells.some((cell) => headingRank(cell) === 2 && !/\d/.test(cell))) return false;
  const signs = columns.map((_, i) => {
    const [first, values] = [plain(cells[i]), rows.map((row) => row[i]).filter(Boolean)];
    if (first === '' || values.length === 0) return 0;
    if (!values.every(isNumber)) return Number(values.includes(first));
    // Years and doses can be headings, but measurements cannot.
    return isNumber(first) ? Number(/[.,]/.test(first)) : -Infinity;
  });
  // A column called "treatment" may hold "treatment" and "control", so one sign is not enough.
  return signs.reduce((a, b) => a + b, 0) >= 2;
}

/**
 * A table of classifiers; in a workbook, from the sheet that names the study's specimens. Whether it
 * has headings is worked out unless `headings` says.
 */
export async function readClassifierTable(
  specimens: readonly Specimen[],
  path: string,
  reading: Reading,
  headings?: boolean,
): Promise<ClassifierTable> {
  const sheet = await openSheet(await readInput(path), reading, (each) => {
    const { names, sample } = findTextHeader(each);
    const rows = sample.map(({ cells }) => names.map((_, i) => cells[i] ?? ''));
    return matchRows({ columns: names, rows }, specimens).length > 0;
  });
  const { row: header } = findTextHeader(sheet);
  const table = tableOf(sheet, reading);
  if (headings === true || !header) return { ...table, hasHeadings: true };
  const top = sheet.head.filter(({ line }) => line <= header.line);
  const first =
    firstNamingRow(top, table, specimens) ??
    (headings === false || looksLikeData(header, table) ? header : undefined);
  if (!first) return { ...table, hasHeadings: true };
  if (headings === undefined) {
    reading.warn(
      null,
      'the first row holds values, so the columns are called "Column 1", "Column 2" and so on. ' +
        'If it holds headings, say so. (--classifiers-headings yes)',
    );
  }
  return { ...tableOf(withNumberedColumns(sheet, first), reading), hasHeadings: false };
}
