import { counted, listed } from '../common/words';
import type { Study } from '../study/schema';
import { stemOf } from './fileNames';
import { matchRows, type RowMatch } from './matchRows';
import { quoted, type Reading } from './Reading';
import type { TextTable } from './tables/readTextTable';
import { tidyColumns } from './tidyClassifiers';

export interface JoinOptions {
  /** The heading of the column that names the specimens. Found when not given. */
  key?: string;
  /** Join the first row to the first specimen, and so on. */
  byOrder?: boolean;
}

export interface Join {
  study: Study;
  /** `null` when joined by order. */
  key: string | null;
  /** The classifiers that the table gives. */
  columns: string[];
  matched: number;
}

/** tpsDig numbers its records from 0, and people and R number their rows from 1. */
function isOneAhead({ rows }: TextTable, { specimens }: Study, { column, by }: RowMatch): boolean {
  const [ids, keys] = [specimens.map(({ id }) => id), rows.map((row) => row[column])];
  const countsFrom = (first: number, texts: string[]): boolean =>
    texts
      .map(Number)
      .sort((a, b) => a - b)
      .every((number, i) => number === first + i);
  return by === 'id' && keys.length === ids.length && countsFrom(0, ids) && countsFrom(1, keys);
}

function chooseMatch(
  table: TextTable,
  study: Study,
  options: JoinOptions,
  reading: Reading,
): RowMatch {
  const { specimens } = study;
  if (options.byOrder) {
    if (table.rows.length === specimens.length) {
      return {
        column: -1,
        by: 'id',
        rows: specimens.map((_, i) => [i]),
        matched: specimens.length,
      };
    }
    const sizes = `${counted(table.rows.length, 'row')} for ${counted(specimens.length, 'specimen')}`;
    throw reading.error(null, `there are ${sizes}, so they cannot be joined in order.`);
  }
  const match = matchRows(table, specimens).find(
    ({ column }) => (options.key ?? table.columns[column]) === table.columns[column],
  );
  if (match && options.key === undefined && isOneAhead(table, study, match)) {
    throw reading.error(
      null,
      `the specimens are numbered from 0 and column ${quoted(table.columns[match.column])} from 1, so each would get its neighbour's row. Number the rows from 0, or join by order. (--join-by-order)`,
    );
  }
  if (match) return match;
  const ids = listed(specimens.slice(0, 3).map(({ id }) => quoted(id)));
  const where =
    options.key === undefined ? 'no column holds' : `column ${quoted(options.key)} holds none of`;
  throw reading.error(
    null,
    `${where} the ids or image names of the specimens, such as ${ids}. Add a column that does, or join by order. (--join-by-order)`,
  );
}

function reportGaps(table: TextTable, study: Study, match: RowMatch, reading: Reading): void {
  const lacking = study.specimens
    .filter((_, i) => match.rows[i].length === 0)
    .map(({ id, image }) => (match.by === 'image' && image ? stemOf(image) : id));
  if (lacking.length > 0) {
    reading.warn(null, `no row for ${counted(lacking.length, 'specimen')}: ${listed(lacking)}.`);
  }
  const used = new Set([...new Set(match.rows)].flat());
  const spare = table.rows
    .filter((_, i) => !used.has(i))
    .map((row) => row[match.column] || '(blank)');
  if (spare.length > 0) {
    reading.warn(null, `no specimen for ${counted(spare.length, 'row')}: ${listed(spare)}.`);
  }
}

/** Gives each specimen the values of the row that names it, and tells of all that did not match. */
export function joinClassifiers(
  study: Study,
  table: TextTable,
  reading: Reading,
  options: JoinOptions = {},
): Join {
  const match = chooseMatch(table, study, options, reading);
  const isRowNumbers = (at: number): boolean =>
    table.columns[at] === `Column ${at + 1}` && table.rows.every((row) => /^\d+$/.test(row[at]));
  // A key such as "species" is worth having as a classifier too.
  const isGroup = (at: number): boolean => /^(?:species|taxon|genus)$/i.test(table.columns[at]);
  const given = table.columns.flatMap((_, at) =>
    (at === match.column && !isGroup(at)) || isRowNumbers(at) ? [] : at,
  );
  if (given.length === 0) throw reading.error(null, 'the table has no column but that of the ids.');
  const columns = tidyColumns(
    new Map(given.map((at) => [table.columns[at], table.rows.map((row) => row[at])])),
    reading,
  );
  const disputed = new Set<string>();
  const replaced = new Set<string>();
  const specimens = study.specimens.map((specimen, i) => {
    if (match.rows[i].length === 0) return specimen;
    const classifiers = new Map(Object.entries(specimen.classifiers));
    const [first] = match.rows[i];
    for (const [name, values] of columns) {
      const value = values[first];
      if (match.rows[i].some((row) => values[row] !== value))
        disputed.add(table.rows[first][match.column]);
      else if (value !== '') {
        if ((classifiers.get(name) || value) !== value) replaced.add(name);
        classifiers.set(name, value);
      }
    }
    return { ...specimen, classifiers: Object.fromEntries(classifiers) };
  });
  reportGaps(table, study, match, reading);
  if (disputed.size > 0) {
    reading.warn(
      null,
      `several rows name ${listed([...disputed])}. Where they disagree, no value was taken.`,
    );
  }
  if (replaced.size > 0)
    reading.warn(null, `values of ${listed([...replaced].map(quoted))} were replaced.`);

  return {
    study: {
      ...study,
      specimens,
      classifiers: [...new Set([...study.classifiers, ...columns.keys()])],
    },
    key: table.columns[match.column] ?? null,
    columns: [...columns.keys()],
    matched: match.matched,
  };
}
