import type { Table } from '../../common/Table';
import { guardText } from '../tables/sheets/spreadsheetText';

function field(value: string | number | null, column: number): string {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : 'NA';
  const text = guardText(value ?? '', column === 0);
  // Semicolons and tabs are quoted too, since some spreadsheets split on them unasked.
  return /[",;\t\r\n|]|^[\s#]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV in which numbers keep every digit and text stays text when a spreadsheet opens it. */
export function writeCsv({ columns, rows }: Table): string {
  const text = `${[columns, ...rows].map((row) => row.map(field).join(',')).join('\n')}\n`;
  // Without the mark, Excel takes UTF-8 for a code page.
  return /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}
