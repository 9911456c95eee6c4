// Moves a rough line sideways onto the best path near it, by dynamic programming.
import { distanceBetween, polyline, resampleTrace } from '../../study/polyline';
import type { Point } from '../../study/schema';

/** A line in even steps, with a unit vector across it at each. */
export interface Course {
  points: Point[];
  normals: Point[];
  closed: boolean;
}

/** The normals point outwards where a closed line runs clockwise on the screen. */
export function courseThrough(points: Point[], closed: boolean, span = 3): Course {
  const count = points.length;
  const at = (i: number): Point =>
    points[closed ? (i + span * count) % count : Math.min(Math.max(i, 0), count - 1)];
  const normals = points.map((_, i) => {
    const [before, after] = [at(i - span), at(i + span)];
    const length = distanceBetween(before, after) || 1;
    return [(after[1] - before[1]) / length, (before[0] - after[0]) / length];
  });
  return { points, normals, closed };
}

/** A closed line in steps of about `spacing`. */
export function evenRing(points: Point[], spacing: number): Point[] {
  const ring = [...points, points[0]];
  const count = Math.max(12, Math.round(polyline(ring).length / spacing));
  return resampleTrace(ring, count + 1).slice(0, -1);
}

/** Smooths by the weights 1, 2, 1. The ends of an open line stay. */
export function smoothLine(points: Point[], closed: boolean): Point[] {
  return points.map((point, i) => {
    if (!closed && (i === 0 || i === points.length - 1)) return point;
    const [before, after] = [-1, 1].map((by) => points[(i + by + points.length) % points.length]);
    return point.map((value, axis) => (before[axis] + 2 * value + after[axis]) / 4);
  });
}

export function across({ points, normals }: Course, i: number, offset: number): Point {
  return [points[i][0] + offset * normals[i][0], points[i][1] + offset * normals[i][1]];
}

export interface BestPathOptions {
  /** How many pixels it may move to either side. */
  reach: number;
  /** What it costs, squared, to move a pixel farther than at the step before. */
  stiffness: number;
}

/** The sideways move at each step, to a fraction of a pixel, that gathers most merit. */
export function bestOffsets(
  { points, closed }: Course,
  merit: (step: number, offset: number) => number,
  { reach, stiffness }: BestPathOptions,
): number[] {
  const [count, choices] = [points.length, 2 * reach + 1];
  const merits = points.map((_, i) =>
    Float32Array.from({ length: choices }, (_, j) => merit(i, j - reach)),
  );
  // Going round a ring twice and keeping the middle makes its two ends meet.
  const [total, skipped] = closed ? [2 * count, count >> 1] : [count, 0];
  const cameFrom = new Int16Array(total * choices);
  let gathered = new Float64Array(choices);
  for (let i = 0; i < total; i++) {
    const next = new Float64Array(choices).fill(-Infinity);
    for (let j = 0; j < choices; j++) {
      for (let from = Math.max(0, j - 3); from <= Math.min(choices - 1, j + 3); from++) {
        const sum = gathered[from] + merits[i % count][j] - stiffness * (j - from) ** 2;
        if (sum <= next[j]) continue;
        next[j] = sum;
        cameFrom[i * choices + j] = from;
      }
    }
    gathered = next;
  }
  const offsets = new Array<number>(count);
  for (let i = total - 1, j = gathered.indexOf(Math.max(...gathered)); i >= skipped; i--) {
    const own = merits[i % count];
    const bend = 2 * own[j] - own[j - 1] - own[j + 1];
    const peak = bend > 0 ? (own[j + 1] - own[j - 1]) / (2 * bend) : 0;
    offsets[i % count] = j - reach + Math.min(0.5, Math.max(-0.5, peak));
    j = cameFrom[i * choices + j];
  }
  return offsets;
}

/** The fewest points that keep the line within a distance of itself (Douglas and Peucker 1973). */
export function simplified(points: Point[], tolerance: number): Point[] {
  const [first, last] = [points[0], points[points.length - 1]];
  const [dx, dy] = [last[0] - first[0], last[1] - first[1]];
  let farthest = { index: 0, gap: tolerance };
  for (let i = 1; i < points.length - 1; i++) {
    const [x, y] = [points[i][0] - first[0], points[i][1] - first[1]];
    const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const gap = Math.hypot(x - along * dx, y - along * dy);
    if (gap > farthest.gap) farthest = { index: i, gap };
  }
  if (farthest.index === 0) return [first, last];
  return [
    ...simplified(points.slice(0, farthest.index + 1), tolerance).slice(0, -1),
    ...simplified(points.slice(farthest.index), tolerance),
  ];
}

/** A hundredth of a pixel is finer than any edge, and keeps projects small. */
export const rounded = (point: Point): Point => point.map((x) => Math.round(100 * x) / 100);
