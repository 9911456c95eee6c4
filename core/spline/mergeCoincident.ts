// Shapes often have two points in one place: where two curves meet, or where an outline closes.
// A spline cannot part them, but it need not: it can treat them as one point, at their mean.
import {
  columnMeans,
  dot,
  type Matrix,
  relativeTo,
  rowOf,
  selectRows,
  transpose,
  zeros,
} from '../linalg/matrix';
import { multiply } from '../linalg/multiply';
import { symmetricEigen } from '../linalg/symmetricEigen';
import { bendingEnergyMatrix } from './bendingEnergyMatrix';
import { closePairs } from './closePairs';
import { fitSpline, makeLargestPositive, prepareSpline } from './prepareSpline';
import type { PreparedSpline, PrincipalWarps, Spline, SplineOptions } from './Spline';

/** Points are in one place within 10⁻⁴ of the shape's radius, or less where they are dense. */
function reachOf(shape: Matrix): number {
  const { data } = relativeTo(shape, columnMeans(shape));
  return Math.sqrt(dot(data, data) / shape.rows) * Math.min(1e-4, 0.01 / shape.rows);
}

/** The distinct places of a shape, each as the rows that lie there, in order of their first rows. */
export function sitesOf(shape: Matrix): number[][] {
  const siteOf = Array.from({ length: shape.rows }, (_, row) => [row]);
  for (const [a, b] of closePairs(shape, reachOf(shape), Infinity)) {
    const joined = [...new Set([...siteOf[a], ...siteOf[b]])].sort((i, j) => i - j);
    for (const row of joined) siteOf[row] = joined;
  }
  return siteOf.filter(([first], row) => first === row);
}

/** AY: the mean of the rows of each site. */
function siteMeans(points: Matrix, sites: number[][]): Matrix {
  const means = zeros(sites.length, points.columns);
  sites.forEach((rows, i) => rowOf(means, i).set(columnMeans(selectRows(points, rows))));
  return means;
}

/** XA: the column of each site, shared out among its points. */
function sharedOut(bySite: Matrix, sites: number[][]): Matrix {
  const shared = zeros(bySite.rows, sites.flat().length);
  for (let i = 0; i < shared.rows; i++) {
    const [from, to] = [rowOf(bySite, i), rowOf(shared, i)];
    sites.forEach((points, j) => points.forEach((point) => (to[point] = from[j] / points.length)));
  }
  return shared;
}

const siteLabels = (sites: number[][], labels?: readonly string[]): string[] =>
  sites.map(([first]) => labels?.[first] ?? String(first + 1));

/** AᵀBA, the bending energy of the spline through the mean of each site. */
export function mergedBendingEnergy(source: Matrix, labels?: readonly string[]): Matrix {
  const sites = sitesOf(source);
  if (sites.length === source.rows) return bendingEnergyMatrix(source, { labels });
  const energy = bendingEnergyMatrix(siteMeans(source, sites), {
    labels: siteLabels(sites, labels),
  });
  return sharedOut(transpose(sharedOut(energy, sites)), sites);
}

/** The eigenvectors of AᵀBA from those of B, so that warps stay orthonormal over all the points. */
function warpsOverPoints(
  ofSites: PrincipalWarps,
  sites: number[][],
  count: number,
): PrincipalWarps {
  const root = sharedOut(ofSites.vectors, sites);
  if (root.rows === 0) return { ...ofSites, vectors: root };
  ofSites.eigenvalues.forEach((eigenvalue, j) => {
    rowOf(root, j).set(rowOf(root, j).map((value) => value * Math.sqrt(eigenvalue)));
  });
  const system = symmetricEigen(multiply(root, root, { transposeB: true }));
  const broadest = [...system.values.keys()].reverse().slice(0, count);
  const vectors = multiply(selectRows(system.vectors, broadest), root);
  broadest.forEach((_, j) => {
    const vector = rowOf(vectors, j);
    const length = Math.sqrt(dot(vector, vector));
    vector.set(vector.map((value) => value / length));
    makeLargestPositive(vector);
  });
  return { eigenvalues: Float64Array.from(broadest, (j) => system.values[j]), vectors };
}

/** As `prepareSpline`, but coincident points count as one. With smoothing they need not. */
export function prepareMergedSpline(source: Matrix, options: SplineOptions = {}): PreparedSpline {
  const sites = options.lambda ? null : sitesOf(source);
  if (!sites || sites.length === source.rows) return prepareSpline(source, options);
  const labels = siteLabels(sites, options.labels);
  const merged = prepareSpline(siteMeans(source, sites), { ...options, labels });
  const subset = merged.subset?.map((site) => sites[site][0]) ?? null;
  return {
    method: merged.method,
    subset,
    fit: (target) => ({ ...merged.fit(siteMeans(target, sites)), subset }),
    principalWarps: (count = Infinity) => warpsOverPoints(merged.principalWarps(), sites, count),
  };
}

/**
 * As `fitSpline`, but coincident points count as one where the target keeps them together, so that
 * the spline still passes through every point. The target must be in the units of the source.
 */
export function fitMergedSpline(source: Matrix, target: Matrix, options?: SplineOptions): Spline {
  const shared = sitesOf(source).filter((rows) => rows.length > 1);
  const reach = 2 * reachOf(source);
  const staysTogether = (rows: number[]): boolean => {
    const { data } = relativeTo(selectRows(target, rows), rowOf(target, rows[0]));
    return data.every((value) => Math.abs(value) <= reach);
  };
  return shared.length > 0 && shared.every(staysTogether)
    ? prepareMergedSpline(source, options).fit(target)
    : fitSpline(source, target, options);
}
