/** "1 specimen", "1,200 specimens". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // Loading Intl for this would add a twentieth to the time of a typical command.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${count === 1 ? singular : plural}`;
}

/** "a, b and c"; past `most` items, "a, b and 7 more". */
export function listed(items: readonly (string | number)[], most = 6): string {
  const words = items.slice(0, most).map(String);
  if (items.length > most) words.push(`${items.length - most} more`);
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** Significant digits with a true minus sign, for people to read; never for files. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  if (value === 0) return '0';
  const magnitude = Math.abs(value);
  let text = value.toPrecision(digits);
  if (magnitude < 1e-4 || magnitude >= 1e9) text = value.toExponential(digits - 1);
  else if (text.includes('e')) text = value.toFixed(0);
  return text.replaceAll('-', '−');
}

/** A share from 0 to 1 as "12.3%". */
export function formatPercent(share: number, decimals = 1): string {
  return `${(100 * share).toFixed(decimals).replace('-', '−')}%`;
}

let collator: Intl.Collator | undefined;

/** Orders "wing2" before "wing10", and numbers by their value. */
export function naturalOrder(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  const difference = a.trim() === '' || b.trim() === '' ? NaN : Number(a) - Number(b);
  return Number.isFinite(difference) && difference !== 0 ? difference : collator.compare(a, b);
}

/** A title that names the subset, if there is one. */
export function titleWithin(title: string, subset: string | null): string {
  return subset === null ? title : `${title} (${subset})`;
}
