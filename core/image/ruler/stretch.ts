// A stretch of a photograph between two marks, sampled on a grid that turns and scales with them.
import type { Raster } from '../../common/Raster';
import type { Point } from '../../study/schema';
import { buildPyramid } from '../suggest/buildPyramid';
import { type Plane, sample } from '../outline/Picture';

/** Two marks, in pixels of the raster. */
export type Ends = [Point, Point];

/** Brightness at sizes that halve. */
export type Levels = Plane[];

/** A part of the stretch, in lengths of it: `from` and `to` along it, `reach` to either side. */
export interface Region {
  from: number;
  to: number;
  reach: number;
}

export function levelsOf(raster: Raster): Levels {
  return buildPyramid(raster).levels.map(({ width, height, data: packed }) => {
    const data = new Float32Array(packed.length);
    for (let i = 0; i < data.length; i++)
      data[i] = (packed[i] & 255) + ((packed[i] >> 8) & 255) + ((packed[i] >> 16) & 255);
    return { width, height, data };
  });
}

export const lengthOf = ([a, b]: Ends): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The brightness at a pixel of the raster, blurred to suit samples that are `spacing` apart. */
export function samplerOf(levels: Levels, spacing: number): (x: number, y: number) => number {
  const level = Math.min(Math.max(0, Math.log2(spacing)), levels.length - 1);
  const lower = Math.floor(level);
  const [fine, coarse] = [levels[lower], levels[Math.ceil(level)]];
  const [share, shrink] = [level - lower, 2 ** -lower];
  return (x, y) => {
    const u = (x + 0.5) * shrink;
    const v = (y + 0.5) * shrink;
    const value = sample(fine, u - 0.5, v - 0.5);
    return share > 0 ? value + share * (sample(coarse, u / 2 - 0.5, v / 2 - 0.5) - value) : value;
  };
}

/** Centres the values and gives them unit length, in place, so that a dot product correlates. */
export function standardise(values: Float32Array): Float32Array {
  let [sum, squares] = [0, 0];
  for (const value of values) {
    sum += value;
    squares += value * value;
  }
  const mean = sum / values.length;
  const spread = squares - sum * mean;
  const factor = spread > 1e-3 * values.length ? 1 / Math.sqrt(spread) : 0;
  for (let i = 0; i < values.length; i++) values[i] = (values[i] - mean) * factor;
  return values;
}

/**
 * The slopes of brightness in a region, at `density` samples to the stretch's length. Slopes let
 * ticks and numerals count for more than the lighting does.
 */
export function slopesOf(
  levels: Levels,
  ends: Ends,
  region: Region,
  density: number,
): Float32Array {
  const [[x, y], [toX, toY]] = ends;
  const [dx, dy] = [(toX - x) / density, (toY - y) / density];
  const at = samplerOf(levels, Math.hypot(dx, dy));
  const columns = Math.round((region.to - region.from) * density) + 1;
  const half = Math.max(1, Math.round(region.reach * density));
  const grid = new Float32Array(columns * (2 * half + 1));
  for (let v = -half, i = 0; v <= half; v++) {
    for (let column = 0; column < columns; column++) {
      const u = region.from * density + column;
      grid[i++] = at(x + u * dx - v * dy, y + u * dy + v * dx);
    }
  }
  const slopes = new Float32Array(4 * half * (columns - 1));
  for (let row = 0, i = 0; row < 2 * half; row++) {
    for (let k = row * columns; k < (row + 1) * columns - 1; k++) {
      slopes[i++] = grid[k + columns + 1] - grid[k];
      slopes[i++] = grid[k + columns] - grid[k + 1];
    }
  }
  return standardise(slopes);
}

export function correlation(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
