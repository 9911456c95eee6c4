import { hasImageExtension } from '../../fileNames';
import type { ColumnRole } from '../../ReadOptions';
import type { ColumnSample } from './ColumnSample';

/** What may follow "specimen" or "landmark" in a heading. */
const SUFFIX = '(?:id|name|no|nr|num|number|code|label)?';

/** Headings of an id column, the surest first. */
const ID_WORDS = [
  new RegExp(`^(?:id|specimens?${SUFFIX}|spec(?:id|no)|identifier|idstring)$`),
  new RegExp(`^(?:individual|indiv|ind|sample|catalog|catalogue|voucher|subject|object)${SUFFIX}$`),
  new RegExp(`^(?:name|label|(?:file|image|photo|picture|img)${SUFFIX})$`),
];

const LANDMARK_WORD = new RegExp(
  `^(?:landmarks?|lmk?|lms|ldk|points?|pt|coord|node|marker|bodypart)(?:${SUFFIX}|index)$`,
);

/** Whether the heading says that a column numbers or names the landmarks. */
export function namesLandmarks({ word }: Pick<ColumnSample, 'word'>): boolean {
  return LANDMARK_WORD.test(word);
}

/** Whether the heading speaks of specimens. "Id", "name" and "label" could be those of points. */
export function namesSpecimens({ word }: Pick<ColumnSample, 'word'>): boolean {
  return ID_WORDS.some((pattern) => pattern.test(word)) && !/^(?:id|name|label)$/.test(word);
}

/** No heading, or one that R, pandas or a spreadsheet hands out. */
export function hasDefaultHeading({ word }: Pick<ColumnSample, 'word'>): boolean {
  return /^(?:(?:v|x|var|col|column|dim|unnamed)?\d+|x|)$/.test(word);
}

/** The columns whose headings speak of ids, the surest first. */
export function idColumns(columns: ColumnSample[]): ColumnSample[] {
  return ID_WORDS.flatMap((pattern) => columns.filter(({ word }) => pattern.test(word)));
}

/** The role of a column that holds neither coordinates nor ids. It may be empty at first. */
export function plainRole(column: ColumnSample): ColumnRole {
  const { word, values, isEmpty } = column;
  const holdsOnly = (fits: (value: string) => boolean): boolean =>
    values.every((value) => value === '' || fits(value));
  if (hasDefaultHeading(column) && (isEmpty || column.isCounter)) return 'ignore';
  if (word === 'scale' && (isEmpty || column.isNumeric)) return 'scale';
  if (/^units?$/.test(word) && holdsOnly((value) => /^(?:[cmuµμn]?m|in|px)$/.test(value)))
    return 'unit';
  return /^(?:image|photo|picture|img|file)/.test(word) && holdsOnly(hasImageExtension)
    ? 'image'
    : 'classifier';
}
