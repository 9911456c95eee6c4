import { counted } from '../common/words';
import { quoted, Reading } from './Reading';
import { commonest, filledWidth } from './tables/sheets/Sheet';
import { textSheet } from './tables/sheets/textSheet';
import { decodeText } from './text/decodeText';
import { isNumber, isValue } from './text/NumberReader';

/** A heading that marks a first column of row numbers or names. R leaves it empty. */
const LABEL_HEADING = /^(?:|id|name|label|landmark|lm|point|index|no\.?|#)$/i;

/** A table of numbers with a point per row. Titles, a header and a column of labels are skipped. */
export function readPointTable(bytes: Uint8Array, fileName: string): number[][] {
  const reading = new Reading(fileName);
  const sheet = textSheet(decodeText(bytes, reading), reading);
  const usual = commonest(sheet.head.map(({ cells }) => filledWidth(cells)));
  const start = sheet.head.findIndex(({ cells }) => {
    const last = cells.slice(0, filledWidth(cells)).slice(-2);
    return last.some(isNumber) && (filledWidth(cells) === usual || last.every(isNumber));
  });
  if (start < 0) throw reading.error(null, 'there are no rows of numbers. Give a point per row.');
  const first = sheet.head[start];
  const width = filledWidth(first.cells);
  const header = start > 0 ? sheet.head[start - 1].cells : [];
  const sample = sheet.head.slice(start);
  // R leaves its row names without a heading, or heads them X once it has read them back.
  const mayBeRowNames =
    filledWidth(header) === width - 1 || (header[0] === 'X' && !/^y/i.test(header[1]));
  const hasLabels =
    sample.every(({ cells }) => !isValue(cells[0])) ||
    (width > 2 && mayBeRowNames && sample.every(({ cells }, i) => cells[0] === String(i + 1))) ||
    (width > 1 && filledWidth(header) === width && LABEL_HEADING.test(header[0])) ||
    (width > 2 && filledWidth(header) === width - 1 && /^x$/i.test(header[0]));

  const points: number[][] = [];
  sheet.forEach(({ cells, line }) => {
    if (line < first.line) return;
    if (filledWidth(cells) !== width) {
      const found = counted(filledWidth(cells), 'value');
      throw reading.error(line, `this row has ${found} but line ${first.line} has ${width}.`);
    }
    reading.reserve(1, line);
    const point = cells.slice(hasLabels ? 1 : 0, width).map((cell) => reading.number(cell, line));
    if (point.some(Number.isNaN)) {
      throw reading.error(line, 'a value is missing. Fill it in, or delete the point.');
    }
    points.push(point);
  });
  const doubt = reading.numbers.doubt();
  if (doubt) {
    const cause = `${quoted(doubt.text)} may be a decimal or have its thousands marked.`;
    throw reading.error(doubt.line, `${cause} Write the numbers with decimal points only.`);
  }
  return points;
}
