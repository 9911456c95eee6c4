import { fileNameOf } from '../../common/fileNames';
import { folded } from '../../common/names';
import type { Specimen } from '../../study/schema';
import { hasImageExtension, withoutExtension } from '../fileNames';
import type { TextTable } from '../tables/readTextTable';

/** What a column of a table can be compared with. */
export const JOIN_TARGETS = ['id', 'image'] as const;
export type JoinTarget = (typeof JOIN_TARGETS)[number];

/** How one column of a table names the specimens. */
export interface RowMatch {
  column: number;
  by: JoinTarget;
  /** Whole names, names inside longer ones, or bare numbers, which can agree by chance. */
  kind: 'name' | 'part' | 'number';
  /** For each specimen, the rows that name it. */
  rows: number[][];
  matched: number;
}

/** Tables often name the camera's original, or the scan, of the file that was digitised. */
const ORIGINAL = /\.(?:nef|cr[23]|arw|dng|orf|raf|rw2|heic|gif|psd|czi|nrrd|vtk)$/i;
const IMAGE_HEADING = /image|photo|picture|file/i;
const MOST_WORDS = 16;

const unquoted = (text: string): string => text.replace(/^[\s'"‘’“”`]+|[\s'"‘’“”`]+$/g, '');

const withoutEnding = (text: string): string =>
  /^[\d.]*$/.test(text)
    ? text
    : withoutExtension(unquoted(text).normalize('NFKC')).replace(ORIGINAL, '');

/** Catalogue number "2019/3" is no path to a file called "3". */
function lastStep(text: string): string {
  const [path, stem] = [unquoted(text), fileNameOf(withoutEnding(text))];
  return /^\d+$/.test(stem) && path.endsWith(stem) && !path.includes('\\') ? path : stem;
}

/** As spreadsheets and R leave names: "007" as "7" or "7.0", and "A-1" as "A.1". */
export function loosestSpelling(text: string): string {
  const name = lastStep(text).replace(/^0*(\d+)(?:\.0+)?$/, '$1');
  return folded(name.replace(/(?<=.)[-.‐–](?=.)/g, ' '));
}

/** From strict to loose, so that "a1" and "A1" stay apart when the table has both. */
const SPELLINGS: ((text: string) => string)[] = [
  (text) => text.normalize(),
  (text) => folded(withoutEnding(text)),
  // Photographs in two folders may share a name.
  (text) => folded(withoutEnding(text).split(/[\\/]/).slice(-2).join('/')),
  loosestSpelling,
];

/** The runs of letters and of digits in a name. */
export function wordsOf(text: string): string[] {
  const words =
    withoutEnding(text)
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
  return words.slice(0, MOST_WORDS).map((word) => word.replace(/^0+(?=\d)/, ''));
}

/** Every stretch of neighbouring words in a name, the longest first. */
export function phrasesOf(text: string): string[] {
  const words = wordsOf(text);
  return words.flatMap((_, spare) =>
    Array.from({ length: spare + 1 }, (_, from) =>
      words.slice(from, words.length - spare + from).join(' '),
    ),
  );
}

/** Each specimen's id, or the file name of its image or mesh; '' where it has none. */
export function namesOf(specimens: readonly Specimen[], by: JoinTarget): string[] {
  return specimens.map(({ id, image, mesh }) =>
    by === 'id' ? id : fileNameOf(image ?? mesh ?? ''),
  );
}

/** How well a heading suits the key: 2 for one such as "ID", and 0 for that of row numbers. */
export function headingRank(heading: string): 0 | 1 | 2 {
  if (
    /^(?:Column \d+|X(?:\.?1)?|V1|\.\.\.1|Unnamed: 0|index|row\W?(?:names?|n\w*)?)$/i.test(heading)
  )
    return 0;
  const words = heading.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const key =
    /(?:^|[\W_])(?:ids?|ind|no|nr|code|tag|key)(?:$|[\W_\d])|specimen|individual|sample|voucher|catalog|label|name|image|photo|picture|file|^number$/i;
  return key.test(words) || /ID$|^ID/.test(heading) ? 2 : 1;
}

/** Whether a match compares the image names with a column whose heading says that it holds them. */
export function isImageColumn({ columns }: TextTable, { by, column }: RowMatch): boolean {
  return by === 'image' && IMAGE_HEADING.test(columns[column]);
}

function rowsBy(keys: string[], isFree: (row: number) => boolean): Map<string, number[]> {
  const index = new Map<string, number[]>();
  keys.forEach((key, row) => {
    if (key !== '' && isFree(row) && !index.get(key)?.push(row)) index.set(key, [row]);
  });
  return index;
}

/** Matches keys to names. Both arguments hold one list for each way of normalising a name. */
function matchSpellings(keys: string[][], names: string[][]): number[][] {
  const result: number[][] = names[0].map(() => []);
  const claimed = new Set<number>();
  SPELLINGS.forEach((_, level) => {
    const index = rowsBy(keys[level], (row) => !claimed.has(row));
    names[level].forEach((name, i) => {
      if (result[i].length === 0) result[i] = index.get(name) ?? result[i];
    });
    for (const rows of new Set(result)) for (const row of rows) claimed.add(row);
  });
  return result;
}

function ranked(table: TextTable, matches: RowMatch[]): RowMatch[] {
  const scored = matches.map((match) => {
    const hits = match.rows.filter(({ length }) => length > 0);
    const distinct = new Set(hits.map(([row]) => row)).size;
    const single = hits.filter(({ length }) => length === 1).length;
    const weight =
      1 + 0.1 * headingRank(table.columns[match.column]) + (isImageColumn(table, match) ? 0.01 : 0);
    return { match, score: (distinct + single) * weight };
  });
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ match }) => match);
}

const countMatched = (rows: number[][]): number => rows.filter(({ length }) => length > 0).length;

/** Every column that holds the whole name of any specimen, the likeliest key first. */
export function matchRows(table: TextTable, specimens: readonly Specimen[]): RowMatch[] {
  const spelt = (texts: string[]): string[][] => {
    const distinct = [...new Set(texts)];
    return SPELLINGS.map((spell) => {
      const spellings = new Map(distinct.map((text) => [text, spell(text)]));
      return texts.map((text) => spellings.get(text) ?? '');
    });
  };
  const names = {
    id: spelt(namesOf(specimens, 'id')),
    image: spelt(specimens.map(({ image, mesh }) => image ?? mesh ?? '')),
  };
  // A file's own name is its strictest spelling, wherever the study lies now.
  names.image.splice(0, 2, ...spelt(namesOf(specimens, 'image')).slice(0, 2));

  const matches = table.columns.flatMap((_, column) => {
    const cells = table.rows.map((row) => row[column]);
    const keys = spelt(cells);
    return JOIN_TARGETS.map((by): RowMatch => {
      const rows = matchSpellings(keys, names[by]);
      const matched = countMatched(rows);
      const bare = rows.filter(
        ([row], i) =>
          row !== undefined &&
          /^\d+$/.test(names[by][SPELLINGS.length - 1][i]) &&
          !(by === 'image' && hasImageExtension(unquoted(cells[row]))),
      );
      return { column, by, kind: 2 * bare.length > matched ? 'number' : 'name', rows, matched };
    });
  });
  return ranked(table, matches);
}

/** Whether a column's values are telling enough to be looked for inside longer names. */
function areDistinctive(keys: string[], heading: string): boolean {
  const filled = keys.filter((key) => key !== '');
  if (new Set(filled).size < 0.9 * filled.length) return false;
  const numbers = filled.filter((key) => /^[\d ]+$/.test(key));
  if (2 * numbers.length < filled.length) return filled.every(({ length }) => length > 1);
  // Consecutive numbers would match a camera's "IMG_0412" series by chance, so need scattered ones.
  const taken = new Set(numbers);
  const areScattered =
    2 * numbers.filter((key) => taken.has(`${Number(key) + 1}`)).length < numbers.length;
  const fits = IMAGE_HEADING.test(heading) || (headingRank(heading) === 2 && areScattered);
  return fits && numbers.every(({ length }) => length > 2);
}

/** Every column whose values stand inside the names of most specimens, as "MVZ12" in "MVZ12_top". */
export function matchInsideNames(table: TextTable, specimens: readonly Specimen[]): RowMatch[] {
  const indexes = table.columns.flatMap((heading, column) => {
    if (table.rows.some((row) => /^-?\d+[.,]\d+$/.test(row[column]))) return [];
    const keys = table.rows.map((row) => wordsOf(row[column]).join(' '));
    return areDistinctive(keys, heading) ? { column, index: rowsBy(keys, () => true) } : [];
  });
  if (indexes.length === 0) return [];
  const matches = JOIN_TARGETS.flatMap((by) => {
    const rows = indexes.map((): number[][] => []);
    for (const name of namesOf(specimens, by)) {
      const phrases = /^\d+$/.test(loosestSpelling(name)) ? [] : phrasesOf(name);
      indexes.forEach(({ index }, at) => {
        const found = phrases.filter((phrase) => index.has(phrase));
        // A name that holds two different keys belongs to neither.
        const isClear = found.every((phrase) => ` ${found[0]} `.includes(` ${phrase} `));
        rows[at].push((isClear && index.get(found[0])) || []);
      });
    }
    return indexes.map(({ column }, at): RowMatch => ({
      column,
      by,
      kind: 'part',
      rows: rows[at],
      matched: countMatched(rows[at]),
    }));
  });
  return ranked(
    table,
    matches.filter(({ matched }) => matched > 1 && matched >= 0.8 * specimens.length),
  );
}
