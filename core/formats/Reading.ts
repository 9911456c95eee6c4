import { InputError } from '../common/InputError';
import { counted } from '../common/words';
import type { Point } from '../study/schema';
import { LIMITS } from './limits';
import { type ColumnRole, FLAGS, type ReadFormat, type ReadOptions } from './ReadOptions';
import { NumberReader } from './text/NumberReader';

/** Something that a file leaves open and only its owner can settle. */
export interface Question {
  option: keyof ReadOptions;
  message: string;
  /** The answers, where they depend on the file. The preview shows the first. */
  answers?: { label: string; options: ReadOptions }[];
}

export interface Column {
  name: string;
  role: ColumnRole;
  example: string;
}

/** How a file was taken, for the import preview. */
export interface Interpretation extends Omit<ReadOptions, 'columns' | 'missingCode'> {
  /** The kind of file, in words. */
  description?: string;
  format?: ReadFormat;
  sheets?: string[];
  columns?: Column[];
  /** The codes in force: the format's own, or customary ones that occur. */
  missingCodes?: number[];
  /** What the file seems to hold, when that is not landmarks. */
  holds?: 'classifiers' | 'sliders' | 'links' | 'pairs';
  /** Whether it was refused only because its numbers do not look like landmarks. */
  isDoubted?: boolean;
}

/** A value as messages quote it. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

/** The state of reading one file: its options, warnings and questions, kept even if it fails. */
export class Reading {
  readonly warnings: string[] = [];
  readonly questions: Question[] = [];
  readonly understood: Interpretation = {};
  numbers: NumberReader;
  /** The line that the last error named. */
  faultLine: number | null = null;
  #points = 0;

  constructor(
    readonly fileName: string,
    readonly options: ReadOptions = {},
  ) {
    this.numbers = new NumberReader(options.decimal);
  }

  /** Forgets all that was noticed, to read again with the decimal mark known. */
  restart(decimal: ReadOptions['decimal']): void {
    this.numbers = new NumberReader(decimal);
    delete this.understood.rows;
    this.warnings.length = this.questions.length = this.#points = 0;
  }

  #place(line: number | null): string {
    const { sheet, rows } = this.understood;
    if (line === null) return this.fileName;
    // Such a table is read turned on its side.
    if (rows === 'coordinates') return `${this.fileName}, column ${line}`;
    return `${this.fileName}, ${sheet === undefined ? 'line' : `sheet ${quoted(sheet)}, row`} ${line}`;
  }

  error(line: number | null, message: string): InputError {
    this.faultLine = this.understood.rows === 'coordinates' ? null : line;
    return new InputError(`${this.#place(line)}: ${message}`);
  }

  warn(line: number | null, message: string): void {
    const most = 20;
    const warning = `${this.#place(line)}: ${message}`;
    if (this.warnings.includes(warning)) return;
    if (this.warnings.length < most) this.warnings.push(warning);
    else this.warnings[most] = `${this.fileName}: further warnings are not listed.`;
  }

  /** The reader goes on with its best guess, so that a preview has something to draw. */
  ask(option: keyof ReadOptions, message: string, answers?: Question['answers']): void {
    const text = `${this.fileName}: ${message} (${FLAGS[option]})`;
    this.questions.push({ option, message: text, ...(answers && { answers }) });
  }

  /** NaN where the text says that the value is absent. */
  number(text: string, line: number, role = 'a coordinate'): number {
    const value = this.numbers.read(text, line);
    if (value !== undefined) return value;
    throw this.error(line, `${quoted(text)} is not a number. Correct it: ${role} belongs here.`);
  }

  /** A declared count, checked before anything is allocated for it. */
  count(text: string, line: number, of: 'specimens' | 'points'): number {
    if (!/^\+?\d+(?:[.,]0*)?$/.test(text)) {
      throw this.error(line, `expected the number of ${of} but found ${quoted(text)}.`);
    }
    const count = parseInt(text, 10);
    this.checkCount(count, line, of);
    return count;
  }

  checkCount(count: number, line: number | null, of: 'specimens' | 'points'): void {
    const limit = of === 'specimens' ? LIMITS.specimens : LIMITS.pointsPerSpecimen;
    if (count <= limit) return;
    const most = counted(limit, of, of === 'points' ? 'points in a specimen' : of);
    throw this.error(line, `${counted(count, of, of)} is more than the limit of ${most}.`);
  }

  /** Counts points against the limit for a whole file. */
  reserve(points: number, line: number | null): void {
    this.#points += points;
    if (this.#points <= LIMITS.points) return;
    const most = counted(LIMITS.points, 'point');
    throw this.error(line, `the file holds more than the limit of ${most}. Split it.`);
  }

  /** The point whose coordinates start at `fields[from]`; missing when any of them is absent. */
  point(fields: string[], from: number, dimensions: number, line: number): Point | 'missing' {
    this.reserve(1, line);
    const x = this.number(fields[from], line);
    const y = this.number(fields[from + 1], line);
    if (dimensions === 2) return Number.isNaN(x + y) ? 'missing' : [x, y];
    const z = this.number(fields[from + 2], line);
    return Number.isNaN(x + y + z) ? 'missing' : [x, y, z];
  }
}
