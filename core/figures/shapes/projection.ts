import type { Matrix } from '../../linalg/matrix';
import type { Box } from '../Figure';
import type { Pixel } from '../svg/markup';
import { AXIS_VIEWS, type Camera } from './camera';

/** Draws 2D or 3D points with one scale on every axis, and y up. */
export interface Projection {
  pixels: (points: Matrix) => Pixel[];
  /** How near each point is to the viewer; 0 throughout in 2D. */
  nearness: (points: Matrix) => number[];
  /** Pixels per unit of the data. */
  scale: number;
}

function along({ rows, columns, data }: Matrix, direction: readonly number[]): number[] {
  const values = new Array<number>(rows).fill(0);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) values[i] += data[i * columns + j] * direction[j];
  }
  return values;
}

function extentAlong(sets: readonly Matrix[], direction: readonly number[]): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const points of sets) {
    for (const value of along(points, direction)) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  return least <= most ? [least, most] : [0, 1];
}

/** The largest projection that shows all of `sets` centred in `box`. */
export function fitProjection(
  sets: readonly Matrix[],
  box: Box,
  [right, up, toward]: Camera = AXIS_VIEWS.XY,
): Projection {
  const [[left, rightmost], [bottom, top]] = [extentAlong(sets, right), extentAlong(sets, up)];
  const fit = Math.min(box.width / (rightmost - left), box.height / (top - bottom));
  const scale = Number.isFinite(fit) ? fit : 1;
  const x0 = box.x + box.width / 2 - (scale * (left + rightmost)) / 2;
  const y0 = box.y + box.height / 2 + (scale * (bottom + top)) / 2;
  return {
    scale,
    pixels: (points) => {
      const heights = along(points, up);
      return along(points, right).map((x, i) => [x0 + scale * x, y0 - scale * heights[i]]);
    },
    nearness: (points) => along(points, toward),
  };
}
