/** The values below which these shares of a sample lie, interpolated as R does by default. */
export function quantiles(values: ArrayLike<number>, ...shares: number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return shares.map((share) => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    // Equal neighbours may be infinite, and then their difference is no number.
    return below === above ? below : below + (place % 1) * (above - below);
  });
}

/** The middle value, or the mean of the middle two. */
export function median(values: ArrayLike<number>): number {
  return quantiles(values, 0.5)[0];
}

/** Up to `most` numbers below `count`, spread evenly but with no period that a scan could share. */
export function spreadSample(count: number, most: number): Uint32Array {
  const length = Math.min(count, most);
  const jitter = (i: number): number => (count > most ? (i * Math.SQRT2) % 1 : 0.5);
  return Uint32Array.from({ length }, (_, i) => ((i + jitter(i)) * count) / length);
}
