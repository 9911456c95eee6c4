import { isNumber, isValue } from '../../text/NumberReader';
import type { Header } from './findHeader';

/** ImageJ adds the name of the selection to that of the image. */
export function withoutSelection(label: string): string {
  return label.includes(':') ? label.replace(/(\.(?:jpe?g|png|tiff?|bmp)):.*$/i, '$1') : label;
}

/** A heading in lower case, without blanks or punctuation. */
export function wordOf(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** What the first rows say about one column. */
export class ColumnSample {
  readonly name: string;

  readonly word: string;
  readonly values: string[];

  constructor(
    { names, sample }: Header,
    readonly index: number,
  ) {
    this.name = names[index];
    this.word = wordOf(this.name);
    this.values = sample.map(({ cells }) => withoutSelection(cells[index] ?? ''));
  }

  get isEmpty(): boolean {
    return this.values.every((value) => value === '');
  }

  /** Mostly is enough: a mistyped number must be refused, not turn its column into text. */
  get isNumeric(): boolean {
    const numbers = this.values.filter(isNumber);
    const words = this.values.filter((value) => !isValue(value)).length;
    // The first column may hold catalogue numbers, of which only some contain letters.
    const mayBeIds = this.index === 0 && numbers.every((value) => /^\d+$/.test(value));
    return !this.isEmpty && numbers.length >= (mayBeIds ? 4 : 1) * words;
  }

  get isWhole(): boolean {
    return this.values.every((value) => /^\d+$/.test(value));
  }

  get isDistinct(): boolean {
    return new Set(this.values).size === this.values.length;
  }

  /** Counts up from 0 or 1, perhaps starting again. */
  get isCounter(): boolean {
    const numbers = this.values.map(Number);
    const counts = numbers.every(
      (n, i) => n === numbers[i - 1] + 1 || (n === numbers[0] && n <= 1),
    );
    return this.isWhole && counts && (numbers.length < 2 || numbers[1] !== numbers[0]);
  }

  /** Whether values repeat over consecutive rows, like an id. Blank cells continue the run. */
  get comesInRuns(): boolean {
    const changes = this.values.filter(
      (value, i) => value !== '' && value !== this.values[i - 1],
    ).length;
    return !this.isEmpty && changes <= this.values.length / 2;
  }

  get isConstant(): boolean {
    return new Set(this.values).size === 1;
  }
}
