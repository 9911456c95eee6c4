// Tracing works in the pixels of a reduced picture: x to the right, y down, whole at their centres.
import type { Raster } from '../../common/Raster';
import type { Point } from '../../study/schema';

export interface Size {
  width: number;
  height: number;
}

/** One number for each pixel, top row first. */
export interface Plane extends Size {
  data: Float32Array;
}

/** Red, green and blue. */
export type Picture = Plane[];

/** A photograph's pixels, which may be reduced, and the size at which it is stored. */
export interface Photograph {
  raster: Raster;
  stored: Size;
}

/** A part of a raster, each `step` × `step` of whose pixels become one. */
export interface Crop extends Size {
  left: number;
  top: number;
  step: number;
}

/** The crop that shows a box of the raster in at most `side` pixels each way. */
export function cropOf(
  raster: Size,
  side: number,
  [left, top, right, bottom] = [0, 0, raster.width, raster.height],
): Crop {
  const [x, y] = [left, top].map((start) => Math.max(0, Math.floor(start)));
  const [across, down] = [Math.min(raster.width, right) - x, Math.min(raster.height, bottom) - y];
  const step = Math.max(1, Math.ceil(Math.max(across, down) / side));
  const [width, height] = [across, down].map((span) => Math.max(1, Math.floor(span / step)));
  return { left: x, top: y, step, width, height };
}

/** Smooths by the weights 1, 2, 1 each way, in place. */
function smooth({ width, height, data }: Plane): void {
  const pass = (start: number, stride: number, count: number): void => {
    let before = data[start];
    for (let i = 0, at = start; i < count; i++, at += stride) {
      const own = data[at];
      data[at] = (before + 2 * own + (i + 1 < count ? data[at + stride] : own)) / 4;
      before = own;
    }
  };
  for (let y = 0; y < height; y++) pass(y * width, 1, width);
  for (let x = 0; x < width; x++) pass(x, width, height);
}

/** The crop's colours, lightly smoothed. What is transparent counts as white. */
export function pictureOf(raster: Raster, { left, top, step, width, height }: Crop): Picture {
  return [0, 1, 2].map((channel) => {
    const plane = { width, height, data: new Float32Array(width * height) };
    for (let y = 0; y < height * step; y++) {
      const from = 4 * (Math.min(top + y, raster.height - 1) * raster.width + left);
      const row = Math.floor(y / step) * width;
      for (let x = 0; x < width; x++) {
        let sum = 0;
        for (let i = 0; i < step; i++) {
          const at = from + 4 * Math.min(x * step + i, raster.width - 1 - left);
          sum += (255 - raster.data[at + channel]) * raster.data[at + 3];
        }
        plane.data[row + x] += (255 * step - sum / 255) / (step * step);
      }
    }
    smooth(plane);
    return plane;
  });
}

/** The value between pixels; beyond the edge, that at the edge. */
export function sample({ width, height, data }: Plane, x: number, y: number): number {
  const [u, v] = [Math.min(Math.max(x, 0), width - 1), Math.min(Math.max(y, 0), height - 1)];
  const [column, row] = [Math.floor(u), Math.floor(v)];
  const at = row * width + column;
  const [right, below] = [column + 1 < width ? 1 : 0, row + 1 < height ? width : 0];
  const upper = data[at] + (u - column) * (data[at + right] - data[at]);
  const lower = data[at + below] + (u - column) * (data[at + below + right] - data[at + below]);
  return upper + (v - row) * (lower - upper);
}

/** Converts between a crop's pixels and the study's coordinates, which have y up. */
export function coordinatesOf(
  { raster, stored }: Photograph,
  { left, top, step }: Pick<Crop, 'left' | 'top' | 'step'> = { left: 0, top: 0, step: 1 },
): { toStudy: (pixel: Point) => Point; toPixel: (point: Point) => Point } {
  const [across, down] = [stored.width / raster.width, stored.height / raster.height];
  return {
    toStudy: ([x, y]) => [
      (left + (x + 0.5) * step) * across,
      stored.height - (top + (y + 0.5) * step) * down,
    ],
    toPixel: ([x, y]) => [
      (x / across - left) / step - 0.5,
      ((stored.height - y) / down - top) / step - 0.5,
    ],
  };
}

/** The crop that holds some of the study's points, with a margin of so much of their span. */
export function cropAround(
  photograph: Photograph,
  points: readonly Point[],
  { margin, side }: { margin: number; side: number },
): Crop {
  const { raster } = photograph;
  const pixels = points.map(coordinatesOf(photograph).toPixel);
  const [xs, ys] = [raster.width, raster.height].map((limit, axis) =>
    pixels.map((pixel) => Math.min(Math.max(pixel[axis], 0), limit - 1)),
  );
  const [left, right, top, bottom] = [xs, ys].flatMap((own) => [
    Math.min(...own),
    Math.max(...own),
  ]);
  const room = 12 + margin * Math.max(right - left, bottom - top);
  return cropOf(raster, side, [left - room, top - room, right + room, bottom + room]);
}
