import type { Landmark } from '../../study/schema';

/** The shortest decimal that reads back exactly, without an exponent, which old programs reject. */
export function plainNumber(value: number): string {
  const text = String(value);
  if (!text.includes('e')) return text;
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const power = Number(exponent);
  const plain = power < 0 ? `0.${'0'.repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, '0');
  return value < 0 ? `-${plain}` : plain;
}

/**
 * A point's coordinates as text, or the missing code for each. A real point that equals the code
 * moves by one part in 10^15, so that no program takes it for missing.
 */
export function coordinateTexts(point: Landmark, dimensions: number, code: number): string[] {
  if (!Array.isArray(point)) return new Array<string>(dimensions).fill(String(code));
  const clashes = point.every((value) => value === code);
  return point.map((value) => plainNumber(clashes ? value * (1 + 1e-15) : value));
}
