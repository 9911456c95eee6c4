const ABSENT = /^(?:|n\/?a|#n\/a|<na>|[-+]?nan|null|none|missing|[?.\-–—*])$/i;
const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** "1,234" and "1.234": a decimal, or a whole number with its thousands marked. */
const TWO_FACED = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[-+]?[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?$/;

/** Larger values overflow when squared and summed, and are never measurements. */
const LARGEST = 1e100;

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

type Mark = '.' | ',';

/** The one reader of numbers: `290.`, `-.450`, `4.03E-002`, `10,5`, `1 234,5`, `−3`, `NA`. */
export class NumberReader {
  /** The decimal mark, where it was given. */
  readonly mark: Mark | undefined;
  readonly #surelyDecimal = { '.': false, ',': false };
  readonly #twoFaced: Partial<Record<Mark, { text: string; line: number }>> = {};
  #largestWhole = -1;
  /** The decimal mark, once a number such as 1,234.5 has shown both marks. */
  proven: 'point' | 'comma' | undefined;

  constructor(decimal?: 'point' | 'comma') {
    this.mark = decimal && (decimal === 'point' ? '.' : ',');
  }

  /** The value; NaN for a word that means absent; `undefined` for anything else. */
  read(text: string, line = 0): number | undefined {
    const value = this.#readShort(text, line) ?? this.#readAny(text.trim(), line);
    return value !== undefined && Math.abs(value) > LARGEST ? undefined : value;
  }

  /**
   * A number read so far whose point or comma may be a thousands separator. One clue is that the
   * whole numbers reach `leastWhole` but never 1000.
   */
  doubt(leastWhole = 100): { text: string; line: number } | undefined {
    const { '.': point, ',': comma } = this.#twoFaced;
    const sure = this.#surelyDecimal;
    if (this.proven) return this.proven === 'point' ? comma : point;
    const wholesStopAtThousand = this.#largestWhole >= leastWhole && this.#largestWhole < 1000;
    if (comma && !sure[','] && (sure['.'] || point || wholesStopAtThousand)) return comma;
    return point && !sure['.'] && sure[','] ? point : undefined;
  }

  /** Up to 15 digits and one mark, where a single division rounds correctly. Most numbers. */
  #readShort(text: string, line: number): number | undefined {
    const { length } = text;
    const start = text.charCodeAt(0) === 45 ? 1 : 0;
    if (length - start > 15) return undefined;
    let digits = 0;
    let markAt = -1;
    for (let i = start; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
      else if ((code === 46 || code === 44) && markAt < 0) markAt = i;
      else return undefined;
    }
    if (length - start === (markAt < 0 ? 0 : 1)) return undefined;
    if (markAt < 0) {
      if (digits > this.#largestWhole) this.#largestWhole = digits;
      return start ? -digits : digits;
    }
    const mark = text.charCodeAt(markAt) === 46 ? '.' : ',';
    let decimals = length - markAt - 1;
    if (decimals !== 3 || !TWO_FACED.test(text)) this.#surelyDecimal[mark] = true;
    else if (this.mark === undefined) this.#twoFaced[mark] ??= { text, line };
    else if (this.mark !== mark) decimals = 0;
    return (start ? -digits : digits) / POWERS_OF_TEN[decimals];
  }

  #readAny(text: string, line: number): number | undefined {
    if (PLAIN.test(text) && text.length > 10) {
      this.#surelyDecimal['.'] ||= text.includes('.');
      return Number(text);
    }
    if (ABSENT.test(text)) return NaN;
    // Typeset minus signs, full-width digits, a spreadsheet's text mark and Fortran's exponent.
    const tidy = text
      .normalize('NFKC')
      .replace(/[−–]/g, '-')
      .replace(/^'?\+?(?=[-\d.,])/, '')
      .replace(/d(?=[-+]\d+$)/i, 'e');
    const short = this.#readShort(tidy, line);
    if (short !== undefined) return short;
    const dotted = tidy.replace(',', '.');
    if (PLAIN.test(dotted)) {
      this.#surelyDecimal[','] ||= dotted !== tidy;
      return Number(dotted);
    }
    const grouped = GROUPED.exec(tidy);
    if (grouped?.[2]) this.proven = grouped[2] === '.' ? 'point' : 'comma';
    return grouped ? Number(tidy.replaceAll(grouped[1], '').replace(',', '.')) : undefined;
  }
}

const sniffer = new NumberReader();

/** The value of a text that is a number, else `undefined`: for working out a file's layout. */
export function numberIn(text: string): number | undefined {
  const value = sniffer.read(text);
  return Number.isNaN(value) ? undefined : value;
}

export function isNumber(text: string): boolean {
  return numberIn(text) !== undefined;
}

/** Whether the text can stand for a coordinate: a number, or a word that means absent. */
export function isValue(text: string): boolean {
  return sniffer.read(text) !== undefined;
}
