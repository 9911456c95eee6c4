import { NumberReader, numberIn } from '../../core/formats/text/NumberReader';

/** "1,000" and "2.500". Few people type a decimal with a trailing zero, so it may be thousands. */
const MAYBE_THOUSANDS = /^[-+−]?[1-9]\d{0,2}[.,]\d\d0$/;

export type TypedNumber = { value: number } | { problem: string };

/** The number, if a mark before three final digits separates thousands. */
function withThousands(text: string): number | undefined {
  return new NumberReader(text.includes(',') ? 'point' : 'comma').read(text);
}

/** Reads what was typed into a number field, with either decimal mark, or says why it cannot. */
export function readTypedNumber(typed: string, { whole = false } = {}): TypedNumber {
  const text = typed.trim();
  const value = numberIn(text);
  if (value === undefined) {
    return { problem: whole ? 'Type a whole number.' : 'Type a number, such as 2.5 or 2,5.' };
  }
  const thousands = withThousands(text) ?? value;
  if (whole) {
    return Number.isSafeInteger(thousands)
      ? { value: thousands }
      : { problem: 'Type a whole number.' };
  }
  if (MAYBE_THOUSANDS.test(text)) {
    return { problem: `That could be ${value} or ${thousands}. Type one of those.` };
  }
  return { value };
}
