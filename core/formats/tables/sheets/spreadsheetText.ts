const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;
const MONTH =
  '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?';

/** What spreadsheets turn into numbers, dates, times or truth values. */
const CONVERTED = [
  /^\d+(?:\.\d*)?(?:e[-+]?\d+)?$/i,
  /^\d{1,4}[-/:.]\d{1,4}(?:[-/:.]\d{1,4})?$/,
  new RegExp(`^(?:\\d{1,2}[-/ ]?${MONTH}(?:[-/ ]?\\d{2,4})?|${MONTH}[-/ ]?\\d{1,4})$`, 'i'),
];

function wouldChange(text: string, isId: boolean): boolean {
  if (text.startsWith("'")) return wouldChange(text.replace(/^'+/, ''), isId);
  // A measurement of 1.50 should stay a number; catalogue number 1969.2260 must keep its zero.
  if (PLAIN_NUMBER.test(text)) return isId && String(Number(text)) !== text;
  if (!isId && /^-?\d(?:\.\d+)?e[-+]\d+$/i.test(text)) return false;
  return FORMULA.test(text) || CONVERTED.some((pattern) => pattern.test(text));
}

/** Puts an apostrophe before text that a spreadsheet would run as a formula or convert. */
export function guardText(text: string, isId = false): string {
  return wouldChange(text, isId) ? `'${text}` : text;
}

/** Undoes `guardText`, and the `="007"` that other programs write to the same end. */
export function unguardText(cell: string): string {
  if (cell.startsWith("'")) return wouldChange(cell.slice(1), true) ? cell.slice(1) : cell;
  return cell.startsWith('="') ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}
