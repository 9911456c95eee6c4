import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

import { InputError } from '../../../common/InputError';
import { counted } from '../../../common/words';
import { checkSize, LIMITS } from '../../limits';
import type { Reading } from '../../Reading';
import { refuseUnreadable } from '../../unreadableFiles';
import { filledWidth, HEAD_ROWS, type Row, type Sheet } from './Sheet';
import { guardText } from './spreadsheetText';

/** Whether the bytes are a zip archive, as an .xlsx workbook is. */
export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** One far-off cell makes the parser allocate the whole rectangle up to it. */
function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)/g)) {
    let column = 0;
    for (let i = 0; i < letters.length; i++) column = column * 26 + letters.charCodeAt(i) - 64;
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(digits));
  }
  return rows * columns;
}

const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g;
const ERROR_CODE = /^#(?:N\/A|DIV\/0!|NAME\?|[A-Z]{3,}!)$/;

/**
 * The workbook, if it is within the limits. The parser reads an error cell as an empty one, so any
 * are retyped as text.
 */
function readable(bytes: Uint8Array, reading: Reading): Uint8Array {
  let unzipped = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      unzipped += originalSize;
      return false;
    },
  });
  checkSize(`Unzipped, ${reading.fileName}`, unzipped, LIMITS.unzippedBytes);
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  let cells = 0;
  let hasErrors = false;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    cells += cellsSpanned(xml);
    if (!/t=["']e["']/.test(xml)) continue;
    parts[name] = strToU8(xml.replace(ERROR_TYPE, '$1"str"'));
    hasErrors = true;
  }
  if (cells <= LIMITS.cells) return hasErrors ? zipSync(parts, { level: 0 }) : bytes;
  throw reading.error(
    null,
    `its sheets span more than the limit of ${counted(LIMITS.cells, 'cell')}. ` +
      'Delete the unused rows and columns, or save the sheet as CSV.',
  );
}

/** "A" for column 0, and "AA" for 26. */
function columnLetters(column: number): string {
  const before = column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

export interface WorkbookSheet extends Sheet {
  /** The cells that hold an error and are read as empty, as in "B2 (#N/A)". */
  errors: string[];
}

function cellText(value: unknown, { numbers }: Reading): string {
  // Where text has decimal commas, a true number's point would be taken to mark thousands.
  if (typeof value === 'number' && numbers.mark === ',') return String(value).replace('.', ',');
  if (value instanceof Date) return value.toISOString().replace(/T00:00:00.000Z$/, '');
  if (typeof value !== 'string') return String(value ?? '');
  const text = value.trim().normalize();
  // Workbook text is literal, so add the CSV formula guard that the table reader will remove.
  return /^['=]/.test(text) ? guardText(text, true) : text;
}

const isError = (value: unknown): boolean => typeof value === 'string' && ERROR_CODE.test(value);

/** Rows become text as they are visited: two million cells at once would double the memory. */
function sheetOf(data: unknown[][], reading: Reading): WorkbookSheet {
  const errors: string[] = [];
  data.forEach((cells, i) =>
    cells.forEach((value, j) => {
      if (isError(value)) errors.push(`${columnLetters(j)}${i + 1} (${value})`);
    }),
  );
  const visitRows = (visit: (row: Row) => void, most = Infinity): void => {
    for (let i = 0, count = 0; i < data.length && count < most; i++) {
      const cells = data[i].map((value) => (isError(value) ? '' : cellText(value, reading)));
      if (filledWidth(cells) === 0) continue;
      visit({ cells, line: i + 1 });
      count += 1;
    }
  };
  const head: Row[] = [];
  visitRows((row) => head.push(row), HEAD_ROWS);
  return { errors, head, forEach: visitRows };
}

/** The sheets of an .xlsx workbook that hold anything, by name. */
export async function readWorkbook(
  bytes: Uint8Array,
  reading: Reading,
): Promise<Map<string, WorkbookSheet>> {
  refuseUnreadable(bytes, reading);
  const { default: readXlsx } = await import('read-excel-file/universal');
  try {
    const sheets = await readXlsx(new Uint8Array(readable(bytes, reading)).buffer);
    const named = sheets.map(({ sheet, data }): [string, WorkbookSheet] => [
      String(sheet),
      sheetOf(data, reading),
    ]);
    return new Map(named.filter(([, { head }]) => head.length > 0));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw reading.error(
      null,
      'this archive is damaged, or is not a workbook. Save it as .xlsx or CSV.',
    );
  }
}
