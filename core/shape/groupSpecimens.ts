import { InputError } from '../common/InputError';
import { listed, naturalOrder } from '../common/words';
import {
  classifierLevels,
  classifierValue,
  similarLevels,
  similarLevelsWarning,
} from '../study/classifiers';
import type { Specimen } from '../study/schema';
import { UnusableSpecimens } from './Superimposition';

const UNKNOWN = /^\s*(NA|N\/A|NaN|\?)\s*$/i;

/** Specimens sorted into groups, in natural order. */
export interface Grouping {
  levels: string[];
  /** For each specimen, its place among the levels. */
  codes: number[];
  /** For each level, its specimens. */
  members: number[][];
}

/** A classifier's value for every specimen. An empty cell is an error that names the specimens. */
export function requiredValues(specimens: readonly Specimen[], classifier: string): string[] {
  const values = specimens.map((specimen) => classifierValue(specimen, classifier));
  const empty = specimens.filter((_, i) => values[i].trim() === '');
  if (empty.length === 0) return values;
  if (empty.length < specimens.length) {
    throw new UnusableSpecimens(
      `The classifier “${classifier}” is empty for ${listed(empty.map(({ id }) => id))}. ` +
        `Fill it in, or exclude ${empty.length === 1 ? 'that specimen' : 'those specimens'}.`,
      empty,
      { inClassifiers: true },
    );
  }
  const known = new Set(specimens.flatMap(({ classifiers }) => Object.keys(classifiers)));
  known.delete(classifier);
  throw new InputError(
    `No analysed specimen has a classifier “${classifier}”. ` +
      (known.size > 0 ? `Choose from ${listed([...known], 12)}.` : 'Add a classifier table first.'),
  );
}

/** Warns where a value that stands for "unknown", or a variant spelling, would make a group of its own. */
export function unknownGroups(specimens: readonly Specimen[], by: readonly string[]): string[] {
  const unknowns = by.flatMap((classifier) => {
    const unknown = classifierLevels(specimens, classifier).find((level) => UNKNOWN.test(level));
    return unknown
      ? `“${unknown}” counts as a group of ${classifier}. If it means unknown, exclude those specimens.`
      : [];
  });
  return [...unknowns, ...similarLevels(specimens, by).map(similarLevelsWarning)];
}

/** Groups by one classifier, or by every combination of several that occurs. */
export function groupSpecimens(specimens: readonly Specimen[], by: readonly string[]): Grouping {
  const columns = by.map((classifier) => requiredValues(specimens, classifier));
  const cells = new Map<string, { values: string[]; rows: number[] }>();
  specimens.forEach((_, row) => {
    const values = columns.map((column) => column[row]);
    const key = JSON.stringify(values);
    const cell = cells.get(key) ?? { values, rows: [] };
    cell.rows.push(row);
    cells.set(key, cell);
  });
  const sorted = [...cells.values()].sort((a, b) =>
    a.values.reduce((order, value, i) => order || naturalOrder(value, b.values[i]), 0),
  );
  const codes = specimens.map(() => 0);
  sorted.forEach(({ rows }, level) => rows.forEach((row) => (codes[row] = level)));
  return {
    levels: sorted.map(({ values }) => values.join(' ')),
    codes,
    members: sorted.map(({ rows }) => rows),
  };
}
