import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import { counted, listed } from '../../common/words';
import { extendBasis } from '../../linalg/extendBasis';
import { addScaled, fromRows, type Matrix, rowRange } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Covariate, Factor } from './resolveVariable';

/** Orthogonalising costs the square of this, for every specimen. */
const MOST_PARAMETERS = 1500;

export type Predictor = Covariate | Factor;

export interface DesignTerm {
  label: string;
  predictors: Predictor[];
  /** Its rows of the basis: from `start`, `df` of them. */
  start: number;
  df: number;
}

/** A linear model, ready to be fitted to any centred data. */
export interface Design {
  terms: DesignTerm[];
  /** Orthonormal rows with a column per specimen: what each term adds to the mean and those before. */
  basis: Matrix;
  residualDf: number;
  warnings: string[];
}

const labelOf = (predictors: Predictor[]): string => predictors.map((p) => p.label).join(' × ');
const factorsOf = (predictors: Predictor[]): Factor[] =>
  predictors.filter((predictor) => predictor.kind === 'factor');

function cellsOf(factors: Factor[], n: number): Map<string, number[]> {
  const cells = new Map<string, number[]>();
  for (let i = 0; i < n; i++) {
    const key = factors.map(({ codes }) => codes[i]).join();
    const rows = cells.get(key) ?? [];
    rows.push(i);
    cells.set(key, rows);
  }
  return cells;
}

/** For two factors that cross, rather than nest, the combinations that no specimen has. */
function emptyCells(predictors: Predictor[], n: number): string[] {
  const factors = factorsOf(predictors);
  if (factors.length !== 2) return [];
  const cells = cellsOf(factors, n);
  const [a, b] = factors.map(({ levels }) => levels);
  if (cells.size === Math.max(a.length, b.length)) return [];
  return a.flatMap((first, i) =>
    b.flatMap((second, j) => (cells.has(`${i},${j}`) ? [] : `${first} with ${second}`)),
  );
}

function tooFewSpecimens(n: number, label: string): InputError {
  return new InputError(
    `There are too few specimens for this model: with “${label}” it has as many parameters as ` +
      `the ${counted(n, 'specimen')}, which leaves nothing to test against. Use fewer terms or ` +
      'fewer groups.',
  );
}

function confounded(predictors: Predictor[], earlier: DesignTerm[], n: number): InputError {
  const [label, empty] = [labelOf(predictors), emptyCells(predictors, n)];
  const before = listed(earlier.map((term) => `“${term.label}”`)) || 'the mean';
  return new InputError(
    empty.length > 0
      ? `“${label}” cannot be tested, because of an empty cell: no specimen combines ` +
          `${listed(empty, 4)}. Remove the interaction.`
      : `“${label}” is confounded with ${before}: it tells no specimens apart that are not told ` +
          'apart already. Remove it, or put it first if the others are nested within it.',
  );
}

/** The design of a model whose terms enter in order. What cannot be fitted is explained. */
export function buildDesign(model: Predictor[][], n: number, onProgress?: OnProgress): Design {
  const basis: Float64Array[] = [new Float64Array(n).fill(1 / Math.sqrt(n))];
  const terms: DesignTerm[] = [];
  const warnings: string[] = [];
  for (const predictors of model) {
    const label = labelOf(predictors);
    const cells = cellsOf(factorsOf(predictors), n);
    if (cells.size >= n) throw tooFewSpecimens(n, label);
    if (basis.length + cells.size > MOST_PARAMETERS) {
      throw new InputError(
        `With “${label}” the model has over ${counted(MOST_PARAMETERS, 'parameter')}, the most ` +
          'that can be fitted. Use fewer groups, or average the specimens first.',
      );
    }
    const start = basis.length - 1;
    for (const rows of cells.values()) {
      onProgress?.(0);
      const column = new Float64Array(n);
      for (const i of rows) {
        column[i] = predictors.reduce((x, p) => (p.kind === 'factor' ? x : x * p.values[i]), 1);
      }
      extendBasis(basis, column);
      if (basis.length >= n) throw tooFewSpecimens(n, label);
    }
    const df = basis.length - 1 - start;
    if (df === 0) throw confounded(predictors, terms, n);
    const empty = emptyCells(predictors, n);
    if (empty.length > 0) {
      warnings.push(
        `No specimen combines ${listed(empty, 4)}, so “${label}” is tested on the other ` +
          'combinations, with fewer degrees of freedom.',
      );
    }
    terms.push({ label, predictors, start, df });
  }
  return { terms, basis: rowRange(fromRows(basis), 1), residualDf: n - basis.length, warnings };
}

/** What is left of centred data once their part along these orthonormal rows is taken out. */
export function residualsFrom(basis: Matrix, data: Matrix): Matrix {
  if (basis.rows === 0) return data;
  return addScaled(data, multiply(basis, multiply(basis, data), { transposeA: true }), -1);
}
