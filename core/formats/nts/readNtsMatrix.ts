import { counted } from '../../common/words';
import type { Reading } from '../Reading';
import { Lines } from '../text/Lines';
import { isValue } from '../text/NumberReader';
import { splitFields, splitRunTogether, unquoted } from '../text/splitFields';

const HEADER =
  /^1[\s,]+(\d+)([LBE]?)[\s,]+(\d+)(L?)(?:[\s,]+([01])(?:[\s,]+([-+.\d]\S*|NA))?)?(?:[\s,]+DIM\s*=\s*(\d+))?[\s,]*$/i;

/** The rectangular matrix of an NTSYS file. */
export interface NtsMatrix {
  columns: number;
  /** The header's DIM. */
  dimensions: number | undefined;
  missingCode: number | undefined;
  labels: string[];
  /** NaN where a value is absent. */
  rows: number[][];
}

const isComment = (line: string): boolean => line.startsWith('"') || line.startsWith("'");

function findHeader(lines: Lines): RegExpExecArray | null {
  let line = lines.next();
  // A comment may run on to the line that closes its quotation mark.
  for (let skipped = 0; line !== undefined && skipped < 200; line = lines.next(), skipped++) {
    const header = line.length < 200 ? HEADER.exec(line) : null;
    if (header || (!isComment(line) && splitFields(line).every(isValue))) return header;
  }
  return null;
}

/** Whether the text has an NTSYS header, which a row of four small numbers can imitate. */
export function isNts(text: string, fileName: string): boolean {
  const lines = new Lines(text);
  const header = findHeader(lines);
  if (!header) return false;
  if (/[a-z]/i.test(header[0]) || (/\.(?:nts|dta)$/i.test(fileName) && header[5] !== undefined))
    return true;
  const width = splitFields(lines.next() ?? '').length;
  return header[5] !== undefined && width !== splitFields(header[0]).length;
}

interface Tokens {
  texts: string[];
  /** For each line that has any: its number, and the index of its first token. */
  lines: number[];
  starts: number[];
}

/** Labels such as "1.2-3.4" stay whole, because numbers are parted only `inFixedColumns`. */
function tokenise(lines: Lines, inFixedColumns: boolean): Tokens {
  const tokens: Tokens = { texts: [], lines: [], starts: [] };
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const hasQuotedLabels = /^"[^"\s][^"]*"/.test(line);
    if (isComment(line) && !hasQuotedLabels) continue;
    tokens.lines.push(lines.number);
    tokens.starts.push(tokens.texts.length);
    const isOneNumber = /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i.test(line);
    const fields = hasQuotedLabels
      ? (line.match(/"[^"]*"|\S+/g) ?? []).map(unquoted)
      : isOneNumber
        ? [line]
        : splitFields(line);
    for (const field of inFixedColumns ? fields.flatMap(splitRunTogether) : fields)
      tokens.texts.push(field);
  }
  return tokens;
}

/** Labels a line each may hold blanks, when the count of values then comes out right. */
function leadingLabels({ texts, starts }: Tokens, count: number, rest: number): [string[], number] {
  if (texts.length - starts[count] !== rest) return [texts.slice(0, count), count];
  const labels = starts
    .slice(0, count)
    .map((start, i) => texts.slice(start, starts[i + 1]).join(' '));
  return [labels, starts[count]];
}

/** Reads tokens, not lines, as NTSYS does. */
export function readNtsMatrix(text: string, reading: Reading): NtsMatrix {
  const lines = new Lines(text);
  const header = findHeader(lines);
  if (!header) throw reading.error(null, 'there is no NTS header, such as "1 20L 16 0 DIM=2".');
  const headerLine = lines.number;
  const [, rowCount, rowMark, columnCount, columnMark, , code, dimensions] = header;
  const count = reading.count(rowCount, headerLine, 'specimens');
  const columns = Number(columnCount);
  reading.checkCount(Math.floor(columns / 3), headerLine, 'points');
  reading.reserve(Math.floor((count * columns) / 3), headerLine);

  const mark = rowMark.toUpperCase();
  const stride = columns + (mark === 'B' || mark === 'E' ? 1 : 0);
  const columnLabels = columnMark ? columns : 0;
  const rest = columnLabels + count * stride;
  let tokens = tokenise(lines, false);
  if (tokens.texts.length < rest + (mark === 'L' ? count : 0)) {
    const again = new Lines(text);
    findHeader(again);
    tokens = tokenise(again, true);
  }
  const { texts } = tokens;
  // Some programs write labels without the L, or the L without labels.
  const isLabelled = mark === 'L' || (mark === '' && !columnMark && !isValue(texts[0] ?? ''));
  const hasLabels =
    isLabelled &&
    !(
      texts.length === rest &&
      (mark === '' || texts.slice(0, count).every((text) => text.includes('.') && isValue(text)))
    );
  const [labels, used] = hasLabels ? leadingLabels(tokens, count, rest) : [[], 0];
  let at = used + columnLabels;
  let lineIndex = 0;
  const lineOf = (token: number): number => {
    while (tokens.starts[lineIndex + 1] <= token) lineIndex += 1;
    return tokens.lines[lineIndex] ?? headerLine;
  };
  const mismatch = (): Error =>
    reading.error(
      headerLine,
      `the header announces ${counted(count, 'row')} of ${counted(columns, 'value')}, but the file ` +
        `holds ${counted(Math.abs(texts.length - used - rest), 'item')} ` +
        `${at < texts.length && rows.length === count ? 'more' : 'fewer'} than that. Correct the header, or look for a label with a blank in it.`,
    );
  const rows: number[][] = [];
  while (rows.length < count) {
    if (at + stride > texts.length) throw mismatch();
    if (mark === 'B') labels.push(texts[at++]);
    rows.push(Array.from({ length: columns }, () => reading.number(texts[at], lineOf(at++))));
    if (mark === 'E') labels.push(texts[at++]);
  }
  if (at < texts.length) throw mismatch();
  return {
    columns,
    dimensions: dimensions === undefined ? undefined : Number(dimensions),
    missingCode:
      code === undefined ? undefined : reading.number(code, headerLine, 'the missing code'),
    labels,
    rows,
  };
}
