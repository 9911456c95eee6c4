import { counted } from '../../common/words';
import { isNts, readNtsMatrix } from '../nts/readNtsMatrix';
import type { Reading } from '../Reading';
import { findHeader } from '../tables/columns/findHeader';
import { openSheet } from '../tables/sheets/openSheet';
import { isZip } from '../tables/sheets/readWorkbook';
import { filledWidth } from '../tables/sheets/Sheet';
import { decodeText } from '../text/decodeText';
import { isNumber } from '../text/NumberReader';

/** A row of a sliders, links or pairs table: landmarks counted from 1, as the file has them. */
export interface IndexRow {
  numbers: number[];
  /** For messages; NTS matrices have rows rather than lines. */
  line: number | null;
}

const HEADINGS = [
  [/^before/, /^slid/, /^after/],
  [/^left/, /^right/],
  [/^from/, /^to$/],
];

async function readRows(bytes: Uint8Array, width: number, reading: Reading): Promise<IndexRow[]> {
  const text = isZip(bytes) ? '' : decodeText(bytes, reading);
  if (isNts(text, reading.fileName)) {
    return readNtsMatrix(text, reading).rows.map((numbers) => ({ numbers, line: null }));
  }
  const sheet = await openSheet(
    bytes,
    reading,
    (each) => findHeader(each).names.filter(Boolean).length === width,
  );
  const { names, row: header, sample } = findHeader(sheet);
  const words = names.map((name) => name.toLowerCase());
  const named = HEADINGS.map((patterns) =>
    patterns.map((pattern) => words.findIndex((word) => pattern.test(word))),
  ).find((columns) => columns.length === width && !columns.includes(-1));
  // R writes its row names first, under no heading.
  const from = header && names.length === width + 1 && /^(?:|id|x)$/.test(words[0]) ? 1 : 0;
  // A column of words, such as the part or colour of each link, stands beside the numbers.
  const numeric = [...names.keys()].filter(
    (at) => at >= from && sample.some(({ cells }) => isNumber(cells[at] ?? '')),
  );
  const isLabelled = numeric.length === width && names.length > from + width;
  const columns = named ?? (isLabelled ? numeric : undefined);
  const rows: IndexRow[] = [];
  sheet.forEach(({ cells, line }) => {
    if (line < (sample[0]?.line ?? Infinity)) return;
    const numbers = (
      columns?.map((at) => cells[at] ?? '') ?? cells.slice(from, filledWidth(cells))
    ).map((cell) => reading.number(cell, line, 'a landmark number'));
    reading.checkCount(rows.push({ numbers, line }), line, 'points');
  });
  return rows;
}

/** Reads rows of `width` different landmark numbers from NTS, CSV, a workbook or bare text. */
export async function readIndexTable(
  bytes: Uint8Array,
  width: 2 | 3,
  reading: Reading,
): Promise<IndexRow[]> {
  const rows = await readRows(bytes, width, reading);
  if (rows.length === 0) throw reading.error(null, 'there are no rows of landmark numbers.');
  for (const { numbers, line } of rows) {
    if (numbers.length !== width) {
      const wanted = width === 3 ? 'three: before, the landmark that slides, after' : 'two';
      throw reading.error(
        line,
        `a row has ${counted(numbers.length, 'number')}; it needs ${wanted}.`,
      );
    }
    if (!numbers.every((number) => Number.isInteger(number) && number >= 1)) {
      throw reading.error(line, 'every cell must hold a whole landmark number, counted from 1.');
    }
  }
  return rows;
}
