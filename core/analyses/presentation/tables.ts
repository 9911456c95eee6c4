import type { Cell, Table } from '../../common/Table';
import { type Matrix, rowOf } from '../../linalg/matrix';
import type { Superimposition } from '../../shape/Superimposition';
import type { PairTest } from '../../stats/groupPairs';
import type { AnovaRow } from '../../stats/model/anova';
import type { LongTable } from '../Finding';

const MOST_AXES = 20;

/** An analysis of variance, with its total. */
export function anovaTable(title: string, rows: readonly AnovaRow[]): Table {
  const total = (key: 'df' | 'ss'): number => rows.reduce((sum, row) => sum + row[key], 0);
  return {
    title,
    columns: ['Term', 'df', 'SS', 'MS', 'R²', 'F', 'Z', 'p'],
    rows: [
      ...rows.map(({ term, df, ss, ms, r2, f, z, p }) => [term, df, ss, ms, r2, f, z, p]),
      ['Total', total('df'), total('ss'), null, null, null, null, null],
    ],
  };
}

/** A test of every pair of groups; `measure` names what was compared. */
export function pairTable(
  title: string,
  measure: string,
  levels: string[],
  tests: PairTest[],
): Table {
  const departs = tests.some(({ usualP }) => usualP !== null);
  return {
    title,
    columns: [
      'Group',
      'Other group',
      measure,
      'Z',
      'p',
      'p (Holm)',
      ...(departs ? ['Usual p'] : []),
    ],
    rows: tests.map(({ first, second, value, z, p, adjustedP, usualP }) => [
      levels[first],
      levels[second],
      value,
      z,
      p,
      adjustedP,
      ...(departs ? [usualP] : []),
    ]),
  };
}

/** The variance along each axis of an ordination, by default only the leading ones. */
export function varianceTable(
  title: string,
  prefix: string,
  { variances, shares }: { variances: Float64Array; shares: Float64Array },
  most = MOST_AXES,
): Table {
  let cumulative = 0;
  return {
    title,
    columns: ['Axis', 'Variance', 'Share (%)', 'Cumulative (%)'],
    rows: Array.from(shares.subarray(0, most), (share, i) => [
      `${prefix}${i + 1}`,
      variances[i],
      100 * share,
      100 * (cumulative += share),
    ]),
  };
}

/** "PC1", "PC2", …, for the columns of some scores. */
export function axisNames(prefix: string, { columns }: Matrix): string[] {
  return Array.from({ length: columns }, (_, i) => `${prefix}${i + 1}`);
}

/** "x1", "y1", …, for the columns of aligned coordinates. */
export function coordinateNames({ points, dimensions, fourier }: Superimposition): string[] {
  if (fourier)
    return Array.from(
      { length: 4 * fourier.harmonics },
      (_, i) => `${'abcd'[i % 4]}${(i >> 2) + 1}`,
    );
  return points.flatMap(({ label }) => [...'xyz'.slice(0, dimensions)].map((axis) => axis + label));
}

/** A row for each specimen, which names its estimated landmarks where the study has any. */
export function specimenTable(
  { specimens, estimated, points }: Superimposition,
  title: string,
  columns: string[],
  values: Matrix | ((row: number) => Cell[]),
): LongTable {
  const marked = estimated.some((each) => each.length > 0);
  return {
    title,
    build: () => ({
      columns: ['Specimen', ...(marked ? ['Estimated landmarks'] : []), ...columns],
      rows: specimens.map(({ id }, i) => [
        id,
        ...(marked ? [estimated[i].map((point) => points[point].label).join(' ')] : []),
        ...(typeof values === 'function' ? values(i) : rowOf(values, i)),
      ]),
    }),
  };
}

/** A long table in full. */
export function built({ title, build }: LongTable): Table {
  return { title, ...build() };
}
