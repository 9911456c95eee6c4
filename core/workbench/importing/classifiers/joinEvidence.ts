import { folded, itemsNamed } from '../../../common/names';
import { counted, listed } from '../../../common/words';
import { areSerial, withoutExtension } from '../../../formats/fileNames';
import {
  headingRank,
  loosestSpelling,
  namesOf,
  phrasesOf,
  type RowMatch,
  wordsOf,
} from '../../../formats/joining/matchRows';
import { quoted } from '../../../formats/Reading';
import type { TextTable } from '../../../formats/tables/readTextTable';
import { classifierValue } from '../../../study/classifiers';
import type { Specimen, Study } from '../../../study/schema';

/** Up to this share of disagreements is put down to slips of typing. */
export const SLIPS = 0.1;
const MOST_LEVELS = 200;

/** The numbers on one side of a join. */
class Numbering {
  readonly distinct: Set<number>;
  readonly lowest: number;
  readonly highest: number;

  constructor(readonly numbers: number[]) {
    this.distinct = new Set(numbers);
    this.lowest = numbers.reduce((a, b) => Math.min(a, b), Infinity);
    this.highest = numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  }

  get repeats(): boolean {
    return this.distinct.size < this.numbers.length;
  }

  /** Whether most numbers in the range occur, so that an off-by-one match would go unnoticed. */
  get isDense(): boolean {
    return 2 * this.distinct.size > this.highest - this.lowest;
  }

  /** Whether the numbers look like an automatic count of records or rows. */
  get isCount(): boolean {
    return this.lowest <= 10 && 2 * this.distinct.size >= this.highest;
  }

  notIn(other: Numbering): number[] {
    return [...this.distinct].filter((number) => !other.distinct.has(number));
  }
}

const bareNumbers = (texts: string[]): Numbering =>
  new Numbering(
    texts
      .map(loosestSpelling)
      .filter((text) => /^\d+$/.test(text))
      .map(Number),
  );

const neighbours = (zero: string, one: string): string =>
  `${zero} numbered from 0 and ${one} from 1, so each specimen may get its neighbour's row`;

/** Replicates share an id and a photograph. Appended files share only the id. */
function areReplicates(specimens: readonly Specimen[]): boolean {
  const images = namesOf(specimens, 'image');
  const imageOf = new Map(specimens.map(({ id }, i) => [id, images[i]]));
  return specimens.every(({ id }, i) => images[i] !== '' && imageOf.get(id) === images[i]);
}

/** "fish0" to "fish7" against "fish1" to "fish8". */
function serialNameDoubt(names: string[], keys: string[], column: string): string | undefined {
  if (!areSerial([...names, ...keys])) return undefined;
  const [own, theirs] = [names, keys].map(
    (texts) => new Numbering(texts.map((text) => Number(/\d+/.exec(text)?.[0]))),
  );
  const isShifted =
    own.isCount && own.lowest === 0 && theirs.lowest === 1 && theirs.highest > own.highest;
  return isShifted ? neighbours('the specimens are', column) : undefined;
}

/** Why the numbers of a match may agree by chance, if they may. */
export function numberDoubt(
  table: TextTable,
  specimens: readonly Specimen[],
  match: RowMatch,
): string | undefined {
  const heading = table.columns[match.column];
  const [column, rank] = [`column ${quoted(heading)}`, headingRank(heading)];
  const names = namesOf(specimens, match.by);
  const cells = table.rows.map((row) => row[match.column]).filter((cell) => cell !== '');
  if (match.kind !== 'number') return serialNameDoubt(names, cells, column);

  const [own, keys] = [bareNumbers(names), bareNumbers(cells)];
  const [rowless, spare] = [own.notIn(keys), keys.notIn(own)];
  if (own.isCount && own.repeats && (match.by === 'image' || !areReplicates(specimens))) {
    const what = match.by === 'id' ? 'ids' : 'image names';
    return `the ${what} are bare numbers that repeat, as in appended files, so different specimens may get one row`;
  }
  if (keys.repeats && (own.isCount || rank < 2))
    return `the numbers in ${column} repeat, so they may not be those of the specimens`;
  if (rowless.length + spare.length === 0) return undefined;
  if (own.lowest === 0 && keys.lowest === 1) return neighbours('the specimens are', column);
  if (own.lowest === 1 && keys.lowest === 0) return neighbours(`${column} is`, 'the specimens');

  // Numbers in image names, and scattered catalogue numbers, are real labels and not a count.
  const areLabels = match.by === 'image' ? rank === 2 : !own.isDense && !own.isCount;
  const share = match.matched / specimens.length;
  const isSound =
    own.isCount || keys.isCount
      ? areLabels && rank > 0 && share >= 1 - SLIPS
      : rank === 2 || 2 * match.matched >= Math.min(specimens.length, table.rows.length);
  if (isSound) return undefined;
  const gaps = [
    rowless.length > 0 && `no row has ${listed(rowless, 3)}`,
    spare.length > 0 && `no specimen has ${listed(spare, 3)}`,
  ];
  return `the specimens and ${column} are not numbered alike (${gaps.filter(Boolean).join('; ')}), so the numbers may only count records and rows, and a specimen may get its neighbour's row`;
}

/** A column of the table whose values the study knows already, for most specimens. */
interface Witness {
  column: number;
  source: string;
  /** One for each specimen, and one for each row, spelt alike; '' where there is none. */
  known: string[];
  cells: string[];
}

/** The columns that the study has as classifiers, or whose values stand in its image names. */
export function witnessesOf(table: TextTable, { specimens, classifiers }: Study): Witness[] {
  const phrases = namesOf(specimens, 'image').map(phrasesOf);
  return table.columns.flatMap((heading, column): Witness | never[] => {
    const values = table.rows.map((row) => row[column]);
    const [own] = itemsNamed(classifiers, heading, (name) => name);
    if (own === undefined && !values.some((value) => /\p{L}/u.test(value))) return [];
    const spell = (text: string): string => {
      if (own === undefined) return wordsOf(text).join(' ');
      const number = text === '' ? NaN : Number(text.replace(',', '.'));
      return Number.isNaN(number) ? folded(withoutExtension(text)) : number.toPrecision(3);
    };
    const cells = values.map((value) => (value === 'NA' ? '' : spell(value)));
    const levels = new Set(cells.filter((cell) => /\p{L}/u.test(cell)));
    if (own === undefined && levels.size > MOST_LEVELS) return [];
    const known = specimens.map((specimen, i) => {
      if (own !== undefined) return spell(classifierValue(specimen, own));
      const found = new Set(phrases[i].filter((phrase) => levels.has(phrase)));
      return found.size === 1 ? [...found][0] : '';
    });
    // Other codes for the same thing, such as "f" for "female", prove nothing either way.
    const inTable = new Set(cells);
    const shared = known.filter((value) => value !== '' && inTable.has(value));
    if (2 * shared.length < specimens.length || new Set(shared).size < 2) return [];
    return { column, known, cells, source: own === undefined ? 'image name' : quoted(own) };
  });
}

/** The specimens, by their place, whose row says something else than the witness. */
function dissenters({ known, cells }: Witness, rows: readonly (number | undefined)[]): number[] {
  return rows.flatMap((row, i) =>
    row !== undefined && known[i] !== '' && cells[row] !== '' && known[i] !== cells[row] ? i : [],
  );
}

export interface Contradiction {
  text: string;
  /** Whether there are too many to be slips. */
  isGrave: boolean;
}

/** What the rows of a match say against what the study knows already. */
export function contradictionOf(
  table: TextTable,
  specimens: readonly Specimen[],
  match: RowMatch,
  witnesses: Witness[],
): Contradiction | undefined {
  const rows = match.rows.map((own) => (own.length === 1 ? own[0] : undefined));
  const [worst] = witnesses
    .map((witness) => ({ witness, against: dissenters(witness, rows) }))
    .sort((a, b) => b.against.length - a.against.length);
  if (!worst?.against.length) return undefined;
  const { witness, against } = worst;
  const [first] = against;
  const value = table.rows[match.rows[first][0]][witness.column];
  return {
    text:
      `column ${quoted(table.columns[witness.column])} contradicts the ${witness.source} of ` +
      `${counted(against.length, 'specimen')}: ${specimens[first].id} would get ${quoted(value)}`,
    isGrave: against.length > SLIPS * match.matched,
  };
}

/** Whether another column confirms every matched row, and would not if rows were off by one. */
export function isConfirmed(table: TextTable, match: RowMatch, witnesses: Witness[]): boolean {
  if (match.rows.some(({ length }) => length > 1)) return false;
  const numbers = table.rows.map((row) => Number(loosestSpelling(row[match.column])));
  const rowOf = new Map(numbers.map((number, row) => [number, row]));
  const against = (witness: Witness, shift: number): number =>
    dissenters(
      witness,
      match.rows.map(([row]) =>
        shift === 0 || row === undefined ? row : rowOf.get(numbers[row] + shift),
      ),
    ).length;
  return (
    2 * match.matched > match.rows.length &&
    witnesses.every((witness) => against(witness, 0) === 0) &&
    witnesses.some((witness) => against(witness, 1) > 0 && against(witness, -1) > 0)
  );
}
