import { itemsNamed } from '../../../common/names';
import { counted, listed } from '../../../common/words';
import {
  headingRank,
  isImageColumn,
  type JoinTarget,
  matchInsideNames,
  matchRows,
  namesOf,
  type RowMatch,
} from '../../../formats/joining/matchRows';
import { quoted, type Reading } from '../../../formats/Reading';
import type { TextTable } from '../../../formats/tables/readTextTable';
import type { Study } from '../../../study/schema';
import { contradictionOf, isConfirmed, numberDoubt, SLIPS, witnessesOf } from './joinEvidence';

export interface JoinOptions {
  /** The heading of the column that names the specimens. Found when not given. */
  key?: string;
  /** What that column is compared with. Found when not given. */
  against?: JoinTarget;
  /** Join the first row to the first specimen, and so on. */
  byOrder?: boolean;
}

export interface ChosenJoin {
  /** Its column is -1 for a join by order. */
  match: RowMatch;
  /** Why the join must not be made until the user chooses it, with the remedies. */
  doubt: string | undefined;
}

/** Bounds the work of telling apart the rows that name one specimen. */
const MOST_CANDIDATE_ROWS = 5e6;

const TARGET_WORDS: Record<JoinTarget, string> = { id: 'ids', image: 'image names' };

/** The specimens, by their place, to which two matches give different rows. */
function disagreements(a: RowMatch, b: RowMatch): number[] {
  return a.rows.flatMap((own, i) => {
    const other = b.rows[i];
    const [few, many] = own.length < other.length ? [own, other] : [other, own];
    return few.length === 1 && !many.includes(few[0]) ? i : [];
  });
}

/** Weighs the ways in which one table could join one study. */
class JoinChooser {
  readonly #whole: RowMatch[];
  #inside: RowMatch[] | undefined;
  #witnesses: ReturnType<typeof witnessesOf> | undefined;

  constructor(
    private readonly table: TextTable,
    private readonly study: Study,
    private readonly reading: Reading,
  ) {
    this.#whole = matchRows(table, study.specimens);
  }

  get inside(): RowMatch[] {
    return (this.#inside ??= matchInsideNames(this.table, this.study.specimens));
  }

  get witnesses(): ReturnType<typeof witnessesOf> {
    return (this.#witnesses ??= witnessesOf(this.table, this.study));
  }

  label = ({ column }: Pick<RowMatch, 'column'>): string =>
    `column ${quoted(this.table.columns[column])}`;

  rank = ({ column }: RowMatch): number => headingRank(this.table.columns[column]);

  coversMost = ({ matched }: RowMatch): boolean =>
    2 * matched >= Math.min(this.study.specimens.length, this.table.rows.length);

  warn(text: string): void {
    this.reading.warn(null, `${text}. Check that the specimens have their own rows.`);
  }

  /** Why this match is doubtful, if it is: its numbering, or a conflict with other columns. */
  faultOf(match: RowMatch): string | undefined {
    const { table, study } = this;
    const numbering = numberDoubt(table, study.specimens, match);
    if (match.kind !== 'number') return numbering;
    if (numbering) return isConfirmed(table, match, this.witnesses) ? undefined : numbering;
    const contradiction = contradictionOf(table, study.specimens, match, this.witnesses);
    return contradiction?.isGrave ? contradiction.text : undefined;
  }

  conflict(a: RowMatch, b: RowMatch): string {
    const ids = disagreements(a, b).map((i) => this.study.specimens[i].id);
    const [first, second] = [a, b].map((each) =>
      each.column < 0 ? 'the order' : `${this.label(each)} with the ${TARGET_WORDS[each.by]}`,
    );
    return `${first} and ${second} give different rows to ${counted(ids.length, 'specimen')} (${listed(ids, 3)})`;
  }

  /** Another column that matches the specimens as well as `match` does, but to different rows. */
  rivalOf(match: RowMatch, others: RowMatch[]): RowMatch | undefined {
    return others.find((other) => {
      if (other === match || disagreements(match, other).length === 0) return false;
      if (match.kind !== 'number') {
        const isLesser = other.by === match.by && this.rank(other) < this.rank(match);
        return other.kind === 'name' && !isLesser && other.matched >= (1 - SLIPS) * match.matched;
      }
      // A name match outranks a number match, and a column headed "ID" outranks row numbers.
      if (other.kind !== 'number') return true;
      if (isImageColumn(this.table, match) || this.rank(other) < this.rank(match)) return false;
      const outranks = this.rank(other) === 2 && this.rank(match) < 2;
      return outranks ? this.coversMost(other) : !this.faultOf(other);
    });
  }

  byOrder(): ChosenJoin {
    const { specimens } = this.study;
    if (this.table.rows.length !== specimens.length) {
      const sizes = `${counted(this.table.rows.length, 'row')} for ${counted(specimens.length, 'specimen')}`;
      const headings = this.table.rows.length === specimens.length - 1;
      throw this.reading.error(
        null,
        `there are ${sizes}, so they cannot be joined in order.` +
          (headings
            ? ' If the first row holds no headings, say so. (--classifiers-headings no)'
            : ''),
      );
    }
    const rows = specimens.map((_, i) => [i]);
    const match: RowMatch = { column: -1, by: 'id', kind: 'number', rows, matched: rows.length };
    const named = this.#whole.find(({ kind }) => kind === 'name');
    if (named && disagreements(match, named).length > 0) this.warn(this.conflict(match, named));
    this.warnOfContradiction(match);
    return { match, doubt: undefined };
  }

  warnOfContradiction(match: RowMatch): void {
    const found = contradictionOf(this.table, this.study.specimens, match, this.witnesses);
    if (found) this.warn(found.text);
  }

  /**
   * The best match: by name if names cover most specimens, otherwise by the most reliable numbers.
   */
  likeliest(isAllowed: (match: RowMatch) => boolean): RowMatch | undefined {
    const whole = this.#whole.filter(isAllowed);
    const named = whole.find(({ kind }) => kind === 'name');
    const numbers = whole.filter(({ kind }) => kind === 'number');
    if (named?.rows.every(({ length }) => length === 1)) return named;
    const sound = numbers.find(
      (each) => 2 * each.matched >= numbers[0].matched && !this.faultOf(each),
    );
    const inside = this.inside.find(isAllowed);
    const best = named && this.coversMost(named) ? named : inside;
    if (!best) return sound ?? numbers.find(this.coversMost) ?? named ?? numbers[0];
    // Prefer numbers that agree with the names, since they also match mistyped or repeated names.
    const reachesMore =
      sound && sound.matched >= best.matched && disagreements(best, sound).length === 0;
    return reachesMore ? sound : best;
  }

  /**
   * Where several rows name a specimen, the match with the one row that another column agrees with,
   * as when ids start again on each photograph. Every one of those rows must find its specimen.
   */
  narrowed(match: RowMatch): RowMatch | undefined {
    const crowded = match.rows.reduce((sum, { length }) => sum + (length > 1 ? length : 0), 0);
    if (crowded === 0 || crowded > MOST_CANDIDATE_ROWS) return undefined;
    if (match.kind === 'number' && match.matched < match.rows.length) return undefined;
    const named = new Set([...new Set(match.rows)].flat());
    const seconds = [
      ...this.#whole
        .filter(({ by, column }) => by !== match.by && column !== match.column)
        .map(({ column, rows }) => {
          const sets = new Map([...new Set(rows)].map((own) => [own, new Set(own)]));
          return { column, agrees: (i: number, row: number) => sets.get(rows[i])?.has(row) };
        }),
      ...this.witnesses.map(({ column, known, cells }) => ({
        column,
        agrees: (i: number, row: number) => known[i] !== '' && known[i] === cells[row],
      })),
    ];
    for (const { column, agrees } of seconds) {
      const rows = match.rows.map((own, i) =>
        own.length > 1 ? own.filter((row) => agrees(i, row)) : own,
      );
      const isOneEach = rows.every(({ length }, i) => length === Math.min(1, match.rows[i].length));
      if (!isOneEach || new Set(rows.flat()).size < Math.max(named.size, match.matched)) continue;
      this.warn(`${this.label(match)} repeats, so ${this.label({ column })} was used with it`);
      return { ...match, rows };
    }
    return undefined;
  }

  noMatch(column: number | undefined, against: JoinTarget | undefined): Error {
    const { specimens } = this.study;
    const names = namesOf(specimens.slice(0, 3), against ?? 'id').filter(Boolean);
    const what = against ? TARGET_WORDS[against] : 'ids or image names';
    const where =
      column === undefined
        ? 'no column holds'
        : `column ${quoted(this.table.columns[column])} holds none of`;
    const examples = names.length > 0 ? `, such as ${listed(names.map(quoted))}` : '';
    const byOrder = [0, 1].includes(specimens.length - this.table.rows.length);
    return this.reading.error(
      null,
      `${where} the ${what} of the specimens${examples}. Add a column that does` +
        (byOrder ? ', or join by order. (--join-by-order)' : '.'),
    );
  }

  byColumn(column: number | undefined, against: JoinTarget | undefined): ChosenJoin {
    const match = this.likeliest(
      (each) => (column ?? each.column) === each.column && (against ?? each.by) === each.by,
    );
    if (!match) throw this.noMatch(column, against);
    const narrowed = this.narrowed(match);
    if (narrowed) return { match: narrowed, doubt: undefined };
    const others = match.kind === 'number' ? [...this.#whole, ...this.inside] : this.#whole;
    const rival = this.rivalOf(match, others);
    const fault = this.faultOf(match);
    const areSlips =
      rival &&
      match.kind !== 'number' &&
      disagreements(match, rival).length <= SLIPS * match.matched;
    const sharesColumn = rival?.column === match.column;
    const isChosen = column !== undefined && (against !== undefined || !sharesColumn);
    const cause = fault ?? (rival && this.conflict(match, rival));
    if (cause && !isChosen && (fault || !areSlips))
      return { match, doubt: `${cause}. ${this.remedies(match, fault ? undefined : rival)}` };

    if (cause) this.warn(cause);
    else if (match.kind === 'part') this.warn(this.partNote(match));
    else if (match.kind === 'number' && this.rank(match) < 2 && !isChosen)
      this.warn(`only the numbers in ${this.label(match)} tie the rows to the specimens`);
    if (match.kind === 'number') this.warnOfContradiction(match);
    return { match, doubt: undefined };
  }

  partNote(match: RowMatch): string {
    const i = match.rows.findIndex(({ length }) => length > 0);
    const key = this.table.rows[match.rows[i][0]][match.column];
    const [name] = namesOf([this.study.specimens[i]], match.by);
    return `the values of ${this.label(match)} were found inside the ${TARGET_WORDS[match.by]}, as ${quoted(key)} in ${quoted(name)}`;
  }

  remedies(match: RowMatch, rival: RowMatch | undefined): string {
    const heading = this.table.columns[match.column];
    const byColumn = `--join-by ${/^[\w.-]+$/.test(heading) ? heading : match.column + 1}`;
    if (rival?.column === match.column)
      return `Choose which of the two it holds. (${byColumn} with --join-to id or image)`;
    if (rival) return 'Choose the column to join by. (--join-by COLUMN)';
    const hasImages = this.study.specimens.some(({ image, mesh }) => image ?? mesh);
    const add = hasImages ? 'Add a column of image names' : 'Correct the numbers';
    return this.table.rows.length === this.study.specimens.length
      ? `${add}, join by order, or join by these numbers if they are right. (--join-by-order or ${byColumn})`
      : `${add}, or join by these numbers if they are right. (${byColumn})`;
  }
}

/** A column by its heading or, failing that, by its number from 1. */
function columnCalled({ columns }: TextTable, key: string, reading: Reading): number {
  const [named] = itemsNamed([...columns.keys()], key, (i) => columns[i]);
  const column = named ?? Number(key) - 1;
  if (columns[column] !== undefined) return column;
  throw reading.error(
    null,
    `there is no column ${quoted(key)}. It has ${listed(columns.map(quoted), 12)}.`,
  );
}

/**
 * Decides which rows go to which specimens. A join that the user chose is made, with a warning of
 * whatever speaks against it. Any other needs evidence.
 */
export function chooseJoin(
  table: TextTable,
  study: Study,
  { key, against, byOrder }: JoinOptions,
  reading: Reading,
): ChosenJoin {
  const chooser = new JoinChooser(table, study, reading);
  if (byOrder) return chooser.byOrder();
  return chooser.byColumn(key === undefined ? key : columnCalled(table, key, reading), against);
}
