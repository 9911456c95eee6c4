// Conjugate gradients on UᵀBU + ridge × I, for many U and one B: see ../solveDirected.ts. A piece
// takes a band of the systems through their iterations together, so that B meets them as a product.
import { product } from './product';
import { argument, numberArgument, piecesOf, setArguments, setNumber, share } from './threads';
import { addMultiple, dot, scale } from './vector';

enum Given {
  B,
  Size,
  Points,
  Directions,
  Vectors,
  Dimensions,
  Preconditioner,
  Count,
  Residuals,
  Solutions,
  Errors,
  Room,
  Band,
  Iterations,
  Ridge = 14,
  Tolerance = 16,
}

/** C = AB, for square B. */
function multiply(c: usize, a: usize, rows: usize, b: usize, size: usize): void {
  const row = size << 3;
  memory.fill(c, 0, rows * row);
  product(c, row, rows, size, size, a, row, 8, b, row, 8, 1, false);
}

/** For `count` systems: Ut, a row to each axis, or with `back` t = UᵀY from such rows. */
function carry(t: usize, y: usize, u: usize, count: usize, back: bool): void {
  const points = argument(Given.Points),
    end = points + (argument(Given.Directions) << 3);
  const axis = argument(Given.Size) << 3,
    axes = argument(Given.Dimensions) * axis;
  if (!back) memory.fill(y, 0, count * axes);
  for (const last = y + count * axes; y < last; y += axes) {
    for (let point = points; point < end; point += 8, t += 8) {
      let sum: f64 = 0;
      for (
        let at = y + ((<usize>(<i32>load<f64>(point))) << 3);
        at < y + axes;
        at += axis, u += 8
      ) {
        if (back) sum += load<f64>(u) * load<f64>(at);
        else store<f64>(at, load<f64>(at) + load<f64>(u) * load<f64>(t));
      }
      if (back) store<f64>(t, sum);
    }
  }
}

function solvePiece(piece: usize): void {
  const m = argument(Given.Directions),
    d = argument(Given.Dimensions),
    p = argument(Given.Size);
  const first = piece * argument(Given.Band),
    count = min(argument(Given.Band), argument(Given.Count) - first),
    row = m << 3;
  const u = argument(Given.Vectors) + first * d * row,
    residuals = argument(Given.Residuals) + first * row,
    solutions = argument(Given.Solutions) + first * row,
    errors = argument(Given.Errors) + (first << 4);
  const searches = argument(Given.Room) + ((first * (m + d * p)) << 4),
    images = searches + count * row,
    moves = images + count * row,
    forces = moves + ((count * d * p) << 3);

  memory.fill(searches, 0, count * row);
  for (let iteration: usize = 0; ; iteration++) {
    multiply(images, residuals, count, argument(Given.Preconditioner), m);
    let unfinished = false;
    for (let at: usize = 0, state = errors; at < count * row; at += row, state += 16) {
      if (iteration > 0 && load<f64>(state) <= load<f64>(state, 8)) continue;
      const error = dot(residuals + at, images + at, m);
      if (iteration === 0) store<f64>(state, numberArgument(Given.Tolerance) * error, 8);
      else scale(searches + at, error / load<f64>(state), m);
      addMultiple(searches + at, images + at, 1, m);
      store<f64>(state, error);
      if (error > load<f64>(state, 8)) unfinished = true;
    }
    if (!unfinished || iteration === argument(Given.Iterations)) return;

    carry(searches, moves, u, count, false);
    multiply(forces, moves, count * d, argument(Given.B), p);
    carry(images, forces, u, count, true);
    for (let at: usize = 0, state = errors; at < count * row; at += row, state += 16) {
      if (load<f64>(state) <= load<f64>(state, 8)) continue;
      addMultiple(images + at, searches + at, numberArgument(Given.Ridge), m);
      const length = load<f64>(state) / dot(searches + at, images + at, m);
      addMultiple(solutions + at, searches + at, length, m);
      addMultiple(residuals + at, images + at, -length, m);
    }
  }
}

/**
 * Turns `solutions` from zeros into the answers, on every thread. Each system's row of `errors` is
 * left holding its error and its goal. `room` has 2(directions + dimensions × size) for each.
 */
export function solveDirected(
  b: usize,
  size: usize,
  points: usize,
  directions: usize,
  vectors: usize,
  dimensions: usize,
  preconditioner: usize,
  count: usize,
  residuals: usize,
  solutions: usize,
  errors: usize,
  room: usize,
  band: usize,
  iterations: usize,
  ridge: f64,
  tolerance: f64,
): void {
  setArguments(Given.B, b, size, points, directions);
  setArguments(Given.Vectors, vectors, dimensions, preconditioner, count);
  setArguments(Given.Residuals, residuals, solutions, errors, room);
  setArguments(Given.Band, band, iterations, 0, 0);
  setNumber(Given.Ridge, ridge);
  setNumber(Given.Tolerance, tolerance);
  share(solvePiece, piecesOf(count, band));
}
