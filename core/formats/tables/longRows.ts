import { folded } from '../../common/names';
import { listed } from '../../common/words';
import type { Landmark } from '../../study/schema';
import { quoted, type Reading } from '../Reading';
import { isValue, numberIn } from '../text/NumberReader';
import { ColumnSample, withoutSelection, wordOf } from './columns/ColumnSample';
import { columnsOf, forEachRecord, type Layout } from './columns/Layout';
import { namesLandmarks } from './columns/plainRole';
import { Runs } from './Runs';
import { filledWidth, type Row } from './sheets/Sheet';
import { isStatistic } from './sheets/summaryRows';

/** A table with a row per landmark, kept column by column: there may be millions of rows. */
export interface LongRows {
  points: Landmark[];
  /** The line of the file that a row stands on. */
  lineOf: (row: number) => number;
  /** For each row, its index in `labels`. Empty if no column names the landmarks. */
  labelOf: number[];
  labels: string[];
  /** The cells of the columns that describe specimens, by column. */
  cells: Map<number, Runs<string>>;
  /** Columns that describe single points, whose cells are not kept. */
  ofPoints: number[];
  /** The rows of each id, in the order in which the ids first come. */
  groups: number[][];
  /** Rows that follow a title or skipped lines, or on which an id is written after blank cells. */
  starts: Set<number>;
  /** The title above a row. */
  titles: Map<number, string>;
}

const DESCRIBING = ['id', 'classifier', 'image', 'scale', 'unit', 'size'];

/**
 * Columns with a different value in every row. They describe points, so are not kept as
 * classifiers.
 */
function columnsOfPoints(layout: Layout): number[] {
  const isDistinct = (at: number): boolean => new ColumnSample(layout, at).isDistinct;
  const ids = columnsOf(layout, 'id');
  if (layout.sample.length < 100 || ids.length === 0 || ids.some(isDistinct)) return [];
  return columnsOf(layout, 'classifier').filter(isDistinct);
}

/** The name of a specimen on a line of its own, such as "wing 7" or "ID=7". */
function titleIn({ cells }: Row, axes: number[], isSetOff: boolean): string | undefined {
  if (axes.every((at) => at < cells.length && cells[at] !== '' && isValue(cells[at])))
    return undefined;
  const words = cells.slice(0, filledWidth(cells)).filter((cell) => cell !== '');
  const isText = /\p{L}.*\p{L}|^[^\dOl.+-]/u.test(words[0]) && !isValue(words[0]);
  const isTitle =
    words.length === 1
      ? isText || (isSetOff && /^\d+$/.test(words[0]))
      : isText &&
        axes[0] === 0 &&
        words.filter((word) => numberIn(word) !== undefined).length < 2 &&
        !words.some((word) => /^-?\d*[.,]\d+$/.test(word));
  return isTitle && !isStatistic(words[0])
    ? words.join(' ').replace(/^(?:id|name)\s*[=:]\s*/i, '')
    : undefined;
}

/** "Tip" and "tip " are one landmark, unless some specimen has both, as with "N" and "n". */
function mergeSpellings(rows: LongRows, reading: Reading): void {
  const { labels, labelOf, groups } = rows;
  const spelt = labels.map((label) => folded(label).replace(/^0+(?=\d)|(?<=^\d+)\.0$/g, ''));
  if (new Set(spelt).size === labels.length) return;
  const apart = new Set<string>();
  const uses = labels.map(() => 0);
  for (const group of groups) {
    const own = new Map<number, number>();
    for (const row of group) own.set(labelOf[row], (own.get(labelOf[row]) ?? 0) + 1);
    const totals = new Map<string, number>();
    for (const [label, count] of own) {
      uses[label] += count;
      totals.set(spelt[label], (totals.get(spelt[label]) ?? 0) + count);
    }
    // Replicates hold every landmark equally often.
    const most = [...own.values()].reduce((a, b) => Math.max(a, b));
    for (const [key, total] of totals) if (total > most) apart.add(key);
  }
  const chosen = new Map<string, number>();
  const keys = spelt.map((key, label) => (apart.has(key) ? `\n${label}` : key));
  keys.forEach(
    (key, label) => uses[label] > (uses[chosen.get(key) ?? -1] ?? 0) && chosen.set(key, label),
  );
  const slips = labels.flatMap((text, label) => {
    const meant = chosen.get(keys[label]) ?? label;
    return meant === label ? [] : `${quoted(text)} as ${quoted(labels[meant])}`;
  });
  if (slips.length === 0) return;
  reading.warn(null, `landmarks are spelt in more than one way: read ${listed(slips)}.`);
  const places = new Map([...chosen.keys()].map((key, i) => [key, i]));
  rows.labels = [...chosen.values()].map((label) => labels[label]);
  rows.labelOf = labelOf.map((label) => places.get(keys[label]) ?? 0);
}

/** Reads the rows of a table whose coordinates are in the columns `axes`. */
export function readLongRows(layout: Layout, axes: number[], reading: Reading): LongRows {
  const { roles, names } = layout;
  const ids = columnsOf(layout, 'id');
  const labelColumn = roles.indexOf('landmark');
  const defined = names.findIndex((name, at) => /^defined$/i.test(name) && roles[at] === 'ignore');
  const ofPoints = columnsOfPoints(layout);
  const described = roles.flatMap((role, at) =>
    DESCRIBING.includes(role) && !ofPoints.includes(at) ? at : [],
  );
  const columns = described.map(() => new Runs<string>());
  const offsets = new Runs<number>();
  const lineOf = (row: number): number => row + offsets.at(row);
  const rows: LongRows = {
    points: [],
    lineOf,
    labelOf: [],
    labels: [],
    cells: new Map(described.map((at, i) => [at, columns[i]])),
    ofPoints,
    groups: [],
    starts: new Set(),
    titles: new Map(),
  };
  const { points, labelOf } = rows;
  const groups = new Map<string, number[]>();
  const labels = new Map<string, number>();
  const fields = axes.map(() => '');
  const hasNamedLandmarks =
    labelColumn >= 0 && namesLandmarks({ word: wordOf(names[labelColumn]) });
  let group: number[] | undefined;
  let previous = '';
  const takeTitle = (row: Row): boolean => {
    const title = titleIn(
      row,
      axes,
      points.length === 0 || row.line > lineOf(points.length - 1) + 1,
    );
    if (title === undefined) return false;
    rows.titles.set(points.length, rows.titles.get(points.length) ?? title);
    rows.starts.add(points.length);
    return true;
  };
  forEachRecord(layout, reading, {
    lastColumn: Math.max(...axes, ...ids, labelColumn),
    mayBeData: (cells) =>
      hasNamedLandmarks && isStatistic(cells[ids[0]] ?? '') && !!cells[labelColumn],
    takeTitle: ids.length === 0 ? takeTitle : undefined,
    visit({ cells, line }) {
      const row = points.length;
      const given =
        ids.length === 1
          ? cells[ids[0]]
          : ids
              .map((at) => cells[at])
              .join('\n')
              .trim();
      // People write the id once, on a specimen's first row.
      if (!group || (given !== previous && given !== '')) {
        const id = withoutSelection(given);
        groups.set(id, (group = groups.get(id) ?? []));
        if (previous === '') rows.starts.add(row);
      }
      previous = given;
      group.push(row);
      offsets.add(row, line - row);
      for (let i = 0; i < described.length; i++) columns[i].add(row, cells[described[i]] ?? '');
      if (labelColumn >= 0) {
        let label = labels.get(cells[labelColumn]);
        if (label === undefined) labels.set(cells[labelColumn], (label = labels.size));
        labelOf.push(label);
      }
      for (let axis = 0; axis < axes.length; axis++) fields[axis] = cells[axes[axis]];
      const point = reading.point(fields, 0, axes.length, line);
      const isUnplaced =
        (point === 'missing' && fields.every((field) => field === '')) ||
        (defined >= 0 && /^(?:0(?:[.,]0*)?|false)$/i.test(cells[defined] ?? ''));
      points.push(isUnplaced ? null : point);
    },
  });
  // The first title stands above the table, where a lone one may be that of the whole file.
  const first = layout.sheet.head
    .filter((row) => row !== layout.row && row.line < lineOf(0))
    .at(-1);
  if (rows.titles.size > 0 && first && !rows.titles.has(0)) {
    const title = titleIn(first, axes, true);
    if (title !== undefined) rows.titles.set(0, title);
  }
  // In some files every row has an empty line after it.
  const skips = offsets.values.slice(1).map((offset, i) => offset - offsets.values[i]);
  const usual =
    offsets.starts.length < points.length ? 0 : skips.reduce((a, b) => Math.min(a, b), Infinity);
  skips.forEach((skip, i) => skip > usual && rows.starts.add(offsets.starts[i + 1]));
  rows.groups = [...groups.values()];
  rows.labels = [...labels.keys()];
  if (labels.size < points.length) mergeSpellings(rows, reading);
  return rows;
}

/** The points of each group of rows. */
export const shapesIn = (groups: number[][], { points }: LongRows): Landmark[][] =>
  groups.map((group) => group.map((row) => points[row]));
