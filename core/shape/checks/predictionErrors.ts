import { type Matrix, scaled } from '../../linalg/matrix';
import { pointDistance } from '../configuration';
import { fitOnto } from '../procrustes/fitOnto';

/** A shape, and the main ways in which specimens depart from it. */
export interface FlexibleShape {
  shape: Matrix;
  /** Displacements of the points. */
  modes: Matrix[];
}

const ROUNDS = 3;
/**
 * Ridge damping of the unit-length modes, so one that the trusted points barely show has little
 * effect.
 */
const DAMPING = 0.2;

/** How far each point of one shape lies from its counterpart. */
export function pointGaps(a: Matrix, b: Matrix): number[] {
  const gaps: number[] = [];
  for (let i = 0; i < a.rows; i++) gaps.push(pointDistance(a, i, b, i));
  return gaps;
}

/** Moves a shape along a mode, in place, to bring its trusted points closer to the target's. */
function bend({ data, columns }: Matrix, mode: Matrix, target: Matrix, trusted: number[]): void {
  let along = 0;
  let shown = DAMPING;
  for (const row of trusted) {
    for (let i = row * columns; i < (row + 1) * columns; i++) {
      along += (target.data[i] - data[i]) * mode.data[i];
      shown += mode.data[i] * mode.data[i];
    }
  }
  const step = along / shown;
  for (let i = 0; i < data.length; i++) data[i] += step * mode.data[i];
}

/**
 * How far each point lies from where the trusted ones put it. The usual shape may bend along its
 * modes to fit them, so that being of another species or age does not count as a miss.
 */
export function predictionErrors(trusted: number[], shape: Matrix, usual: FlexibleShape): number[] {
  const expected = scaled(usual.shape, 1);
  for (let round = 0; round < ROUNDS && usual.modes.length > 0; round++) {
    const fitted = fitOnto(shape, expected, { rows: trusted });
    for (const mode of usual.modes) bend(expected, mode, fitted, trusted);
  }
  return pointGaps(fitOnto(shape, expected, { rows: trusted }), expected);
}
