import type { Matrix } from './matrix';
import { withWorkspace } from './simd/Workspace';

/**
 * Many systems (UᵀBU + ridge × I)t = side that share B, which acts on each axis of a set of points
 * alike. Each column of a U moves one point in one direction.
 */
export interface DirectedSystems {
  b: Matrix;
  /** The point that each direction moves. */
  points: Int32Array;
  /** A row per system, holding a vector for each direction. */
  vectors: Matrix;
  ridge: number;
}

/** Iteration stops when this fraction of the possible decrease in the objective remains. */
const TOLERANCE = 1e-12;
const MOST_ITERATIONS = 60;
/** Systems to a piece: each iteration packs B once for them all, and waits for the slowest. */
const BAND = 32;

/**
 * Solves the systems by conjugate gradients. `sides` and the solutions have a row per system, and
 * `preconditioner` is near the inverse of them all. `unsolved` lists those that did not converge.
 */
export function solveDirected(
  { b, points, vectors, ridge }: DirectedSystems,
  sides: Matrix,
  preconditioner: Matrix,
): { solutions: Matrix; unsolved: number[] } {
  const [n, m, p] = [sides.rows, points.length, b.rows];
  const d = vectors.columns / m;
  return withWorkspace((space) => {
    const threads = space.expect(20 * n * (m * m + d * p * p));
    const band = Math.ceil(n / (threads * Math.ceil(n / (threads * BAND))));
    const indices = { rows: 1, columns: m, data: Float64Array.from(points) };
    const given = [b, indices, vectors, preconditioner, sides].map((each) => space.copyIn(each).at);
    const [solutions, errors] = [space.zeros(n, m), space.reserve(n, 2)];
    const room = space.reserve(n, 2 * (m + d * p));
    // prettier-ignore
    space.kernels.solveDirected(
      given[0], p, given[1], m, given[2], d, given[3], n, given[4], solutions.at, errors.at, room.at,
      band, MOST_ITERATIONS, ridge, TOLERANCE,
    );
    const states = space.view(errors);
    const unsolved = [...Array(n).keys()].filter((i) => !(states[2 * i] <= states[2 * i + 1]));
    return { solutions: space.copyOut(solutions), unsolved };
  });
}
