import { cholesky, solveCholesky } from '../../linalg/cholesky';
import { identity, type Matrix, rowOf, selectRows, zeros } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { solveDirected } from '../../linalg/solveDirected';
import { asShape } from '../configuration';
import type { SlideDirections } from './slideDirections';

/** Keeps the system definite where some sliding costs no energy, as along a straight line. */
const RIDGE = 1e-11;
/** With so few directions or specimens, a factorisation for each is quicker than iterating. */
const FEW_DIRECTIONS = 24;
const FEW_SPECIMENS = 8;

/** A row per specimen and axis, holding the values of every point. */
export function byAxis({ data, rows, columns }: Matrix, d: number): Matrix {
  const p = columns / d;
  const result = zeros(rows * d, p);
  for (let row = 0; row < rows * d; row++) {
    const start = Math.floor(row / d) * columns + (row % d);
    for (let point = 0; point < p; point++) result.data[row * p + point] = data[start + point * d];
  }
  return result;
}

/** −UᵀBY for every specimen, from its offsets Y. */
function pullOf(energy: Matrix, offsets: Matrix, { points, vectors }: SlideDirections): Matrix {
  const [m, d, u] = [points.length, vectors.columns / points.length, vectors.data];
  const { data, rows, columns: p } = multiply(byAxis(offsets, d), energy);
  const pull = zeros(offsets.rows, m);
  for (let row = 0; row < rows; row++) {
    const first = Math.floor(row / d) * m;
    for (let j = 0, at = first * d + (row % d); j < m; j++, at += d) {
      pull.data[first + j] -= u[at] * data[row * p + points[j]];
    }
  }
  return pull;
}

/** The Cholesky factor of UᵀBU, averaged over the specimens given. */
function factorSystem(energy: Matrix, { points, vectors }: SlideDirections, ridge: number): Matrix {
  const m = points.length;
  const stacked = byAxis(vectors, vectors.columns / m);
  const system = multiply(stacked, stacked, { transposeA: true });
  for (let j = 0; j < m; j++) {
    for (let k = 0; k < m; k++) {
      system.data[j * m + k] *= energy.data[points[j] * energy.rows + points[k]] / vectors.rows;
    }
    system.data[j * m + j] += ridge;
  }
  const factor = cholesky(system);
  if (!factor) throw new RangeError('Expected a bending-energy matrix with no negative eigenvalue');
  return factor;
}

/**
 * How far each specimen slides in each direction to minimise bending energy: T = −(UᵀBU)⁻¹UᵀBY
 * (Gunz et al. 2005). The specimens' systems differ only through their tangents, so their average
 * is an excellent preconditioner, and a few matrix products replace a factorisation per specimen.
 */
export function bendingSteps(offsets: Matrix, directions: SlideDirections, energy: Matrix): Matrix {
  const { points, vectors } = directions;
  const [m, p] = [points.length, energy.rows];
  const ridge = RIDGE * points.reduce((most, j) => Math.max(most, energy.data[j * p + j]), 0);
  if (ridge === 0) return zeros(offsets.rows, m);
  const pull = pullOf(energy, offsets, directions);
  const { solutions: steps, unsolved } =
    m >= FEW_DIRECTIONS && offsets.rows > FEW_SPECIMENS
      ? solveDirected(
          { b: energy, points, vectors, ridge },
          pull,
          solveCholesky(factorSystem(energy, directions, ridge), identity(m)),
        )
      : { solutions: zeros(offsets.rows, m), unsolved: Array(offsets.rows).keys() };
  for (const i of unsolved) {
    const factor = factorSystem(energy, { points, vectors: selectRows(vectors, [i]) }, ridge);
    rowOf(steps, i).set(solveCholesky(factor, asShape(rowOf(pull, i), 1)).data);
  }
  return steps;
}
