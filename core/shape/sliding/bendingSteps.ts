import { cholesky, solveCholesky } from '../../linalg/cholesky';
import { dot, identity, type Matrix, rowOf, selectRows, zeros } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { asShape } from '../configuration';
import type { SlideDirections } from './slideDirections';

/** Keeps the system definite where some sliding costs no energy, as along a straight line. */
const RIDGE = 1e-11;
/** Of the energy that sliding can save, the share that may be left. */
const TOLERANCE = 1e-12;
const MOST_ITERATIONS = 60;
/** Below this many directions, a factorisation per specimen is quicker than iterating. */
const FEW_DIRECTIONS = 24;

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

/** Writes UᵀF for every specimen, from its forces F by axis. */
function alongDirections(result: Matrix, forces: Matrix, directions: SlideDirections): Matrix {
  const { points, vectors } = directions;
  const { data, columns: p } = forces;
  const [m, d, u, sums] = [
    points.length,
    vectors.columns / points.length,
    vectors.data,
    result.data,
  ];
  sums.fill(0);
  for (let row = 0; row < forces.rows; row++) {
    const first = Math.floor(row / d) * m;
    for (let j = 0, at = first * d + (row % d); j < m; j++, at += d) {
      sums[first + j] += u[at] * data[row * p + points[j]];
    }
  }
  return result;
}

/** Writes UT for every specimen, by axis. */
function displace(result: Matrix, steps: Matrix, { points, vectors }: SlideDirections): Matrix {
  const { data, columns: p } = result;
  const [m, d, u, t] = [points.length, vectors.columns / points.length, vectors.data, steps.data];
  data.fill(0);
  for (let row = 0; row < result.rows; row++) {
    const first = Math.floor(row / d) * m;
    for (let j = 0, at = first * d + (row % d); j < m; j++, at += d) {
      data[row * p + points[j]] += t[first + j] * u[at];
    }
  }
  return result;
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

/** x becomes ax + by. */
function combine(x: Float64Array, a: number, y: Float64Array, b: number): void {
  for (let i = 0; i < x.length; i++) x[i] = a * x[i] + b * y[i];
}

/** Conjugate gradients for all specimens in step. Returns those that did not converge. */
function iterate(
  steps: Matrix,
  residuals: Matrix,
  apply: (search: Matrix) => Matrix,
  preconditioner: Matrix,
): number[] {
  const search = multiply(residuals, preconditioner);
  const specimens = [...Array(steps.rows).keys()];
  const errors = specimens.map((i) => dot(rowOf(residuals, i), rowOf(search, i)));
  const goals = errors.map((error) => TOLERANCE * error);
  const spare = zeros(steps.rows, steps.columns);
  let active = specimens.filter((i) => errors[i] > goals[i]);
  for (let iteration = 0; active.length > 0 && iteration < MOST_ITERATIONS; iteration++) {
    const applied = apply(search);
    for (const i of active) {
      const length = errors[i] / dot(rowOf(search, i), rowOf(applied, i));
      combine(rowOf(steps, i), 1, rowOf(search, i), length);
      combine(rowOf(residuals, i), 1, rowOf(applied, i), -length);
    }
    const smoothed = multiply(residuals, preconditioner, { reuse: spare });
    for (const i of active) {
      const error = dot(rowOf(residuals, i), rowOf(smoothed, i));
      combine(rowOf(search, i), error / errors[i], rowOf(smoothed, i), 1);
      errors[i] = error;
    }
    active = active.filter((i) => errors[i] > goals[i]);
    // The last few are cheaper to factorise than to carry everyone along for.
    if (active.length < steps.rows / 20) break;
  }
  return active;
}

/**
 * How far each specimen slides in each direction to minimise bending energy: T = −(UᵀBU)⁻¹UᵀBY
 * (Gunz et al. 2005). The specimens' systems differ only through their tangents, so their average
 * is an excellent preconditioner, and a few matrix products replace a factorisation per specimen.
 */
export function bendingSteps(offsets: Matrix, directions: SlideDirections, energy: Matrix): Matrix {
  const { points, vectors } = directions;
  const [m, p] = [points.length, energy.rows];
  const steps = zeros(offsets.rows, m);
  const ridge = RIDGE * points.reduce((most, j) => Math.max(most, energy.data[j * p + j]), 0);
  if (ridge === 0) return steps;
  const coordinates = byAxis(offsets, offsets.columns / p);
  const pull = alongDirections(zeros(offsets.rows, m), multiply(coordinates, energy), directions);
  for (let i = 0; i < pull.data.length; i++) pull.data[i] = -pull.data[i];

  let unsolved = [...Array(offsets.rows).keys()];
  if (m >= FEW_DIRECTIONS && offsets.rows > 8) {
    const preconditioner = solveCholesky(factorSystem(energy, directions, ridge), identity(m));
    const applied = zeros(offsets.rows, m);
    const apply = (search: Matrix): Matrix => {
      const moves = displace(coordinates, search, directions);
      alongDirections(applied, multiply(moves, energy, { reuse: moves }), directions);
      combine(applied.data, 1, search.data, ridge);
      return applied;
    };
    unsolved = iterate(steps, { ...pull, data: pull.data.slice() }, apply, preconditioner);
  }
  for (const i of unsolved) {
    const factor = factorSystem(energy, { points, vectors: selectRows(vectors, [i]) }, ridge);
    rowOf(steps, i).set(solveCholesky(factor, asShape(rowOf(pull, i), 1)).data);
  }
  return steps;
}
