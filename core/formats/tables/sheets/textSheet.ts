import Papa from 'papaparse';

import { LIMITS } from '../../limits';
import type { Reading } from '../../Reading';
import { Lines } from '../../text/Lines';
import { isNumber } from '../../text/NumberReader';
import { splitRunTogether, unquoted } from '../../text/splitFields';
import { commonest, filledWidth, HEAD_ROWS, type Row, type Sheet } from './Sheet';

const BLANKS = ' ';
/** In order of trust: a comma may be a decimal comma. Blanks, which names hold, are the last resort. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 40;
const SAMPLE_CHARACTERS = 2 ** 17;
const LONGEST_ROW = 3 * 32 * LIMITS.pointsPerSpecimen;

/** Returns `false` to stop. `broken` says that a quotation mark in the row is never closed. */
type Visit = (row: Row, broken: boolean) => unknown;

const isComment = (cell: string): boolean => /^(?:#|%|\/\/)(?:\s|$|#)|^```/.test(cell);

function visitBlankSeparated(text: string, visit: Visit): void {
  const lines = new Lines(text);
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (isComment(line)) continue;
    let cells = line.includes('"')
      ? (line.match(/"[^"]*"|\S+/g) ?? []).map(unquoted)
      : line.split(/\s+/);
    // Fixed columns may leave no blank before a minus sign.
    if (/\.\d{2,}-\d*\.\d\d/.test(line)) cells = cells.flatMap(splitRunTogether);
    // IMP ends a row with "% label".
    const label = line.includes('%') ? cells.findIndex((cell) => cell.startsWith('%')) : -1;
    if (label > 0) cells.push(cells.splice(label).join(' '));
    if (visit({ cells, line: lines.number }, false) === false) return;
  }
}

function holdsData(cells: string[]): boolean {
  const width = filledWidth(cells);
  return width > 1 || (width === 1 && !isComment(cells[0]));
}

/** Without quotation marks there is nothing to parse, and a million rows take half the time. */
function visitUnquoted(text: string, separator: string, visit: Visit): void {
  const after = (mark: string, from: number): number => {
    const found = text.indexOf(mark, from);
    return found < 0 ? text.length : found;
  };
  let cut = after(separator, 0);
  for (let at = 0, line = 1; at < text.length; line++) {
    const end = after('\n', at);
    const cells: string[] = [];
    for (; cut < end; cut = after(separator, at)) {
      cells.push(text.slice(at, cut).trim());
      at = cut + 1;
    }
    cells.push(text.slice(at, end).trim());
    at = end + 1;
    if (holdsData(cells) && visit({ cells, line }, false) === false) return;
  }
}

function visitRows(text: string, delimiter: string, visit: Visit): void {
  if (delimiter === BLANKS) return visitBlankSeparated(text, visit);
  if (!text.includes('"')) return visitUnquoted(text, delimiter, visit);
  let next = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors }, parser) {
      const line = next++;
      for (let i = 0; i < cells.length; i++) {
        if (cells[i].includes('\n')) next += cells[i].split('\n').length - 1;
        // A blank after the separator hides the quotation marks from the parser.
        cells[i] = cells[i].startsWith(' "') ? unquoted(cells[i].trim()) : cells[i].trim();
      }
      const broken = errors.length > 0 && next > line + 1;
      if (holdsData(cells) && visit({ cells, line }, broken) === false) parser.abort();
    },
  });
}

function firstRows(text: string, separator: string, count: number): Row[] {
  const rows: Row[] = [];
  visitRows(text, separator, (row) => rows.push(row) < count);
  return rows;
}

/** How well a separator makes a table of the sample: by rows of one width, then by numbers. */
function fitOf(sample: string, separator: string): number {
  if (!sample.includes(separator)) return 0;
  const rows = firstRows(sample, separator, SAMPLE_ROWS).map(({ cells }) => cells);
  const split = rows.filter((cells) => filledWidth(cells) > 1);
  const usual = commonest(split.map((cells) => cells.length));
  const even = split.filter((cells) => cells.length === usual);
  // "10,5 20,25" splits evenly at its commas, but leaves two numbers in a cell.
  const isCrowded = (cell: string): boolean =>
    /\d\s+[-\d]/.test(cell) && !isNumber(cell) && cell.split(/\s+/).every(isNumber);
  const crowded = even.filter((cells) => cells.some(isCrowded));
  const isTitled = even.length > 1 && rows.slice(-2).every((cells) => cells.length === usual);
  if (crowded.length >= even.length / 2 || (split.length < rows.length / 2 && !isTitled)) return 0;
  const cells = split.flat();
  return (split.length + even.length) / rows.length + cells.filter(isNumber).length / cells.length;
}

function detectSeparator(text: string): string {
  const end = text.indexOf('\n', SAMPLE_CHARACTERS);
  // What stands between quotation marks separates nothing.
  const sample = (end < 0 ? text : text.slice(0, end)).replace(/"[^"\n]*"/g, 'q');
  const fits = SEPARATORS.map((separator) => fitOf(sample, separator));
  const best = Math.max(...fits);
  if (best > 0) return SEPARATORS[fits.indexOf(best)];
  return /\S[^\S\n]+\S/.test(sample) ? BLANKS : ',';
}

function checkRowLengths(text: string, reading: Reading): void {
  for (let at = 0; at + LONGEST_ROW < text.length;) {
    const end = text.lastIndexOf('\n', at + LONGEST_ROW);
    if (end < at) throw reading.error(null, 'a row is longer than any table of landmarks can be.');
    at = end + 1;
  }
}

/** Text as a table, whatever separates its cells. */
export function textSheet(source: string, reading: Reading): Sheet {
  checkRowLengths(source, reading);
  const declared = /^"?sep=([^\n])"?[^\n]*/i.exec(source);
  const text = declared ? source.slice(declared[0].length) : source;
  const separator = declared?.[1] ?? detectSeparator(text);
  return {
    head: firstRows(text, separator, HEAD_ROWS),
    forEach: (visit) =>
      visitRows(text, separator, (row, broken) => {
        if (broken)
          throw reading.error(row.line, 'a quotation mark is not closed. Close or delete it.');
        visit(row);
      }),
  };
}
