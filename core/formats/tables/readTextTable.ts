import type { Reading } from '../Reading';
import { findTextHeader } from './columns/findHeader';
import { distinctNames } from './columns/Layout';
import { filledWidth, type Sheet } from './sheets/Sheet';
import { unguardText } from './sheets/spreadsheetText';

/** A table whose cells are all kept as text. */
export interface TextTable {
  columns: string[];
  rows: string[][];
}

/** The headings and rows of a sheet, without titles or columns that hold nothing. */
export function readTextTable(sheet: Sheet, reading: Reading): TextTable {
  const { names, row: header, sample } = findTextHeader(sheet);
  const rows: string[][] = [];
  sheet.forEach(({ cells, line }) => {
    if (line < (sample[0]?.line ?? Infinity) || header?.cells.every((cell, i) => cell === cells[i]))
      return;
    if (filledWidth(cells) > names.length) {
      throw reading.error(
        line,
        `this row has ${filledWidth(cells)} cells but there are ${names.length} headings. ` +
          'Put quotation marks round any value that holds the separator.',
      );
    }
    reading.checkCount(
      rows.push(names.map((_, i) => unguardText(cells[i] ?? ''))),
      line,
      'specimens',
    );
  });
  const kept = names.flatMap((name, i) =>
    name !== '' || rows.some((row) => row[i] !== '') ? i : [],
  );
  const columns = distinctNames(names);
  return { columns: kept.map((i) => columns[i]), rows: rows.map((row) => kept.map((i) => row[i])) };
}
