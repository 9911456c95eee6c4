import type { Landmark } from '../../../study/schema';

/** Spreadsheets and ImageJ add such rows at the foot. "Max" alone may be a specimen. */
const FIRST_STATISTIC = /^(?:totals?|sum|mean|average):?$/i;
const STATISTIC = /^(?:totals?|sum|mean|average|sd|stdev|median|min|max):?$/i;

/** Every row of a table is tested, and most cells are numbers or too long to need the pattern. */
export const isStatistic = (label: string): boolean =>
  label.length <= 8 && label.charCodeAt(0) > 64 && STATISTIC.test(label);
export const startsSummary = (label: string): boolean => FIRST_STATISTIC.test(label);

interface Labelled {
  id: string;
  landmarks: readonly Landmark[];
}

/** Adds up coordinates, specimen by specimen. */
class Totals {
  readonly #sums: number[] = [];
  readonly #counts: number[] = [];

  add({ landmarks }: Labelled): void {
    forEachCoordinate(landmarks, (value, at) => {
      this.#sums[at] = (this.#sums[at] ?? 0) + value;
      this.#counts[at] = (this.#counts[at] ?? 0) + 1;
    });
  }

  /** Whether a row holds these sums or their means, as far as it is rounded. */
  match({ landmarks }: Labelled): boolean {
    let largest = 0;
    forEachCoordinate(landmarks, (value) => (largest = Math.max(largest, Math.abs(value))));
    let [all, sums, means] = [0, 0, 0];
    forEachCoordinate(landmarks, (value, at) => {
      const decimals = String(value).split('.')[1]?.length ?? 0;
      const slack = Math.max(0.51 * 10 ** -decimals, 2e-4 * largest);
      all += 1;
      if (Math.abs(value - this.#sums[at]) <= slack) sums += 1;
      if (Math.abs(value - this.#sums[at] / this.#counts[at]) <= slack) means += 1;
    });
    return Math.max(sums, means) > 0.9 * all;
  }
}

function forEachCoordinate(
  landmarks: readonly Landmark[],
  visit: (value: number, at: number) => void,
): void {
  landmarks.forEach((point, i) => {
    if (Array.isArray(point)) point.forEach((value, axis) => visit(value, 3 * i + axis));
  });
}

/**
 * Which rows of a wide table sum up those above them: all of those, or a group since the last
 * summary. A specimen may be called "Total", so the numbers decide.
 */
export function summaryRows(rows: readonly Labelled[]): Set<number> {
  const found = new Set<number>();
  if (!rows.some(({ id }) => startsSummary(id))) return found;
  const all = new Totals();
  let group = new Totals();
  rows.forEach((row, i) => {
    const follows = found.has(i - 1);
    if (
      follows ? isStatistic(row.id) : startsSummary(row.id) && (all.match(row) || group.match(row))
    ) {
      return void found.add(i);
    }
    if (follows) group = new Totals();
    all.add(row);
    group.add(row);
  });
  return found;
}
