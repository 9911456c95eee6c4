import type { Specimen } from '../study/schema';
import { stemOf, withoutExtension } from './fileNames';
import type { TextTable } from './tables/readTextTable';

/** How well one column of a table names the specimens. */
export interface RowMatch {
  column: number;
  /** What it is compared with. */
  by: 'id' | 'image';
  /** For each specimen, the rows that name it. */
  rows: number[][];
  matched: number;
}

/** Without blanks and underscores, but for those that tell "1_12" from "11_2". */
const closedUp = (text: string): string =>
  text.replace(/[\s_]+/g, '_').replace(/(?<!\d)_|_(?!\d)/g, '');

/** From strict to loose, so that "a1" and "A1" stay apart when the table has both. */
const SPELLINGS: ((text: string) => string)[] = [
  (text) => text,
  (text) => closedUp(withoutExtension(text.trim()).normalize('NFKC').toLowerCase()),
  // A spreadsheet strips the zeros from "007".
  (text) => closedUp(stemOf(text.trim()).toLowerCase()).replace(/^0+(?=\d+$)/, ''),
];

function matchColumn(keys: string[], names: string[]): number[][] {
  const result: number[][] = names.map(() => []);
  const claimed = new Set<number>();
  for (const spell of SPELLINGS) {
    const index = new Map<string, number[]>();
    keys.forEach((key, row) => {
      if (key === '' || claimed.has(row)) return;
      const spelt = spell(key);
      if (!index.get(spelt)?.push(row)) index.set(spelt, [row]);
    });
    names.forEach((name, i) => {
      if (result[i].length === 0 && name !== '') result[i] = index.get(spell(name)) ?? [];
    });
    for (const rows of new Set(result)) for (const row of rows) claimed.add(row);
  }
  return result;
}

/** Every column that names any specimen, the likeliest key first. */
export function matchRows(table: TextTable, specimens: readonly Specimen[]): RowMatch[] {
  const names = {
    id: specimens.map(({ id }) => id),
    image: specimens.map(({ image, mesh }) => stemOf(image ?? mesh ?? '')),
  };
  const scored = table.columns.flatMap((heading, column) =>
    (['id', 'image'] as const).map((by) => {
      const keys = table.rows.map((row) => row[column]);
      const rows = matchColumn(keys, names[by]);
      const hits = rows.flatMap((own, i) => (own.length > 0 ? i : []));
      const distinct = new Set(hits.map((i) => rows[i][0])).size;
      const single = hits.filter((i) => rows[i].length === 1).length;
      // Serial numbers match any column of serial numbers, so names count for more.
      const isSerial = hits.every((i) => /^\d{1,4}$/.test(names[by][i]));
      const weight =
        (isSerial ? 0.25 : 1) * (/id$|^id|specimen|name|image|file/i.test(heading) ? 1.2 : 1);
      return {
        match: { column, by, rows, matched: hits.length },
        score: (distinct + single) * weight,
      };
    }),
  );
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ match }) => match);
}
