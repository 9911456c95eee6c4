import { counted, listed } from '../../common/words';
import { ALIKE, handedness, isClosed, misfit, spreadOver, sum } from '../coordinates/agreement';
import { quoted, type Reading } from '../Reading';
import { wordOf } from './columns/ColumnSample';
import { distinctNames, type Layout } from './columns/Layout';
import { findPeriod } from './findPeriod';
import { type LongRows, shapesIn } from './longRows';
import type { Runs } from './Runs';
import { commonest } from './sheets/Sheet';

/** The rows of each specimen of a long table. */
export interface Parts {
  groups: number[][];
  /** Columns that tell apart the specimens that share an id. */
  keys: number[];
}

/** Headings of columns that divide one specimen. */
const PART_OF_SPECIMEN = /curve|outline|patch|^(?:lm|landmark|point)?(?:type|kind)$/;
const MOST_KEYS = 12;

/** Cuts each group before every row that `starts` another specimen. */
function cut(
  groups: number[][],
  starts: (row: number, above: number, at: number) => boolean,
): number[][] {
  const pieces: number[][] = [];
  for (const group of groups) {
    group.forEach((row, at) => {
      if (at === 0 || starts(row, group[at - 1], at)) pieces.push([]);
      pieces[pieces.length - 1].push(row);
    });
  }
  return pieces;
}

const inBlocks = (groups: number[][], size: number): number[][] =>
  cut(groups, (_, __, at) => at % size === 0);

/** Divides each group by the values of a column. A blank cell keeps the value above it. */
function divide(groups: number[][], values: Runs<string>): number[][] {
  return groups.flatMap((group) => {
    const pieces = new Map<string, number[]>();
    let value = '';
    for (const row of group) {
      value = values.at(row) || value;
      const piece = pieces.get(value);
      if (piece) piece.push(row);
      else pieces.set(value, [row]);
    }
    return [...pieces.values()];
  });
}

/** Whether a column has more than one value in some group. */
export function variesWithin(groups: number[][], values: Runs<string>): boolean {
  return groups.some((group) => {
    if (values.isSteady(group[0], group[group.length - 1])) return false;
    const first = values.at(group[0]);
    return group.some((row) => values.at(row) !== '' && values.at(row) !== first);
  });
}

/** Columns that could tell apart specimens under one id. */
function possibleKeys({ roles, names }: Layout, rows: LongRows): [number, Runs<string>][] {
  return [...rows.cells]
    .filter(
      ([at]) =>
        (roles[at] === 'classifier' || roles[at] === 'image') &&
        !PART_OF_SPECIMEN.test(wordOf(names[at])),
    )
    .filter(([, values]) => variesWithin(rows.groups, values))
    .slice(0, MOST_KEYS);
}

/** Cuts at empty lines, titles and repeated headers, and where an id comes again lower down. */
function atBreaks(group: number[], { starts }: LongRows): number[][] {
  return cut([group], (row, above) => row > above + 1 || starts.has(row));
}

/** How often the commonest label comes in a group: the number of specimens that it holds. */
function replicates(group: number[], labelOf: number[]): number {
  if (group.every((row, at) => at === 0 || labelOf[row] > labelOf[group[at - 1]])) return 1;
  const seen = new Map<number, number>();
  for (const row of group) seen.set(labelOf[row], (seen.get(labelOf[row]) ?? 0) + 1);
  return [...seen.values()].reduce((a, b) => Math.max(a, b));
}

/** The specimens in a group that holds each landmark several times. */
function partReplicates(group: number[], rows: LongRows, rank: number[]): number[][] {
  const { labelOf } = rows;
  const count = replicates(group, labelOf);
  if (count === 1) return [group];
  // Replicates that follow each other may have rows missing, so several ways of splitting are
  // tried.
  const inTurn = [
    atBreaks(group, rows),
    cut([group], (row, above) => rank[labelOf[row]] <= rank[labelOf[above]]),
  ].find(
    (pieces) =>
      pieces.every((piece) => replicates(piece, labelOf) === 1) &&
      (pieces.length === count ||
        pieces.every(({ length }) => length > 0.6 * rank.length && length > 2)),
  );
  if (inTurn) return inTurn;
  const pieces = Array.from({ length: count }, (): number[] => []);
  const seen = new Map<number, number>();
  for (const row of group) {
    const replicate = seen.get(labelOf[row]) ?? 0;
    seen.set(labelOf[row], replicate + 1);
    pieces[replicate].push(row);
  }
  return pieces;
}

/** Where a column names the landmarks, one that comes again under an id is another specimen's. */
export function partByLabels(layout: Layout, rows: LongRows, rank: number[]): Parts {
  const total = (groups: number[][]): number =>
    sum(groups.map((group) => replicates(group, rows.labelOf)));
  let { groups } = rows;
  const count = total(groups);
  if (count === groups.length) return { groups, keys: [] };
  const keys: number[] = [];
  for (const [at, values] of possibleKeys(layout, rows)) {
    const finer = divide(groups, values);
    // Skip a column that splits single specimens, which shows as far more groups than expected.
    if (finer.length === groups.length || total(finer) > 1.3 * count) continue;
    groups = finer;
    keys.push(at);
  }
  return { groups: groups.flatMap((group) => partReplicates(group, rows, rank)), keys };
}

/** Whether the pieces are specimens: nearly all alike in shape, or all closed outlines. */
function areSpecimens(pieces: number[][], rows: LongRows): boolean {
  const usual = commonest(pieces.map(({ length }) => length));
  const even = pieces.filter(({ length }) => length === usual);
  // Two pieces that mirror each other are the sides of one specimen.
  if (pieces.length === 2 && new Set(shapesIn(pieces, rows).map(handedness)).size > 1) return false;
  if (even.length >= Math.max(2, 0.6 * pieces.length)) {
    return (misfit(shapesIn(spreadOver(even, 40), rows))?.relative ?? 1) < ALIKE;
  }
  return pieces.length > 2 && shapesIn(spreadOver(pieces, 10), rows).every(isClosed);
}

/** Where only their order says which landmark is which, the shapes must show where specimens end. */
export function partByShapes(layout: Layout, rows: LongRows, reading: Reading): Parts {
  const parts: Parts = { groups: rows.groups, keys: [] };
  const reasons: string[] = [];
  const take = (cutUp: (group: number[]) => number[][]): boolean => {
    const pieces = parts.groups.map(cutUp);
    const usual = commonest(pieces.flat().map(({ length }) => length));
    // A stray empty line or a mistyped cell must not break up a group that is one specimen.
    const finer = parts.groups.flatMap((group, i) =>
      group.length < 1.5 * usual ? [group] : pieces[i],
    );
    const isBetter = finer.length > parts.groups.length && areSpecimens(finer, rows);
    if (isBetter) parts.groups = finer;
    return isBetter;
  };
  // Columns that keep their value for a whole specimen are tried together first, then alone.
  const keys = possibleKeys(layout, rows).filter(
    ([, values]) => 3 * divide(rows.groups, values).length <= rows.points.length,
  );
  for (const tried of keys.length > 1 ? [keys, ...keys.map((key) => [key])] : [keys]) {
    let finer = parts.groups;
    const needed = tried.filter(
      ([, values]) => finer.length < (finer = divide(finer, values)).length,
    );
    const cutUp = (group: number[]): number[][] =>
      needed.reduce((pieces, [, values]) => divide(pieces, values), [group]);
    if (needed.length > 0 && take(cutUp)) parts.keys.push(...needed.map(([at]) => at));
  }
  const names = distinctNames(layout.names);
  if (parts.keys.length > 0)
    reasons.push(`by ${listed(parts.keys.map((at) => quoted(names[at])))}`);
  const titles = [...rows.titles]
    .filter(([row]) => row < rows.points.length)
    .map(([, title]) => title);
  const areNames =
    titles.length > 1 &&
    rows.titles.has(0) &&
    !titles.some((title) => /curve|outline|patch|landmark/i.test(title));
  if (areNames) parts.groups = cut(parts.groups, (row) => rows.titles.has(row));
  if (take((group) => atBreaks(group, rows))) {
    reasons.push(rows.groups.length > 1 ? 'where an id comes again' : 'at its empty lines');
  }
  const period = findPeriod(parts.groups, rows);
  if (period) {
    parts.groups = inBlocks(parts.groups, period.size);
    reasons.push(`into blocks of ${period.size} rows`);
  }
  const specimens = counted(parts.groups.length, 'specimen');
  if (period?.isSure === false) {
    reading.ask(
      'rowsPerSpecimen',
      `every ${period.size} rows make the same shape again. They can be ${specimens}, or repeated parts of one. Choose ${period.size} rows per specimen, or all.`,
      [
        { label: specimens, options: { rowsPerSpecimen: period.size } },
        { label: 'Parts of one', options: { rowsPerSpecimen: 'all' } },
      ],
    );
  } else if (reasons.length > 0) {
    reading.warn(
      null,
      `the table was cut ${listed(reasons)}, which gives ${specimens} that agree in shape. If that is wrong, choose the rows per specimen. (--rows-per-specimen)`,
    );
  }
  return parts;
}

/** The specimens as their owner says: all the rows of an id, or blocks of so many. */
export function partAsChosen(
  { groups, lineOf }: LongRows,
  size: number | 'all',
  reading: Reading,
): Parts {
  if (size === 'all') return { groups, keys: [] };
  const uneven = groups.find(({ length }) => length % size !== 0);
  if (!uneven) return { groups: inBlocks(groups, size), keys: [] };
  throw reading.error(
    lineOf(uneven[0]),
    `the ${counted(uneven.length, 'row')} from here on cannot be cut into specimens of ${size}. (--rows-per-specimen)`,
  );
}
