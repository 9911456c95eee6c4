import { composed } from '../../common/names';
import { counted, listed } from '../../common/words';
import type { Study } from '../../study/schema';
import { stemOf } from '../fileNames';
import { quoted, type Reading } from '../Reading';
import type { TextTable } from '../tables/readTextTable';
import type { RowMatch } from './matchRows';
import { tidyColumns } from './tidyClassifiers';

export interface Join {
  study: Study;
  /** The classifiers that the table gives. */
  columns: string[];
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
  // Warn when specimens share a row: they may be replicates, or two cameras' "IMG_0001".
  const takers = new Map<number, number>();
  for (const [row] of match.rows)
    if (row !== undefined) takers.set(row, (takers.get(row) ?? 0) + 1);
  const shared = [...takers].flatMap(([row, count]) =>
    count > 1 ? table.rows[row][match.column] : [],
  );
  if (shared.length > 0)
    reading.warn(null, `several specimens got the same row, for ${listed(shared)}.`);
}

/** Gives each specimen the values of the row that names it, and tells of all that did not match. */
export function joinClassifiers(
  study: Study,
  table: TextTable,
  match: RowMatch,
  reading: Reading,
): Join {
  const isRowNumbers = (at: number): boolean =>
    at === 0 &&
    table.columns[at] === 'Column 1' &&
    table.rows.every((row) => /^\d+$/.test(row[at])) &&
    new Set(table.rows.map((row) => row[at])).size === table.rows.length;
  // A key such as "species" is worth having as a classifier too.
  const isGroup = (at: number): boolean => /^(?:species|taxon|genus)$/i.test(table.columns[at]);
  const given = table.columns.flatMap((_, at) =>
    (at === match.column && !isGroup(at)) || isRowNumbers(at) ? [] : at,
  );
  if (given.length === 0) throw reading.error(null, 'the table has no column but that of the ids.');
  const nameOf = (at: number): string =>
    study.classifiers.find((name) => composed(name) === table.columns[at]) ?? table.columns[at];
  const columns = tidyColumns(
    new Map(given.map((at) => [nameOf(at), table.rows.map((row) => row[at])])),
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
    columns: [...columns.keys()],
  };
}
