import type { NewSpecimen } from '../../../study/createStudy';
import { CENTROID_SIZE } from '../../coordinates/restoreSizes';
import { quoted, type Reading } from '../../Reading';
import type { ColumnRole } from '../../ReadOptions';
import { columnLabel, filledWidth, type Row, type Sheet } from '../sheets/Sheet';
import { unguardText } from '../sheets/spreadsheetText';
import { isStatistic, startsSummary } from '../sheets/summaryRows';
import type { Header } from './findHeader';

/** A table whose columns are understood. */
export interface Layout extends Header {
  sheet: Sheet;
  roles: ColumnRole[];
}

/** The columns that have a role, in order. */
export function columnsOf({ roles }: Pick<Layout, 'roles'>, role: ColumnRole): number[] {
  return roles.flatMap((each, column) => (each === role ? column : []));
}

/** Distinct names for columns, whatever their headings. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((heading, column) => {
    let name = heading === '' || heading === '__proto__' ? `Column ${column + 1}` : heading;
    while (taken.has(name)) name = `${name} (${column + 1})`;
    taken.add(name);
    return name;
  });
}

/** The word that may mark a row as a summary. Beside an id, a classifier's "average" is a value. */
function summaryLabel(cells: string[], roles: ColumnRole[]): string | undefined {
  for (let i = 0; i < 3 && i < cells.length; i++) {
    if (!isStatistic(cells[i])) continue;
    const isTotal = i === 0 && /^total/i.test(cells[i]);
    if (roles[i] !== 'classifier' || isTotal || !cells[roles.indexOf('id')]) return cells[i];
  }
  return undefined;
}

export interface RecordVisitor {
  /** Every row of data reaches this column. */
  lastColumn: number;
  /** Whether a row that is labelled like a summary may be data all the same. */
  mayBeData: (cells: string[]) => boolean;
  /** Returns `true` for a row that it takes as the title of those below. */
  takeTitle?: (row: Row) => boolean;
  visit: (row: Row) => void;
}

/** Visits the rows of data. Notes, summaries and repeated headers go. */
export function forEachRecord(
  layout: Layout,
  reading: Reading,
  { lastColumn, mayBeData, takeTitle, visit }: RecordVisitor,
): void {
  const { names, roles, sample, row: header } = layout;
  const start = sample[0]?.line ?? Infinity;
  let inSummary = false;
  layout.sheet.forEach((row) => {
    const { cells, line } = row;
    if (line < start) return;
    if (header?.cells[0] === cells[0] && header.cells.every((cell, i) => cell === cells[i])) return;
    if (takeTitle?.(row)) return;
    const width = filledWidth(cells);
    if (
      width === 1 &&
      /^\D.*\s/.test(cells[0]) &&
      (cells.length === 1 || /\s.*\s|:/.test(cells[0]))
    ) {
      return reading.warn(line, `${quoted(cells[0])} was taken for a note and skipped.`);
    }
    const label = summaryLabel(cells, roles);
    inSummary =
      label !== undefined &&
      (inSummary || (line > start && startsSummary(label) && !mayBeData(cells)));
    if (inSummary)
      return reading.warn(
        line,
        `the row ${quoted(label ?? '')} was taken for a summary and skipped.`,
      );
    if (width > names.length && !cells[names.length].startsWith('%')) {
      throw reading.error(
        line,
        `this row has ${width} cells but the table has ${names.length} columns. ` +
          'Look for a stray separator, or for decimal commas in a comma-separated file.',
      );
    }
    if (cells.length <= lastColumn) {
      const lacking = columnLabel(names, cells.length);
      throw reading.error(line, `the row ends before ${lacking}. Write NA for a missing value.`);
    }
    visit(row);
  });
}

type Description = Pick<NewSpecimen, 'id' | 'image' | 'scale' | 'unit' | 'classifiers'>;

/** Returns the reader of what a row says about its specimen, apart from coordinates. */
export function describer(layout: Layout, reading: Reading): (row: Row) => Description {
  const size = layout.roles.indexOf('size');
  const names = distinctNames(layout.names).map((name, at) => (at === size ? CENTROID_SIZE : name));
  const ids = columnsOf(layout, 'id');
  const classifiers = [...columnsOf(layout, 'classifier'), ...columnsOf(layout, 'size')];
  const [image, scale, unit] = (['image', 'scale', 'unit'] as const).map((role) =>
    layout.roles.indexOf(role),
  );
  return ({ cells, line }) => {
    const text = (column: number): string => unguardText(cells[column] ?? '');
    const factor = reading.number(text(scale), line, 'a scale');
    return {
      // IMP's labels are comments.
      id: ids.map((at) => (layout.row ? text(at) : text(at).replace(/^%\s*/, ''))).join('_'),
      image: text(image) || null,
      scale: factor > 0 ? factor : null,
      unit: text(unit) || null,
      classifiers: Object.fromEntries(
        classifiers
          .filter((column) => text(column) !== '')
          .map((column) => [names[column], text(column)]),
      ),
    };
  };
}
