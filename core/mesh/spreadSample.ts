/** Up to `most` numbers below `count`, spread evenly but with no period that a scan could share. */
export function spreadSample(count: number, most: number): Uint32Array {
  const length = Math.min(count, most);
  const jitter = (i: number): number => (count > most ? (i * Math.SQRT2) % 1 : 0.5);
  return Uint32Array.from({ length }, (_, i) => ((i + jitter(i)) * count) / length);
}
