import { type Matrix, rowOf, zeros } from '../../linalg/matrix';
import type { PointLayout } from '../pointLayout';
import type { ProcrustesFit } from '../procrustes/generalisedProcrustes';
import { planeNormal } from './planeNormal';

/** With the point itself, these give a surface point its tangent plane. */
const NEIGHBOURS = 6;

/** The ways in which points may slide: one for a curve point, two for a surface point. */
export interface SlideDirections {
  /** The point that each direction moves. */
  points: Int32Array;
  /** A row per specimen, holding a unit vector for each direction. */
  vectors: Matrix;
}

function putUnit(target: Float64Array, at: number, vector: number[]): void {
  let squared = 0;
  for (const value of vector) squared += value * value;
  const factor = squared > 0 ? 1 / Math.sqrt(squared) : 0;
  for (let axis = 0; axis < vector.length; axis++) target[at + axis] = factor * vector[axis];
}

const cross = (a: number[], b: number[]): number[] => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function neighbourhood({ data, rows }: Matrix, point: number): number[] {
  const squares = new Float64Array(rows);
  for (let at = 0; at < data.length; at++) {
    squares[Math.floor(at / 3)] += (data[at] - data[3 * point + (at % 3)]) ** 2;
  }
  // Points at the same distance, as on a regular grid, all count.
  const reach = squares.slice().sort()[Math.min(NEIGHBOURS, rows - 1)] * (1 + 1e-9);
  return [...squares.keys()].filter((other) => squares[other] <= reach);
}

/** What slides, when points that lie in one place move as one. */
export interface MovingPoints extends Pick<PointLayout, 'sliders' | 'surface'> {
  /** For each sliding point, all the points that coincide with it, itself included. */
  together: Map<number, number[]>;
}

/**
 * Which points slide. Among coincident points the first slides, along the line through their
 * distinct neighbours, and the rest follow it. If any of them is fixed, none slides.
 */
export function movingPoints({ sliders, surface }: PointLayout, sites: number[][]): MovingPoints {
  const movable = new Set([...sliders.map((row) => row[1]), ...surface]);
  const together = new Map(
    sites.filter((site) => site.every((i) => movable.has(i))).map((site) => [site[0], site]),
  );
  return {
    together,
    surface: surface.filter((point) => together.has(point)),
    sliders: sliders.flatMap(([before, point, after]): PointLayout['sliders'] => {
      const site = together.get(point);
      if (!site) return [];
      const rows = site.length > 1 ? sliders.filter((row) => site.includes(row[1])) : [];
      const others = [...new Set(rows.flat())].filter((other) => !site.includes(other));
      return [others.length < 2 ? [before, point, after] : [others[0], point, others[1]]];
    }),
  };
}

/** The tangents of every specimen's curves, and two axes in each tangent plane of its surfaces. */
export function slideDirections(
  fit: ProcrustesFit,
  layout: Pick<PointLayout, 'sliders' | 'surface'>,
): SlideDirections {
  const { shapes, consensus } = fit;
  const { sliders, surface } = layout;
  const d = consensus.columns;
  const points = Int32Array.from([
    ...sliders.map((row) => row[1]),
    ...surface.flatMap((point) => [point, point]),
  ]);
  // Each plane's axes follow the consensus, so that they mean nearly the same in every specimen.
  const patches = surface.map((point) => {
    const around = neighbourhood(consensus, point);
    const normal = planeNormal(consensus.data, around);
    const guide = cross(normal, Math.abs(normal[0]) < Math.abs(normal[1]) ? [1, 0, 0] : [0, 1, 0]);
    return { around, guide, meanNormal: normal };
  });
  const vectors = zeros(shapes.rows, points.length * d);
  const tangent = Array.from({ length: d }, () => 0);
  for (let i = 0; i < shapes.rows; i++) {
    const [shape, row] = [rowOf(shapes, i), rowOf(vectors, i)];
    sliders.forEach((slider, j) => {
      for (let axis = 0; axis < d; axis++) {
        tangent[axis] = shape[slider[2] * d + axis] - shape[slider[0] * d + axis];
      }
      putUnit(row, j * d, tangent);
    });
    patches.forEach(({ around, guide, meanNormal }, j) => {
      const normal = planeNormal(shape, around);
      const agreement = normal.reduce((sum, value, axis) => sum + value * meanNormal[axis], 0);
      const first = agreement < 0 ? cross(guide, normal) : cross(normal, guide);
      const second = agreement < 0 ? cross(normal, first) : cross(first, normal);
      putUnit(row, (sliders.length + 2 * j) * d, first);
      putUnit(row, (sliders.length + 2 * j + 1) * d, second);
    });
  }
  return { points, vectors };
}
