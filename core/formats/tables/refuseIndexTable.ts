import type { Reading } from '../Reading';

type Kind = 'sliders' | 'links' | 'pairs';

function kindByHeadings(names: readonly string[]): Kind | undefined {
  const headings = names
    .filter((name) => name !== '')
    .join()
    .toLowerCase();
  if (/^before,\w+,after$/.test(headings)) return 'sliders';
  if (/^(?:from,to|start,end)$/.test(headings)) return 'links';
  return /^(?:left,right|right,left)$/.test(headings) ? 'pairs' : undefined;
}

/** Recognises landmark numbers by their values: small whole numbers that recur. */
function kindByValues(rows: number[][]): Kind | undefined {
  const width = rows[0]?.length ?? 0;
  const values = rows.flat();
  const areIndices = values.every((value) => Number.isInteger(value) && value >= 1);
  if (
    !areIndices ||
    rows.length < 3 ||
    rows.some((row) => row.length !== width || new Set(row).size < width)
  )
    return undefined;
  if (width === 3) {
    const chained = rows.filter(
      (row, i) => i > 0 && row[0] === rows[i - 1][1] && row[1] === rows[i - 1][2],
    );
    return chained.length >= rows.length / 3 ? 'sliders' : undefined;
  }
  const distinct = new Set(values);
  const largest = values.reduce((a, b) => Math.max(a, b));
  return width === 2 &&
    rows.length > 4 &&
    distinct.size >= 0.6 * largest &&
    distinct.size <= 0.8 * values.length
    ? 'links'
    : undefined;
}

/** Sliders and links would pass for the coordinates of one specimen. */
export function refuseIndexTable(
  rows: number[][],
  names: readonly string[],
  reading: Reading,
): void {
  const kind = reading.options.format ? undefined : (kindByHeadings(names) ?? kindByValues(rows));
  if (!kind) return;
  reading.understood.holds = kind;
  throw reading.error(
    null,
    `this is a table of ${kind}: it holds landmark numbers, not coordinates. Open the landmark ` +
      'file first, then add this to it. If they are coordinates after all, say so. (--format)',
  );
}
